package org.qalyx.core.source;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.qalyx.api.InputException;
import org.qalyx.api.Limits;
import org.qalyx.api.Location;
import org.qalyx.api.Setting;

class OverridesTest {
    private static final Limits LIMITS = SiteLimits.defaults();
    private static final Setting MODEL = Overrides.parse(
                    "m={a: 1, parameters: {p: 2}, list: [x, {y: 3}], s: {t.u: 4}}", "m", 1, LIMITS)
            .getValue();

    private static Setting set(String argument) {
        Map.Entry<String, Setting> change = Overrides.parse(argument, "--set", 2, LIMITS);
        return Overrides.apply(MODEL, change.getKey(), change.getValue());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a=x == 1               | {a: x == 1, parameters: {p: 2}, list: [x, {y: 3}], s: {t.u: 4}}
            n.m=[1]                | {a: 1, parameters: {p: 2}, list: [x, {y: 3}], s: {t.u: 4}, n: {m: [1]}}
            list.1.y=5             | {a: 1, parameters: {p: 2}, list: [x, {y: 5}], s: {t.u: 4}}
            list.0=null            | {a: 1, parameters: {p: 2}, list: [{y: 3}], s: {t.u: 4}}
            s.t.u=5                | {a: 1, parameters: {p: 2}, list: [x, {y: 3}], s: {t.u: 5}}
            parameters=            | {a: 1, list: [x, {y: 3}], s: {t.u: 4}}
            analyses.psa=          | {a: 1, parameters: {p: 2}, list: [x, {y: 3}], s: {t.u: 4}}
            parameters.p.range=[0] | {a: 1, parameters: {p: {value: 2, range: [0]}}, list: [x, {y: 3}], s: {t.u: 4}}
            """)
    void changesOnlyWhatThePathNames(String argument, String expected) {
        assertEquals(expected, set(argument).toString());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a.b=1            | --set:2:1: a.b: 'a' is the single value
            list.2=1         | counting from 0
            list.x=1         | no item 'x'
            a..b=1           | empty part
            a                | NAME=VALUE
            parametrs=       | Did you mean 'parameters'?
            a={b: min(1, 2)} | --set:2:7
            """)
    void faultsPointIntoTheArgument(String argument, String words) {
        String message = assertThrows(InputException.class, () -> set(argument)).getMessage();
        assertTrue(message.contains(words), message);
    }

    @Test
    void newKeysPointAtTheOptionAndOldOnesStay() {
        Setting changed = set("s.n.m= 5");
        assertEquals(MODEL.get("s").keyLocation(), changed.get("s").keyLocation());
        assertEquals(new Location("--set", 2, 1), changed.get("s").get("n").keyLocation());
        assertEquals(
                new Location("--set", 2, 8), changed.get("s").get("n").get("m").location());
    }
}
