package org.qalyx.methods.reconstruction;

import java.util.OptionalInt;
import org.osgi.service.component.annotations.Component;
import org.qalyx.api.Argument;
import org.qalyx.api.Argument.Domain;
import org.qalyx.api.Argument.Kind;
import org.qalyx.api.Arguments;
import org.qalyx.api.DataTable;
import org.qalyx.api.Signature;
import org.qalyx.api.analysis.Context;
import org.qalyx.api.analysis.Tool;
import org.qalyx.api.result.Result;
import org.qalyx.api.result.Table;
import org.qalyx.api.survival.SurvivalData;

/** The command that rebuilds patient data from a published curve. */
@Component(property = "name=reconstruct")
public final class Reconstruct implements Tool {
    @Override
    public Signature signature() {
        return Signature.of(
                "Rebuilds patient data from a digitised Kaplan-Meier curve and its numbers at risk.",
                Argument.of(Kind.TABLE, "curve", "The digitised points of one curve."),
                Argument.of(Kind.TABLE, "at_risk", "The numbers at risk, in the curve's unit of time.")
                        .optional(),
                count("events", "The total number of events, if it was reported."),
                count("patients", "The number of patients, if no table gives it."),
                text("arm", "The label for the column 'arm'.", "all"),
                text("time", "The curve's column of times.", "time"),
                text("survival", "The curve's column of proportions or percentages.", "survival"),
                text("risk_time", "The risk table's column of times.", "time"),
                text("risk_count", "The risk table's column of numbers at risk.", "at_risk"));
    }

    @Override
    public boolean onlyComputes() {
        return true;
    }

    @Override
    public Result run(Arguments arguments, Context context) {
        Repairs repairs = new Repairs();
        DataTable points = arguments.table("curve");
        DigitisedCurve curve =
                new CurveReader(points, arguments.text("time"), arguments.text("survival"), repairs).read();
        RiskTable risk = RiskTable.read(arguments, curve, context.limits(), repairs);
        OptionalInt events =
                arguments.has("events") ? OptionalInt.of(arguments.integer("events")) : OptionalInt.empty();
        if (events.orElse(0) > risk.counts()[0]) {
            throw arguments.fault(
                    "events",
                    "There are more events than the " + risk.counts()[0] + " patients.",
                    "Give the number of events in this arm alone.");
        }
        SurvivalData patients = Guyot.reconstruct(curve, risk, events);
        Agreement agreement = new Agreement(curve, patients);
        if (agreement.events() == 0) {
            throw points.fault(
                    -1,
                    arguments.text("survival"),
                    "The curve and the numbers at risk imply no events.",
                    "Check the column of survival and the number of patients.");
        }
        Result result = new Result("Reconstructed patient data")
                .put("patients", patients.size())
                .put("events", agreement.events())
                .say("Rebuilt " + patients.size() + " patients with " + agreement.events() + " events.");
        repairs.report(result);
        if (risk.size() == 1 && events.isEmpty()) {
            result.warn("Without numbers at risk or --events, nobody is taken as censored before the curve's end."
                    + " Fits to these data will seem more certain than they are.");
        } else if (risk.size() > 1 && risk.times()[risk.size() - 1] < curve.end() / 2) {
            result.warn("The numbers at risk cover less than half of the curve, so later censoring is a guess."
                    + " Check that both are in the same unit of time.");
        }
        agreement.describe(risk, events, result.at("agreement"));
        return result.add(table(patients, arguments.text("arm")))
                .say("With --out DIR the patients are written to DIR/tables/patients.csv. Give that file to"
                        + " 'qalyx fit --time time --event event', or as a curve's 'data' in a model.");
    }

    private static Table table(SurvivalData patients, String arm) {
        Table table = new Table("patients", "Reconstructed patients")
                .column("time", Table.Format.NUMBER)
                .column("event", Table.Format.COUNT)
                .column("arm", Table.Format.TEXT);
        for (int i = 0; i < patients.size(); i++) {
            table.row(patients.times()[i], patients.events()[i] ? 1 : 0, arm);
        }
        return table.asDetail();
    }

    private static Argument count(String name, String description) {
        return Argument.of(Kind.INTEGER, name, description)
                .within(Domain.POSITIVE)
                .optional();
    }

    private static Argument text(String name, String description, String fallback) {
        return Argument.of(Kind.TEXT, name, description).orElse(fallback);
    }
}
