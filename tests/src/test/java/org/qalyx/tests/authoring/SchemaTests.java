package org.qalyx.tests.authoring;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.networknt.schema.SchemaLocation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.qalyx.api.Argument;
import org.qalyx.api.Argument.Kind;
import org.qalyx.api.InputException;
import org.qalyx.api.Plugin;
import org.qalyx.api.Signature;
import org.qalyx.api.analysis.Analysis;
import org.qalyx.api.temporal.Extrapolation;
import org.qalyx.tests.ClassPathCatalogue;
import org.qalyx.tests.Harness;
import org.qalyx.tests.Run;
import org.qalyx.tests.Toy;

class SchemaTests {
    @Test
    void isValidUnderTheDraftThatItNames() {
        String draft = Editor.STANDARD.document.get("$schema").asText();
        // The validator carries its own copy of the draft.
        assertEquals(
                Set.of(), Editor.VALIDATORS.getSchema(SchemaLocation.of(draft)).validate(Editor.STANDARD.document));
    }

    @Test
    void acceptsEveryExample() throws IOException {
        try (Stream<Path> files = Files.walk(Path.of("..", "examples"))) {
            List<Path> models =
                    files.filter(file -> file.toString().endsWith(".yaml")).toList();
            assertTrue(models.size() > 10);
            for (Path model : models) {
                assertEquals("", Editor.STANDARD.check(Files.readString(model)), model.toString());
            }
        }
    }

    @Test
    void acceptsFragmentsFormulasNotesAndBareNames() {
        """
        {profile: nice, requires: {psa: '[1,2)'}, include: a.yaml, pin: {a: 1}, subgroups: null}
        structure: {cycle: 1 month, states: {a: null}}
        structure: {type: markov, label: Mine}
        parameters: {p: {distribution: beta, mean: 2 * q, se: 1%, base: q, range: [0, 1], source: 2024}}
        variables: {v: {value: 1, evidence: e, extrapolation: [hold, {method: revert, to: 1, step: 1 year}]}}
        analyses: {psa: null, again: {type: psa, draws: 10 * n}, evppi: {type: psa}}
        tables: {t: {file: a.xlsx, sheet: 2, range: 'A1:B9', header_row: 3}}
        correlations: {between: [a, b], rank: -r}
        curves: {c: {family: weibull, shape: 1, data: {file: a.csv, time: t, event: e, decimal: ','}}}
        decision: {population: {incidence: [1, 2], first_year: discounted}, thresholds: {to: 9}}
        structure: {type: des, events: {e: {in: a, after: {distribution: gamma, mean: 1, se: 1}, set: {x: 1}}}}
        """.lines().forEach(fragment -> assertEquals("", Editor.STANDARD.check(fragment), fragment));
    }

    /** Each line has one word between bars, right and then wrong. */
    @Test
    void catchesAMisspellingWhereItAcceptsTheRightWord() {
        """
        |horizon|horizn|: 1
        outcomes: {cost: {|discount|discont|: 0}}
        decision: {population: {|incidence|incidense|: 1}}
        parameters: {p: {distribution: |beta|betta|, mean: 0.5, se: 0.1}}
        parameters: {p: {distribution: beta, mean: 0.5, |se|sdlog|: 0.1}}
        parameters: {p: {|value|vaule|: 1}}
        strategies: {a: {v: {value: 1, evidence: 1, extrapolation: |hold|hodl|}}}
        variables: {v: {value: 1, evidence: 1, extrapolation: [{method: revert, to: 1, |over|ovr|: 1}]}}
        variables: {v: {value: 1, evidence: 1, uncertainty: {method: drift, slope: {distribution: |normal|norml|, mean: 0, se: 1}}}}
        curves: {c: {family: |weibull|weibul|, shape: 1, scale: 1}}
        curves: {c: {family: weibull, shape: |1|-1|, scale: 1}}
        curves: {c: {family: weibull, data: {file: a.csv, time: t, event: e}, |covariates|covariate|: [x]}}
        curves: {c: {family: weibull, data: {file: a.csv, time: t, event: e}, fit: |maximum-likelihood|ml|}}
        curves: {c: {base: b, |hazard_ratio|hr|: 1}}
        equations: {e: {coefficients: {x: 1}, link: |logit|logistic|}}
        correlations: [{between: [a, b], |rank|rho|: 0.5}]
        tables: {t: {file: a.csv, |sheet|shet|: a}}
        structure: {type: |markov|markof|}
        structure: {|states|staets|: {}}
        structure: {type: markov, states: {a: {|per_year|per_yaer|: {cost: 1}}}}
        structure: {type: markov, states: {a: {to: {b: [{|rate|rte|: 1}]}}}}
        structure: {type: tree, nodes: {a: {|on_entry|per_year|: {cost: 1}}}}
        structure: {type: partitioned-survival, states: {a: {|until|untill|: c}}}
        structure: {type: des, events: {e: {at: 1, |repeat|repeats|: false}}}
        analyses: {|psa|pas|: {draws: 1}}
        analyses: {psa: {|draws|drawz|: 1}}
        analyses: {mine: {type: psa, |draws|drawz|: 1}}
        """.lines().map(line -> line.split("\\|", -1)).forEach(parts -> {
            assertEquals("", Editor.STANDARD.check(parts[0] + parts[1] + parts[3]), parts[1]);
            assertNotEquals("", Editor.STANDARD.check(parts[0] + parts[2] + parts[3]), parts[2]);
        });
    }

    /** The schema adds descriptions to the keys of the core format, and so has its own lists of them. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "zzz=1",
                "outcomes.cost.zzz=1",
                "decision.zzz=1",
                "decision.population.zzz=1",
                "decision.thresholds={to: 9, zzz: 1}",
                "parameters.p={value: 1, zzz: 1}",
                "correlations=[{zzz: 1}]",
                "variables.effect.zzz=1",
                "curves.c={mixture: {death: 1}, zzz: 1}",
                "curves.c={average: [death], zzz: 1}",
                "equations.e={coefficients: {constant: 1}, zzz: 1}",
                "structure.states.alive.to.dead.zzz=1"
            })
    void offersTheKeysThatTheCompilerTakes(String unknownKey) {
        String fault = Harness.fault(Toy.MODEL, unknownKey);
        Matcher offered =
                Pattern.compile("'zzz' is not known here.*Choose from: (.*)\\.").matcher(fault);
        assertTrue(offered.find(), fault);
        Set<String> taken = new HashSet<>(List.of(offered.group(1).split(", ")));
        // Includes are merged before the compiler sees the model.
        Set<String> ignored = Set.of("include", "label", "description", "source");
        taken.removeAll(ignored);
        assertTrue(
                Editor.STANDARD.document.findValues("properties").stream()
                        .flatMap(SchemaTests::withNested)
                        .map(keys -> keys.properties().stream()
                                .map(Map.Entry::getKey)
                                .filter(key -> !ignored.contains(key))
                                .collect(Collectors.toSet()))
                        .anyMatch(taken::equals),
                "No mapping in the schema has just the keys " + taken);
    }

    private static Stream<JsonNode> withNested(JsonNode keys) {
        return Stream.concat(
                Stream.of(keys), keys.findValues("properties").stream().flatMap(SchemaTests::withNested));
    }

    @Test
    void describesAnAddedPlugInAndTheOneThatSharesItsMapping() {
        Signature outer = Signature.of(
                "Counts sheep.",
                Argument.positive("flock", "The size of the flock.").orElse(40),
                Argument.of(Kind.PLUGIN, "method", "How it goes on.")
                        .providing(Extrapolation.class)
                        .orElse("hold"));
        Editor editor = new Editor(Harness.shell(
                new ClassPathCatalogue().with(Analysis.class, "sheep", described(Analysis.class, outer))));

        assertEquals("", editor.check("analyses: {sheep: {flock: 2 * n, window: 1}}"));
        assertEquals("", editor.check("analyses: {sheep: {method: revert, to: 1}}"));
        assertEquals("", editor.check("analyses: {sheep: {method: {method: revert, to: 1}}}"));
        Harness.assertSays(editor.check("analyses: {sheep: {flok: 2}}"), "flok");
        Harness.assertSays(editor.check("analyses: {sheep: {method: revert, to: 1, window: 1}}"), "window");
        Harness.assertSays(editor.document.toString(), "Counts sheep.", "\"The size of the flock.\",\"default\":40");
        assertNotEquals("", Editor.STANDARD.check("analyses: {sheep: {flock: 2}}"));
    }

    @Test
    void replacesAnEarlierSchemaButNoOtherFile() throws IOException {
        Path model = Harness.file("format: 1");
        InputException fault =
                assertThrows(InputException.class, () -> Editor.tool(Harness.shell(), "schema", Map.of("file", model)));
        Harness.assertSays(fault.getMessage(), "is not a Qalyx schema");
        assertEquals("format: 1", Files.readString(model));

        Path old = Files.writeString(model.resolveSibling("old.json"), "{\"title\": \"Qalyx model, format 1\"}");
        Run run = Editor.tool(Harness.shell(), "schema", Map.of("file", old));
        assertEquals("Qalyx model, format 1", run.value("schema.title"));
        Harness.assertSays(Files.readString(old), "\"definitions\"");
    }

    /** Makes a plug-in that has a signature, and cannot be run. */
    static <T extends Plugin> T described(Class<T> kind, Signature signature) {
        return kind.cast(java.lang.reflect.Proxy.newProxyInstance(
                kind.getClassLoader(), new Class<?>[] {kind}, (proxy, method, arguments) -> {
                    assertEquals("signature", method.getName());
                    return signature;
                }));
    }
}
