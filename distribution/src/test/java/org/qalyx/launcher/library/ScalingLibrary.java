package org.qalyx.launcher.library;

/** Stands for a library that a plug-in imports from another bundle. */
public final class ScalingLibrary {
    private ScalingLibrary() {}

    public static double product(double x, double factor) {
        return x * factor;
    }
}
