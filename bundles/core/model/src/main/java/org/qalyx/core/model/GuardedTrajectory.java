package org.qalyx.core.model;

import org.qalyx.api.Trajectory;
import org.qalyx.core.formula.Titled;

/** A plug-in's trajectory. Its values are checked where it is joined to the evidence, and reported by this title. */
record GuardedTrajectory(Trajectory trajectory, Suspect suspect) implements Trajectory, Titled {
    @Override
    public String title() {
        return suspect.title();
    }

    @Override
    public double at(double time) {
        return trajectory.at(time);
    }

    @Override
    public double nextBreak(double after) {
        return suspect.number(trajectory.nextBreak(after), "nextBreak");
    }
}
