package org.qalyx.methods.external;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.qalyx.api.Argument;
import org.qalyx.api.Argument.Kind;
import org.qalyx.api.Arguments;
import org.qalyx.api.Fault;
import org.qalyx.api.InputException;
import org.qalyx.api.Limits;
import org.qalyx.api.Location;
import org.qalyx.api.Setting;
import org.qalyx.api.Signature;
import org.qalyx.api.analysis.Context;
import org.qalyx.api.analysis.Report;
import org.qalyx.api.analysis.Simulation;
import org.qalyx.api.analysis.Tool;
import org.qalyx.api.information.EvppiEstimator;
import org.qalyx.api.information.Inquiry;
import org.qalyx.api.result.Result;
import org.qalyx.core.decision.Phrases;
import org.qalyx.core.decision.SimulationReport;
import org.qalyx.core.regression.DrawnInquiry;
import org.qalyx.core.regression.EvppiReport;

/** The {@code voi} command: the decision, and the value of information, from the draws of any tool. */
@Component(property = "name=voi")
public final class Voi implements Tool {
    private static final List<String> SEPARATE = List.of("costs", "effects", "parameters");
    private static final List<Argument> ARGUMENTS = List.of(
            Argument.of(
                            Kind.TABLE,
                            "psa_file",
                            "A row for each draw: columns cost.NAME and qaly.NAME, or cost_NAME and qaly_NAME, and parameters.")
                    .optional(),
            Argument.of(Kind.TABLE, "costs", "Instead of PSA_FILE: a table with a column of costs for each strategy.")
                    .optional(),
            Argument.of(Kind.TABLE, "effects", "With --costs: the effects, likewise.")
                    .optional(),
            Argument.of(Kind.TABLE, "parameters", "With --costs: a column for each parameter.")
                    .optional(),
            Argument.of(
                            Kind.NAMED_TEXTS,
                            "group",
                            "Parameters to value together. Without groups, every parameter is ranked.")
                    .optional(),
            Argument.of(Kind.PLUGIN, "method", "How EVPPI is estimated.")
                    .providing(EvppiEstimator.class)
                    .orElse("gam"),
            Argument.of(Kind.TEXTS, "cost_outcome", "The outcomes that add up to the cost, if not 'cost'.")
                    .optional(),
            Argument.of(Kind.TEXTS, "effect_outcome", "The outcomes that add up to the effect, if not 'qaly'.")
                    .optional(),
            Argument.of(Kind.TEXTS, "strategies", "The strategies to compare; by default all.")
                    .optional(),
            Argument.of(Kind.TEXTS, "inputs", "Columns that are parameters, although they look like results.")
                    .optional(),
            Argument.of(Kind.TEXTS, "ignore", "Columns that are no parameters.").optional());

    @Override
    public Signature signature() {
        return new Signature(
                "Finds the frontier, acceptability, EVPI and EVPPI from the probabilistic draws of any tool.",
                Stream.concat(ARGUMENTS.stream(), DecisionOptions.ARGUMENTS.stream())
                        .toList());
    }

    @Override
    public boolean onlyComputes() {
        return true;
    }

    @Override
    public Result run(Arguments arguments, Context context) {
        return report(arguments, context).result();
    }

    @Override
    public Report report(Arguments arguments, Context context) {
        Result result = new Result("Value of information");
        Imported draws = read(arguments, context.limits(), result);
        Simulation simulation = draws.simulation(DecisionOptions.read(arguments, draws));
        result.put("strategies", draws.strategies())
                .put("parameters", simulation.draws().names());
        result.say("Read " + Phrases.number(simulation.draws().count()) + " draws of the strategies "
                + Phrases.list(draws.strategies()) + ", with "
                + draws.parameters().size() + (draws.parameters().size() == 1 ? " parameter." : " parameters."));
        SimulationReport.describe(simulation, context, result);
        valueParameters(arguments, DrawnInquiry.of(simulation, context), result);
        return new Report(result, Optional.of(simulation));
    }

    private static void valueParameters(Arguments arguments, Inquiry inquiry, Result into) {
        Optional<Setting> groups = arguments.source().find("group");
        boolean asked = groups.isPresent() || arguments.source().find("method").isPresent();
        if (inquiry.simulation().draws().names().isEmpty()) {
            String remedy = "Add a column for each parameter, or with separate tables give --parameters.";
            if (asked) {
                throw arguments.fault(
                        groups.isPresent() ? "group" : "method", "The draws have no parameters to value.", remedy);
            }
            into.say("Without parameters there is no EVPPI. " + remedy).at("groups");
            return;
        }
        groups.ifPresent(given -> requireNoResults(given, into));
        try {
            EvppiReport.describe(
                    inquiry, arguments.plugin("method", EvppiEstimator.class), groups, arguments.source(), into);
        } catch (InputException refusal) {
            if (asked) {
                throw refusal;
            }
            // Draws that are too few for a ranking still give the frontier and the EVPI.
            Fault fault = refusal.faults().get(0);
            into.warn("The parameters are not ranked. " + fault.cause() + " " + fault.remedy())
                    .at("groups");
        }
    }

    private static void requireNoResults(Setting groups, Result notes) {
        List<?> results = notes.values().get(OneTable.OTHER_RESULTS) instanceof List<?> listed ? listed : List.of();
        for (Setting group : groups.entries().values()) {
            for (Setting name : group.items()) {
                if (results.stream().anyMatch(column -> (column + ".").startsWith(name.text() + "."))) {
                    throw name.fault(
                            "'" + name.text() + "' was taken for a result, which cannot be valued.",
                            "If it is a parameter, name it with --inputs.");
                }
            }
        }
    }

    private static Imported read(Arguments arguments, Limits limits, Result notes) {
        Imported draws;
        if (arguments.has("psa_file")) {
            refuse(
                    arguments,
                    SEPARATE,
                    "is for separate tables, but there is a PSA_FILE too.",
                    "Give either one table, or --costs, --effects and --parameters.");
            draws = new OneTable(Sheet.of(arguments, "psa_file", limits, notes), arguments, notes).read();
        } else if (arguments.has("costs") && arguments.has("effects")) {
            refuse(arguments, List.of("cost_outcome", "inputs"), "has no use with separate tables.", "Leave it out.");
            draws = SeparateTables.read(arguments, limits, notes);
        } else {
            throw new InputException(
                    Location.NOWHERE,
                    "The draws of costs and of effects are both needed.",
                    "Give one table, as in 'qalyx voi psa.csv', or both --costs and --effects.");
        }
        if (draws.strategies().size() < 2) {
            throw new InputException(
                    Location.NOWHERE,
                    "A decision needs at least two strategies, but there is "
                            + (draws.strategies().isEmpty()
                                    ? "none."
                                    : "only '" + draws.strategies().get(0) + "'."),
                    "Add columns for the comparator. If the draws are differences from it, fill them with 0.");
        }
        return draws;
    }

    private static void refuse(Arguments arguments, List<String> options, String cause, String remedy) {
        for (String option : options) {
            if (arguments.has(option)) {
                throw arguments.fault(option, "--" + option.replace('_', '-') + " " + cause, remedy);
            }
        }
    }
}
