package org.qalyx.tests.remote;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.qalyx.tests.Harness.assertSays;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.qalyx.api.Argument;
import org.qalyx.api.Arguments;
import org.qalyx.api.InputException;
import org.qalyx.api.Setting;
import org.qalyx.api.Signature;
import org.qalyx.api.analysis.Report;
import org.qalyx.api.execution.Connection;
import org.qalyx.api.execution.Executor;
import org.qalyx.core.contracts.ContractKit;
import org.qalyx.core.contracts.Examples;
import org.qalyx.core.contracts.Finding;
import org.qalyx.core.shell.Catalogue;
import org.qalyx.core.shell.Commands;
import org.qalyx.core.shell.InstalledBundle;
import org.qalyx.core.shell.InstalledPlugin;
import org.qalyx.core.shell.Progress;
import org.qalyx.core.shell.RunOptions;
import org.qalyx.core.shell.Worker;
import org.qalyx.core.source.SiteLimits;
import org.qalyx.core.source.results.ResultJson;
import org.qalyx.tests.ClassPathCatalogue;
import org.qalyx.tests.Harness;

/** Runs go through bytes to a second shell. What is expected is always the local run, bit for bit. */
class ExecutorTest {
    private static final Path HIP = Harness.example("hip-replacement");
    private static final Path DES = Harness.example("breast-cancer").resolveSibling("des.yaml");
    private static final Setting LOOP = Setting.of(Map.of("executor", "loop", "master", "here"));
    private static final List<InstalledBundle> OURS = List.of(new InstalledBundle("in.house", "2.0", () -> "aaaa"));
    private static final String HALVES = "subgroups={young: {share: 1}, old: {share: 2}}";

    private final Loop loop = new Loop();

    private static final class Loop implements Executor, Connection {
        Worker worker = worker(new ClassPathCatalogue(), OURS);
        UnaryOperator<List<byte[]>> carry = results -> results;
        Runnable onOpen = () -> {};
        final Set<byte[]> jobs = Collections.newSetFromMap(new IdentityHashMap<>());
        int cores = 3;
        int waves;
        int open;

        @Override
        public Signature signature() {
            return Signature.of("Calls a second shell.", Argument.of(Argument.Kind.TEXT, "master", "where"));
        }

        @Override
        public Connection open(Arguments arguments) {
            assertEquals("here", arguments.text("master"));
            onOpen.run();
            open++;
            return this;
        }

        @Override
        public int parallelism() {
            return cores;
        }

        @Override
        public List<byte[]> run(byte[] job, List<byte[]> tasks) {
            jobs.add(job);
            waves++;
            return carry.apply(tasks.parallelStream()
                    .map(task -> worker.apply(job.clone(), task))
                    .toList());
        }

        @Override
        public void close() {
            open--;
        }
    }

    private static Worker worker(Catalogue catalogue, List<InstalledBundle> bundles) {
        return new Commands(() -> withTestBundle(catalogue), SiteLimits::defaults, "test", () -> bundles).worker();
    }

    private static Catalogue withTestBundle(Catalogue catalogue) {
        return ((ClassPathCatalogue) catalogue).with(Executor.class, "unused", new Executor() {
            @Override
            public Signature signature() {
                return Signature.of("Stands for the executor's bundle.");
            }

            @Override
            public Connection open(Arguments arguments) {
                throw new AssertionError("A worker opens no executor");
            }
        });
    }

    private Report run(RunOptions options, Path model, String... overrides) {
        Catalogue catalogue = new ClassPathCatalogue().with(Executor.class, "loop", loop);
        return new Commands(() -> catalogue, SiteLimits::defaults, "test", () -> OURS)
                .run(Harness.request(model, overrides), options);
    }

    private static RunOptions local() {
        return new RunOptions(77, 2, Progress.NONE);
    }

    private String refusal(Setting executor, Path model, String... overrides) {
        return assertThrows(InputException.class, () -> run(local().on(executor), model, overrides))
                .getMessage();
    }

    private void assertSameBits(Path model, String... overrides) throws IOException {
        Report here = run(local(), model, overrides);
        Report there = run(local().on(LOOP), model, overrides);
        assertEquals(json(here), json(there));
        assertArrayEquals(totals(here), totals(there));
        assertEquals(0, loop.open);
    }

    private static String json(Report report) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        ResultJson.write(report.result(), bytes);
        return bytes.toString(StandardCharsets.UTF_8);
    }

    private static Object[] totals(Report report) {
        return report.simulation().stream()
                .flatMap(all -> Stream.of(all.costs(0), all.effects(0), all.costs(1), all.effects(1)))
                .toArray();
    }

    @Test
    void cohortDrawsWithSubgroupsOnAnyNumberOfCores() throws IOException {
        for (int cores : new int[] {1, 100}) {
            loop.cores = cores;
            assertSameBits(
                    HIP,
                    HALVES,
                    "subgroups.old.group_age=80",
                    "subgroups.young.group_age=50",
                    "variables.age=group_age",
                    "analyses.psa.draws=2100");
        }
        assertEquals(2, loop.waves);
    }

    @Test
    void variantsAreJobsOfTheirOwn() throws IOException {
        assertSameBits(
                HIP,
                "analyses.psa.draws=1100",
                "analyses.scenarios={probabilistic: true}",
                "scenarios={short: {horizon: 50 years}, dear: {parameters.c_np1: 900}}");
        assertTrue(loop.jobs.size() >= 3, () -> loop.jobs.size() + " jobs");
    }

    @Test
    void oneLargeDrawOfPatientsWithItsTrace() throws IOException {
        assertSameBits(DES, "structure.patients=8300");
        assertEquals(1, loop.waves);
    }

    @Test
    void drawsOfFewPatientsAndOfMany() throws IOException {
        assertSameBits(Harness.file(PATIENTS), "structure.patients=500", "analyses.psa={draws: 35}");
        assertEquals(1, loop.waves);
        assertSameBits(Harness.file(PATIENTS), "structure.patients=16500", HALVES, "analyses.psa={draws: 2}");
        assertEquals(3, loop.waves);
    }

    @Test
    void nestedLoopsOfCohortsAndOfPatients() throws IOException {
        assertSameBits(
                Harness.example("relapse"),
                "analyses.psa.draws=100",
                "analyses.evppi={groups: {effect: [log_or]}, method: {method: nested, outer: 130, inner: 1030}}");
        assertEquals(1, loop.waves);
        assertSameBits(
                Harness.file(PATIENTS),
                "analyses.evppi={groups: {rate: [rate]}, method: {method: nested, outer: 20, inner: 100}}");
        assertEquals(2, loop.waves);
    }

    private static final String PATIENTS = """
        format: 1
        horizon: 5 years
        outcomes: {cost: {discount: 0}, qaly: {discount: 0}}
        decision: {threshold: 20000}
        strategies: {wait: {risk: rate, price: 0}, treat: {risk: rate / 2, price: 3000}}
        parameters:
          rate: {distribution: beta, mean: 0.2, se: 0.1}
          utility: {distribution: beta, mean: 0.7, se: 0.1}
        structure:
          type: microsim
          cycle: 1 year
          patients: 10
          start: alive
          states:
            alive: {per_year: {qaly: utility, cost: price}, to: {dead: risk}}
            dead: {}
        analyses: {psa: {draws: 50}}
        """;

    @Test
    void aWorkerReadsNoFile(@TempDir Path folder) throws IOException {
        Path model = Files.copy(HIP, folder.resolve("model.yaml"));
        Path table = Files.copy(HIP.resolveSibling("life-table.csv"), folder.resolve("life-table.csv"));
        loop.onOpen = () -> assertTrue(model.toFile().delete() && table.toFile().delete());
        assertSameBits(model, "analyses.psa.draws=1100");
        assertEquals(1, loop.waves);
    }

    @Test
    void aFaultInALateDrawReadsAsItDoesLocally() {
        String[] rare = {
            "parameters.p_repeat_revision={distribution: normal, mean: 0.04, se: 0.013}",
            "analyses.psa={draws: 10000, sampler: monte-carlo}"
        };
        loop.cores = 200;
        String here = assertThrows(InputException.class, () -> run(local(), HIP, rare))
                .getMessage();
        assertTrue(here.matches("(?s).*model.yaml:\\d+:\\d+.*draw (\\d{4,}|[3-9]\\d\\d).*"), here);
        assertEquals(here, refusal(LOOP, HIP, rare));
        assertEquals(0, loop.open);
    }

    @Test
    void aWorkerWithOtherBundlesRefuses() {
        loop.worker = worker(new ClassPathCatalogue(), List.of(new InstalledBundle("in.house", "2.0", () -> "bbbb")));
        assertSays(refusal(LOOP, HIP), "different copy of the bundle in.house 2.0", "bbbb there, and aaaa here");
        loop.worker = worker(new ClassPathCatalogue(), List.of());
        assertSays(refusal(LOOP, HIP), "lacks the bundle in.house 2.0");
    }

    @Test
    void resultsThatAreLostCutOrShuffledAreRefused() {
        for (UnaryOperator<List<byte[]>> carry : List.<UnaryOperator<List<byte[]>>>of(
                all -> all.subList(0, 2),
                all -> List.of(all.get(1), all.get(0), all.get(2)),
                all -> all.stream()
                        .map(bytes -> Arrays.copyOf(bytes, bytes.length - 1))
                        .toList())) {
            loop.carry = carry;
            assertSays(refusal(LOOP, HIP, "analyses.psa.draws=3072"), "incomplete, damaged or out of order");
        }
    }

    @Test
    void anInterruptCancelsAndCloses() {
        loop.carry = all -> {
            Thread.currentThread().interrupt();
            return all;
        };
        assertThrows(CancellationException.class, () -> run(local().on(LOOP), HIP, "analyses.psa.draws=3072"));
        assertTrue(Thread.interrupted());
        assertEquals(0, loop.open);
    }

    @Test
    void tinyWorkStaysHere() throws IOException {
        assertSameBits(HIP, "analyses.psa.draws=100");
        assertEquals(0, loop.waves);
    }

    @Test
    void aMissingExecutorOrAddressIsExplained() {
        assertSays(refusal(Setting.of(Map.of("executor", "spark")), HIP), "separate package", "docs/spark.md");
        assertSays(refusal(Setting.of(Map.of("executor", "lop")), HIP), "Did you mean 'loop'?");
        assertSays(refusal(Setting.of(Map.of("executor", "loop")), HIP), "Add --master URL");
    }

    @Test
    void theContractFindsAnExecutorThatChangesABit(@TempDir Path folder) throws IOException {
        Examples examples = Examples.read(
                Files.writeString(folder.resolve("examples.yaml"), "executor: {loop: {master: here}}"),
                SiteLimits.defaults());
        List<InstalledPlugin> installed =
                new ClassPathCatalogue().with(Executor.class, "loop", loop).installed();
        InstalledPlugin subject = installed.get(installed.size() - 1);
        try (ContractKit kit = new ContractKit(installed, SiteLimits.defaults())) {
            assertEquals(
                    Finding.Verdict.NOT_CHECKED,
                    kit.verify(subject, Examples.NONE).get(2).verdict());
            assertEquals(
                    Finding.Verdict.PASSED, kit.verify(subject, examples).get(2).verdict());
            loop.carry = all -> {
                all.get(0)[23] ^= 1;
                return all;
            };
            assertSays(kit.verify(subject, examples).get(2).detail(), "differ from a local run's");
        }
    }
}
