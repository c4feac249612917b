package org.qalyx.methods.evsi;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.qalyx.api.Argument;
import org.qalyx.api.Arguments;
import org.qalyx.api.Signature;
import org.qalyx.api.analysis.Analysis;
import org.qalyx.api.analysis.AnalysisContext;
import org.qalyx.api.analysis.Model;
import org.qalyx.api.result.Result;

/** The expected net benefit of sampling: what a study is worth to the population, less what it costs. */
@Component(property = "name=enbs")
public final class Enbs implements Analysis {
    private static final Signature SIGNATURE = new Signature(
            "Weighs a study's value against its cost (ENBS), and finds its best size and allocation between arms.",
            Stream.of(
                            List.of(Proposal.STUDY),
                            Budget.ARGUMENTS,
                            List.of(
                                    Proposal.SIZES.optional(),
                                    Proposal.ALLOCATION,
                                    Argument.positive(
                                                    "max_patients",
                                                    "The most patients that the study can take, in all arms together.")
                                            .optional(),
                                    Proposal.METHOD))
                    .flatMap(List::stream)
                    .toList());

    @Override
    public Signature signature() {
        return SIGNATURE;
    }

    @Override
    public void check(Arguments arguments, Model model) {
        Proposal proposal = new Proposal(arguments, model);
        Budget budget = new Budget(arguments, model.decision(), proposal.arms());
        model.limits().require("study_patients", mostPatients(arguments, model), arguments.setting("max_patients"));
        for (int size : arguments.has("sizes") ? proposal.sizes() : new int[0]) {
            int[] sizes = proposal.allocate(size);
            if (Proposal.total(sizes) > mostPatients(arguments, model) || !budget.canRecruit(sizes)) {
                throw arguments.fault(
                        "sizes",
                        "A study of " + proposal.describe(sizes) + " cannot be recruited.",
                        "Keep within 'max_patients' and the patients who arrive before it reports, or add 'enrolled: elsewhere'.");
            }
        }
    }

    @Override
    public Result run(Arguments arguments, AnalysisContext context) {
        Model model = context.model();
        Proposal proposal = new Proposal(arguments, model);
        Budget budget = new Budget(arguments, model.decision(), proposal.arms());
        SizeSearch search = new SizeSearch(proposal, budget, context, mostPatients(arguments, model));
        EnbsReport report = new EnbsReport(proposal, budget, model.decision());
        boolean listed = arguments.has("sizes");
        Optional<Candidate> found =
                listed ? search.among(proposal.sizes()) : search.bestSize(Proposal.evpi(context.simulation()));
        if (found.isEmpty() && context.subgroup().isPresent()) {
            return report.result().put("best", null).say("This subgroup has too few patients for the study.");
        }
        Candidate stated = found.orElseThrow(
                () -> arguments
                        .source()
                        .fault(
                                "Not even the smallest study can be recruited.",
                                "Check 'max_patients', and that 'recruitment' is within the incidence; or add 'enrolled: elsewhere'."));
        boolean free =
                !listed && !arguments.has("allocation") && proposal.arms().size() > 1;
        Candidate best = free ? search.bestAllocation(stated) : stated;
        report.verdict(best);
        if (free) {
            report.equalArms(stated, best);
        }
        report.curve(search.bySize(), stated, listed);
        Result result = report.result();
        int[] larger = Arrays.stream(best.sizes())
                .map(size -> size + Math.max(1, size / 10))
                .toArray();
        if (!listed && best.enbs() > 0 && !search.isPossible(larger)) {
            result.say("That is about as many patients as can be recruited; a larger study might be worth more.");
        }
        if (listed && search.bySize().size() < proposal.sizes().length) {
            result.say("The sizes that this subgroup cannot recruit are left out.");
        }
        return result;
    }

    private static double mostPatients(Arguments arguments, Model model) {
        return arguments.has("max_patients")
                ? arguments.number("max_patients")
                : model.limits().get("study_patients");
    }
}
