package org.qalyx.examples.shortfall;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.reflect.Proxy;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.qalyx.api.Arguments;
import org.qalyx.api.InputException;
import org.qalyx.api.Setting;
import org.qalyx.api.analysis.AnalysisContext;
import org.qalyx.api.analysis.Decision;
import org.qalyx.api.analysis.Draws;
import org.qalyx.api.analysis.Model;
import org.qalyx.api.analysis.Simulation;
import org.qalyx.api.result.Result;

/** Expected values follow from the definitions: expected less actual QALYs, and that as a share of the expected. */
class ShortfallTest {
    private final Shortfall shortfall = new Shortfall();
    private final Arguments twelveQalys = Arguments.of(shortfall.signature(), Map.of("expected", 12));

    @Test
    void eachStrategyHasItsOwnShortfall() {
        double[][][] totals = {{{100}, {3}}, {{900}, {9}}};
        Simulation base = new Simulation(
                new Draws(Map.of(), 1, 1), List.of("wait", "treat"), List.of("cost", "qaly"), decision(false), totals);

        Result result = shortfall.run(twelveQalys, answering(AnalysisContext.class, "baseCase", base));

        assertEquals(
                Map.of("absolute", 9.0, "proportional", 0.75),
                result.at("strategies", "wait").values());
        assertEquals(
                List.of(List.of("wait", 9.0, 0.75), List.of("treat", 3.0, 0.25)),
                result.tables().get(0).rows());
    }

    @Test
    void onlyAnEffectThatIsAHarmIsRefused() {
        shortfall.check(twelveQalys, answering(Model.class, "decision", decision(false)));
        Model harm = answering(Model.class, "decision", decision(true));
        InputException fault = assertThrows(InputException.class, () -> shortfall.check(twelveQalys, harm));
        assertTrue(fault.faults().get(0).cause().contains("more is better"));
    }

    private static Decision decision(boolean lessIsBetter) {
        return new Decision(
                List.of("cost"),
                List.of("qaly"),
                lessIsBetter,
                OptionalDouble.empty(),
                List.of(0.0),
                "",
                Setting.of(Map.of()));
    }

    /** Stands in for an interface that Qalyx provides, of which one method is called. */
    private static <T> T answering(Class<T> type, String name, Object answer) {
        return type.cast(Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, (self, method, given) -> {
            assertEquals(name, method.getName());
            return answer;
        }));
    }
}
