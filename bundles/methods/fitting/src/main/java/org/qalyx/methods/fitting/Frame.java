package org.qalyx.methods.fitting;

import java.util.Arrays;

/**
 * Directions in which to difference the likelihood, each about one standard error long and independent of the others.
 * In these coordinates one step size suits every unit of time and every family.
 *
 * @param directions a row for each direction, over the coefficients before the terms
 * @param location the coordinates of a unit change in the location
 */
record Frame(Layout layout, double[][] directions, double[] location) {
    /** The most that a direction may change a logarithm or logit, however flat the likelihood is. */
    private static final double LONGEST = 10;

    private static final int MOST_PROBES = 60;

    /** Starts along the axes. */
    static Frame around(Likelihood likelihood, double[] point, double value) {
        Layout layout = likelihood.layout();
        double[][] directions = new double[layout.shared()][layout.shared()];
        double[] location = new double[layout.shared()];
        for (int i = 0; i < directions.length; i++) {
            directions[i][i] = axisLength(likelihood, point, value, i);
            location[i] = i == layout.location() ? 1 / directions[i][i] : 0;
        }
        return new Frame(layout, directions, location);
    }

    /** Turns and stretches the directions so that the given curvature would become the identity. */
    Frame fittedTo(double[][] information) {
        Eigen eigen = Eigen.of(information, directions.length);
        double[][] turned = new double[directions.length][];
        double[] moved = new double[directions.length];
        for (int i = 0; i < turned.length; i++) {
            double[] direction = Vectors.combine(eigen.vectors()[i], directions);
            double stretch =
                    Math.min(1 / Math.sqrt(Math.abs(eigen.values()[i]) + 0.01 * 0.01), LONGEST / reach(direction));
            turned[i] = Vectors.times(stretch, direction);
            moved[i] = Vectors.dot(eigen.vectors()[i], location) / stretch;
        }
        return new Frame(layout, turned, moved);
    }

    Frame shrunk(double factor) {
        return new Frame(
                layout,
                Arrays.stream(directions)
                        .map(each -> Vectors.times(1 / factor, each))
                        .toArray(double[][]::new),
                Vectors.times(factor, location));
    }

    /** Returns the standard error of the location, were nothing else uncertain. It is the unit of each term. */
    double termUnit() {
        return 1 / Vectors.length(location);
    }

    /** Turns coordinates in this frame into a change of every coefficient. */
    double[] change(double[] coordinates) {
        double[] change = Arrays.copyOf(Vectors.combine(coordinates, directions), coordinates.length);
        for (int j = directions.length; j < change.length; j++) {
            change[j] = coordinates[j] * termUnit();
        }
        return change;
    }

    /** Returns the largest change in a logarithm or logit. */
    double reach(double[] change) {
        double reach = 0;
        for (int i = 0; i < directions.length; i++) {
            reach = Math.max(reach, layout.scale(i) == Layout.Scale.PLAIN ? 0 : Math.abs(change[i]));
        }
        return reach;
    }

    private static double axisLength(Likelihood likelihood, double[] point, double value, int axis) {
        double[] unit = new double[point.length];
        unit[axis] = 1;
        double longest = likelihood.layout().scale(axis) == Layout.Scale.PLAIN ? 1e100 : LONGEST;
        double step = 0.01;
        boolean shortened = false;
        for (int probe = 0; probe < MOST_PROBES; probe++) {
            double bend = Math.abs(likelihood.at(Vectors.plus(point, step, unit))
                    + likelihood.at(Vectors.plus(point, -step, unit))
                    - 2 * value);
            if (bend > 10) {
                step /= 10;
                shortened = true;
            } else if (bend < 1e-5 && !shortened && step < longest / 10) {
                step *= 10;
            } else {
                return Math.min(longest, step / Math.sqrt(Math.max(bend, 1e-5)));
            }
        }
        return step;
    }
}
