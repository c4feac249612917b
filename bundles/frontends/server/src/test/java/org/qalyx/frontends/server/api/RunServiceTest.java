package org.qalyx.frontends.server.api;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.qalyx.api.Fault;
import org.qalyx.api.InputException;
import org.qalyx.api.Location;

@Timeout(120)
class RunServiceTest {
    @TempDir
    Path temporary;

    private Path data() {
        return temporary.resolve("data");
    }

    private Bench open() {
        return new Bench(data(), Map.of());
    }

    @Test
    void aRunIsStoredComparedAndDeleted() throws Exception {
        String first;
        try (Bench api = open()) {
            first = api.submit("format: 1\nparameters: {name: 3}\nname: Hips");
            api.ended(first);
        }
        try (Bench api = open()) {
            JsonNode run = api.get("/runs/" + first);
            assertEquals("done", run.path("status").asText());
            assertEquals("Hips", run.path("name").asText());
            assertEquals(Json.texts(List.of("inputs/report.html", "report.html", "results.json")), run.path("files"));
            String second = api.submit("other");
            api.ended(second);
            assertEquals(
                    Json.texts(List.of(first, second)),
                    api.get("/diff?a=" + first + "&b=" + second).path("compared"));
            assertEquals(409, api.status("POST", "/runs/" + first + "/cancel"));
            assertEquals(200, api.status("DELETE", "/runs/" + first));
            assertEquals(404, api.status("GET", "/runs/" + first));
            assertEquals(404, api.status("DELETE", "/runs/" + first));
            assertFalse(Files.exists(data().resolve("runs").resolve(first)));
        }
        assertEquals(0, data().resolve("scratch").toFile().list().length);
    }

    @Test
    void theQueueIsBoundedAndCancellingMakesRoom() throws Exception {
        try (Bench api = new Bench(data(), Map.of("queued_runs", 1L))) {
            String running = api.submit("wait");
            api.waiting.acquire();
            String queued = api.submit("quick");
            Answer full = api.call("POST", "/runs", Bench.submission("quick"));
            assertEquals(429, full.status());
            assertEquals("5", full.headers().get("Retry-After"));
            assertEquals(409, api.status("DELETE", "/runs/" + running));
            assertEquals(409, api.status("GET", "/diff?a=" + running + "&b=" + queued));
            assertEquals(200, api.status("POST", "/runs/" + queued + "/cancel"));
            String last = api.submit("quick");
            assertEquals(200, api.status("POST", "/runs/" + running + "/cancel"));
            api.interrupted.acquire();
            api.ended(last);
            assertEquals(
                    List.of("done", "cancelled", "cancelled"), api.get("/runs").findValuesAsText("status"));
            assertArrayEquals(
                    new String[] {last}, data().resolve("runs").toFile().list());
        }
    }

    @Test
    void failuresEndOnlyTheirOwnRun() throws Exception {
        try (Bench api = open()) {
            JsonNode crashed = api.ended(api.submit("crash"));
            assertEquals("failed", crashed.path("status").asText());
            assertFalse(crashed.toString().contains("private detail"));
            assertEquals(
                    List.of(new Fault(new Location("model.yaml", 3, 7), "", "Wrong.", "Mend it.")),
                    Json.faults(api.ended(api.submit("fault")).path("faults")));
            assertEquals("done", api.ended(api.submit("quick")).path("status").asText());
        }
    }

    @Test
    void runsAndChecksAreStoppedAtTheirTimeLimits() throws Exception {
        try (Bench api = new Bench(data(), Map.of("run_seconds", 1L, "check_seconds", 1L))) {
            String id = api.submit("wait");
            assertTrue(Bench.json(api.call("POST", "/check", Bench.submission("wait")))
                    .toString()
                    .contains("check_seconds"));
            assertTrue(api.ended(id).path("error").asText().contains("run_seconds"));
        }
    }

    @Test
    void checksAreBounded() throws Exception {
        FutureTask<Answer> slow;
        try (Bench api = open()) {
            slow = new FutureTask<>(() -> api.call("POST", "/check", Bench.submission("wait")));
            new Thread(slow).start();
            api.waiting.acquire();
            assertEquals(
                    429, api.call("POST", "/check", Bench.submission("quick")).status());
        }
        assertEquals(503, slow.get().status());
    }

    @Test
    void orderlyStopsNeverUseUpARun() throws Exception {
        String id;
        try (Bench api = open()) {
            id = api.submit("wait");
            api.waiting.acquire();
        }
        for (int restart = 0; restart < 3; restart++) {
            try (Bench api = open()) {
                assertNotEquals("interrupted", api.statusOf(id));
                api.waiting.acquire();
            }
        }
    }

    /** Each state that a sudden stop can leave is laid out on disk. */
    @Test
    void aStartPutsRightWhatASuddenStopLeft() throws Exception {
        RunIds ids = new RunIds();
        Instant future = Instant.parse("2999-01-01T00:00:00Z");
        List<String> id = Stream.generate(() -> ids.next(future)).limit(6).toList();
        try (DataFolder folder = DataFolder.open(data())) {
            RunStore store = new RunStore(folder);
            int[] starts = {0, 1, 2, 2, 1, 0};
            for (int i = 0; i < starts.length; i++) {
                store.create(
                        new RunState(
                                id.get(i),
                                "m",
                                starts[i] == 0 ? RunStatus.QUEUED : RunStatus.RUNNING,
                                future,
                                starts[i],
                                "",
                                List.of()),
                        new Submission("m", Map.of("m", new byte[0]), List.of(), List.of(), 1));
            }
            Files.createDirectory(store.results(id.get(3)));
            Files.createDirectory(store.results(id.get(4)));
            Files.move(folder.submissions.resolve(id.get(4)), folder.scratch.resolve("deleted-" + id.get(4)));
            Files.writeString(folder.submissions.resolve(id.get(5)).resolve("state.json"), "damaged");
            Files.writeString(store.workspace().draft(), "half");
        }
        try (Bench api = open()) {
            String newest = api.submit("quick");
            api.ended(newest);
            JsonNode runs = api.get("/runs");
            assertEquals(List.of(newest, id.get(3), id.get(2), id.get(1), id.get(0)), runs.findValuesAsText("id"));
            assertEquals(List.of("done", "done", "interrupted", "done", "done"), runs.findValuesAsText("status"));
        }
        assertFalse(Files.exists(data().resolve("runs").resolve(id.get(4))));
        assertEquals(0, data().resolve("scratch").toFile().list().length);
    }

    @Test
    void aFolderThatIsInUseOrNotOursIsRefused() throws Exception {
        try (Bench api = open()) {
            assertTrue(
                    assertThrows(InputException.class, this::open).getMessage().contains("in use"));
            assertEquals(200, api.status("GET", "/health"));
        }
        Files.writeString(data().resolve("format"), "2");
        assertTrue(assertThrows(InputException.class, this::open).getMessage().contains("not of format 1"));
        Files.delete(data().resolve("format"));
        Path theirs = Files.writeString(data().resolve("scratch/notes.txt"), "mine");
        assertTrue(assertThrows(InputException.class, this::open).getMessage().contains("did not make"));
        assertTrue(Files.exists(theirs));
    }

    @Test
    void runsSubmittedAndCancelledAtOnceEachHaveOneEndAndPageInOrder() throws Exception {
        try (Bench api = new Bench(data(), Map.of("runs_at_once", 3L))) {
            Map<String, String> expected = new ConcurrentSkipListMap<>(Comparator.reverseOrder());
            List<FutureTask<Boolean>> clients = new ArrayList<>();
            for (int seed = 0; seed < 4; seed++) {
                Random random = new Random(seed);
                clients.add(new FutureTask<>(() -> {
                    for (int i = 0; i < 10; i++) {
                        String id = api.submit("quick");
                        boolean cancelled =
                                random.nextBoolean() && api.status("POST", "/runs/" + id + "/cancel") == 200;
                        expected.put(id, cancelled ? "cancelled" : "done");
                    }
                    return true;
                }));
                new Thread(clients.get(seed)).start();
            }
            for (FutureTask<Boolean> client : clients) {
                client.get();
            }
            assertEquals(40, expected.size());
            for (String id : expected.keySet()) {
                assertEquals(expected.get(id), api.ended(id).path("status").asText());
                assertEquals(
                        expected.get(id).equals("done"),
                        Files.exists(data().resolve("runs").resolve(id)));
            }
            List<String> paged = new ArrayList<>(api.get("/runs?limit=8").findValuesAsText("id"));
            for (int page = 0; page < 5; page++) {
                paged.addAll(api.get("/runs?limit=8&before=" + paged.get(paged.size() - 1))
                        .findValuesAsText("id"));
            }
            assertEquals(List.copyOf(expected.keySet()), paged);
        }
    }
}
