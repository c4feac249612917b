package org.qalyx.methods.evsi;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import org.qalyx.api.Arguments;
import org.qalyx.api.Signature;
import org.qalyx.api.analysis.Analysis;
import org.qalyx.api.analysis.AnalysisContext;
import org.qalyx.api.analysis.Decision;
import org.qalyx.api.analysis.Model;
import org.qalyx.api.information.EvsiEstimator;
import org.qalyx.api.information.Valuation;
import org.qalyx.api.result.Chart;
import org.qalyx.api.result.Result;
import org.qalyx.api.result.Table;
import org.qalyx.core.decision.Phrases;

/** The expected value of sample information, for each of several sizes of one study. */
@Component(property = "name=evsi")
public final class Evsi implements Analysis {
    private static final Signature SIGNATURE = Signature.of(
            "Finds what a study of each size would be worth (EVSI).",
            Proposal.STUDY,
            Proposal.SIZES,
            Proposal.ALLOCATION,
            Proposal.METHOD);

    @Override
    public Signature signature() {
        return SIGNATURE;
    }

    @Override
    public void check(Arguments arguments, Model model) {
        new Proposal(arguments, model).sizes();
    }

    @Override
    public Result run(Arguments arguments, AnalysisContext context) {
        Proposal proposal = new Proposal(arguments, context.model());
        EvsiEstimator.Appraisal appraisal = proposal.prepare(context);
        int[] sizes = proposal.sizes();
        List<Valuation> found =
                context.inParallel("Study sizes", sizes.length, i -> appraisal.value(proposal.allocate(sizes[i])));
        double[] values = found.stream().mapToDouble(one -> one.values().get(0)).toArray();
        double[] errors = found.stream().mapToDouble(one -> one.errors().get(0)).toArray();

        Decision decision = context.model().decision();
        Phrases phrases = new Phrases(decision);
        double evpi = Proposal.evpi(context.simulation());
        Result result = new Result("Value of a study of " + proposal.subject())
                .put("method", proposal.method())
                .put("evpi", evpi);
        Table table = new Table("evsi", "EVSI per person at " + phrases.price(decision.requireThreshold()))
                .column(proposal.sizeLabel(), Table.Format.COUNT);
        boolean several = proposal.arms().size() > 1;
        if (several) {
            table.column("Patients in all", Table.Format.COUNT);
        }
        table.column(phrases.inCurrency("EVSI"), Table.Format.NUMBER).column("Standard error", Table.Format.NUMBER);
        List<String> unclear = new ArrayList<>();
        for (int i = 0; i < sizes.length; i++) {
            int[] arms = proposal.allocate(sizes[i]);
            boolean clear = values[i] > 2 * errors[i];
            proposal.putSizes(
                    arms,
                    result.at("sizes", Integer.toString(sizes[i]))
                            .put("value", values[i])
                            .put("se", errors[i])
                            .put("distinct_from_zero", clear));
            table.row(
                    several
                            ? new Object[] {sizes[i], Proposal.total(arms), values[i], errors[i]}
                            : new Object[] {sizes[i], values[i], errors[i]});
            found.get(i).notes().forEach(result::warn);
            if (!clear) {
                unclear.add(Phrases.number(sizes[i]));
            }
        }
        int last = sizes.length - 1;
        result.say("A study of " + proposal.describe(proposal.allocate(sizes[last])) + " is worth "
                + phrases.money(values[last])
                + " for each person who faces the decision (standard error " + Phrases.rough(errors[last])
                + "). Perfect information on all parameters is worth " + phrases.money(evpi) + ".");
        if (!unclear.isEmpty()) {
            result.say("At a size of " + Phrases.list(unclear) + ", the value cannot be told from zero.");
        }
        double[] x = Arrays.stream(sizes).asDoubleStream().toArray();
        return result.add(table)
                .add(new Chart(
                                "evsi",
                                "EVSI by the size of the study",
                                proposal.sizeLabel(),
                                phrases.inCurrency("Value per person"))
                        .band("Two standard errors", x, shifted(values, errors, -2), shifted(values, errors, 2))
                        .line("EVSI", x, values)
                        .line("EVPI", new double[] {x[0], x[last]}, new double[] {evpi, evpi}));
    }

    private static double[] shifted(double[] values, double[] errors, int by) {
        return IntStream.range(0, values.length)
                .mapToDouble(i -> values[i] + by * errors[i])
                .toArray();
    }
}
