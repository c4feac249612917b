package org.qalyx.core.temporal;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.qalyx.api.Arguments;
import org.qalyx.api.Configured;
import org.qalyx.api.Trajectory;
import org.qalyx.api.survival.Curve;
import org.qalyx.api.temporal.Evidence;
import org.qalyx.api.temporal.Extrapolation;
import org.qalyx.core.curves.IntegratedCurve;

/** The evidence as one method sees it, and the chaining of methods. */
final class Beyond implements Evidence {
    /** Years. Times that differ by less are the same moment, computed in two ways. */
    static final double ROUNDING = 1e-11;

    private static final double HAIR = 1e-9;
    static final Curve NO_EVENTS = time -> 0;

    private final Outlook outlook;
    private final Trajectory observed;
    private final @Nullable Curve curve;
    private final double step;
    private final List<Trajectory> extended = new ArrayList<>();

    Beyond(Outlook outlook, Trajectory observed, @Nullable Curve curve) {
        this(outlook, observed, curve, 0);
    }

    private Beyond(Outlook outlook, Trajectory observed, @Nullable Curve curve, double step) {
        this.outlook = outlook;
        this.observed = observed;
        this.curve = curve;
        this.step = step;
    }

    /** Returns the evidence with a method's own step. */
    Beyond forMethod(Arguments arguments) {
        return new Beyond(outlook, observed, curve, arguments.has("step") ? arguments.number("step") : 0);
    }

    @Override
    public Trajectory extend(Trajectory soFar, List<Configured<Extrapolation>> chain) {
        Trajectory current = soFar;
        for (Configured<Extrapolation> method : chain) {
            Beyond seen = forMethod(method.arguments());
            Trajectory next = method.plugin().extend(current, seen, method.arguments());
            current = next == current ? current : new Spliced(seen, current, next, method);
        }
        extended.add(current);
        return current;
    }

    /** Returns what the method had extended for it, whose breaks its result may share. */
    List<Trajectory> extended() {
        return extended;
    }

    @Override
    public double horizon() {
        return outlook.horizon();
    }

    @Override
    public double end() {
        return outlook.end();
    }

    @Override
    public double justBefore() {
        return Math.max(0, end() - HAIR * Math.max(1, end()));
    }

    @Override
    public double elapsed(double time) {
        double since = Math.max(0, time - end());
        return step == 0 ? since : (Math.floor((since + ROUNDING) / step) + 1) * step;
    }

    @Override
    public boolean hasPassed(double delay, double time) {
        return step == 0 ? elapsed(time) >= delay - ROUNDING : elapsed(time) > delay + ROUNDING;
    }

    @Override
    public boolean isCurve() {
        return curve != null;
    }

    @Override
    public double integral(Trajectory trajectory, double from, double to) {
        if (!(from >= 0 && to >= from && Double.isFinite(to))) {
            throw new IllegalArgumentException("Cannot integrate from " + from + " to " + to);
        }
        // Before the end, a curve's own H is exact even where its hazard is unbounded or rises in steps.
        if (curve != null && from < end() && (trajectory == observed || trajectory instanceof Spliced)) {
            double split = Math.min(to, end());
            return curve.cumulativeHazard(split) - curve.cumulativeHazard(from) + integral(trajectory, split, to);
        }
        return IntegratedCurve.integral(
                curve == null ? NO_EVENTS : curve,
                trajectory,
                from,
                to,
                cause -> outlook.source()
                        .fault("'" + outlook.input() + "' " + cause + ".", "Check its formula and its extrapolation."));
    }

    /** Returns the end of the current step, or infinity without steps. */
    double nextStep(double after) {
        return step == 0 ? Double.POSITIVE_INFINITY : end() + elapsed(after);
    }

    String input() {
        return outlook.input();
    }

    Trajectory observed() {
        return observed;
    }
}
