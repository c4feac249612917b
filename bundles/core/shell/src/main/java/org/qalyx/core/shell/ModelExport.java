package org.qalyx.core.shell;

import java.nio.file.Path;
import org.qalyx.api.Setting;
import org.qalyx.api.analysis.Simulation;
import org.qalyx.api.result.Result;
import org.qalyx.core.model.CompiledModel;
import org.qalyx.core.model.Exporter;

/** Checks a model, runs its base case, and has the exporter write both. */
final class ModelExport {
    private static final String FORMAT = "xlsx";

    private ModelExport() {}

    static Result export(Session session, ModelRequest request, Path file, boolean replace) {
        OutputFile output = new OutputFile(file, replace);
        Setting written = session.environment().sources().readModel(request.file());
        ModelView view = ModelView.compile(session, session.change(written, request));
        CompiledModel model = view.compiled();
        Exporter exporter = session.plugins().find(Exporter.class, FORMAT, Setting.of(FORMAT));
        exporter.check(model, session.limits());
        Simulation base = view.summarise(view.traceBaseCase());
        Result result = Reports.start(model.name()).put("name", model.name()).put("file", file.toString());
        ModelCheck.warnOfIdleOverrides(written, model, result);
        model.warnings().forEach(result::warn);
        base.warnings().forEach(result::warn);
        result.say("The workbook is " + file + ".");
        output.write(fresh -> exporter.export(session.environment(), model, base, fresh, result));
        return result;
    }
}
