package org.qalyx.core.regression;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.qalyx.api.Distribution;
import org.qalyx.api.analysis.AnalysisContext;
import org.qalyx.api.analysis.Context;
import org.qalyx.api.analysis.Decision;
import org.qalyx.api.analysis.Model;
import org.qalyx.api.analysis.Simulation;
import org.qalyx.api.information.Inquiry;

/** An inquiry into the draws of a probabilistic analysis, with or without the model behind them. */
public record DrawnInquiry(Simulation simulation, Optional<Model> model, List<Double> thresholds, Context context)
        implements Inquiry {
    private static final int FEW_VALUES = 10;
    private static final int LEAST_DRAWS_A_VALUE = 5;

    public static DrawnInquiry of(AnalysisContext context) {
        Simulation simulation = context.simulation();
        return new DrawnInquiry(simulation, Optional.of(context.model()), thresholdsOf(simulation.decision()), context);
    }

    /** Makes an inquiry into draws from another tool. */
    public static DrawnInquiry of(Simulation simulation, Context context) {
        return new DrawnInquiry(simulation, Optional.empty(), thresholdsOf(simulation.decision()), context);
    }

    /** Returns the same inquiry at other thresholds, which must rise. */
    public DrawnInquiry at(List<Double> others) {
        return new DrawnInquiry(simulation, model, List.copyOf(others), context);
    }

    /** A column is discrete if its distribution says so, or if the draws repeat a few values. */
    @Override
    public boolean isDiscrete(String parameter) {
        boolean declared = model.stream()
                .flatMap(one -> one.parameters().stream())
                .anyMatch(one -> one.name().equals(parameter)
                        && one.distribution().map(Distribution::discrete).orElse(false));
        double[] column = simulation.draws().column(parameter);
        return declared
                || Factor.levels(column, Math.min(FEW_VALUES, column.length / LEAST_DRAWS_A_VALUE))
                        .isPresent();
    }

    private static List<Double> thresholdsOf(Decision decision) {
        return DoubleStream.concat(
                        decision.thresholds().stream().mapToDouble(Double::doubleValue), decision.threshold().stream())
                .sorted()
                .distinct()
                .boxed()
                .toList();
    }
}
