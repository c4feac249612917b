package org.qalyx.methods.synthesis;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.qalyx.api.Argument;
import org.qalyx.api.Arguments;
import org.qalyx.api.Signature;
import org.qalyx.api.analysis.Context;
import org.qalyx.api.analysis.Tool;
import org.qalyx.api.result.Result;
import org.qalyx.api.result.Table;
import org.qalyx.api.synthesis.SynthesisMethod;

/** The command that pools a table of studies. */
@Component(property = "name=synthesize")
public final class SynthesizeTool implements Tool {
    @Override
    public Signature signature() {
        List<Argument> all = Inputs.arguments();
        // Declared here too so that it is an option; the method reads it.
        all.add(InverseVariance.KNAPP_HARTUNG);
        return new Signature("Pools studies: meta-analysis, meta-regression and networks.", all);
    }

    @Override
    public boolean onlyComputes() {
        return true;
    }

    @Override
    public Result run(Arguments arguments, Context context) {
        if (InverseVariance.adjusts(arguments)
                && !InverseVariance.adjusts(
                        arguments.plugin("method", SynthesisMethod.class).arguments())) {
            throw arguments.fault(
                    "knapp_hartung",
                    "The Knapp-Hartung adjustment does not reach this method.",
                    "Choose reml or dersimonian-laird by name alone, or put 'knapp_hartung: true' inside the method's braces.");
        }
        Result result = new Result("Synthesis of " + arguments.table("data").name());
        List<String> lines = PasteBlock.lines(
                arguments, Pooling.run(arguments, context, result).studies());
        Table paste = new Table("paste_parameters", "").column("Paste under 'parameters:'", Table.Format.TEXT);
        lines.forEach(paste::row);
        return result.put("paste", String.join("\n", lines) + "\n").add(paste);
    }
}
