package org.qalyx.examples.suddenloss;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.lang.reflect.Proxy;
import java.util.Map;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.qalyx.api.Arguments;
import org.qalyx.api.InputException;
import org.qalyx.api.Trajectory;
import org.qalyx.api.Univariate;
import org.qalyx.api.temporal.Evidence;

class SuddenLossTest {
    /** Evidence that ends at 5 years, and answers only {@code end} and {@code hasPassed}. */
    private static final Evidence FIVE_YEARS = (Evidence) Proxy.newProxyInstance(
            Evidence.class.getClassLoader(),
            new Class<?>[] {Evidence.class},
            (self, method, given) -> method.getName().equals("end")
                    ? (Object) 5.0
                    : (Object) ((double) given[1] >= 5 + (double) given[0]));

    private final SuddenLoss method = new SuddenLoss();
    private final Arguments arguments = Arguments.of(method.signature(), Map.of("to", 1, "mean_duration", 4));

    private Trajectory lostAfter(double duration) {
        return method.realise(
                Trajectory.constant(0.6), FIVE_YEARS, arguments, Map.of("duration", new double[] {duration}));
    }

    @Test
    void theDurationIsExponential() {
        Univariate duration = (Univariate)
                Objects.requireNonNull(method.declare(FIVE_YEARS, arguments).get("duration"));
        assertEquals(4, duration.base());
        assertEquals(4 * Math.log(2), duration.quantile(0.5), 1e-14);
    }

    @Test
    void jumpsAtTheDrawnTimeAndDeclaresIt() {
        Trajectory ratio = lostAfter(2.5);
        assertEquals(0.6, ratio.at(7.499));
        assertEquals(1, ratio.at(7.5));
        assertEquals(7.5, ratio.nextBreak(5));
    }

    @Test
    void refusesANegativeDuration() {
        assertThrows(InputException.class, () -> lostAfter(-1));
    }
}
