package org.qalyx.api.synthesis;

/** An estimate on the analysis scale, with its standard error or posterior standard deviation and its 95% interval. */
public record Estimate(double value, double se, double lower, double upper) {}
