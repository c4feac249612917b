package org.qalyx.frontends.excel.export;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.qalyx.api.Arguments;
import org.qalyx.api.Limits;
import org.qalyx.api.Setting;
import org.qalyx.api.Signature;
import org.qalyx.api.analysis.Simulation;
import org.qalyx.api.result.Result;
import org.qalyx.core.model.CompiledModel;
import org.qalyx.core.model.Environment;
import org.qalyx.core.model.Exporter;
import org.qalyx.core.model.TracedModel;
import org.qalyx.core.workbook.Addresses;
import org.qalyx.core.workbook.SheetWriter;
import org.qalyx.core.workbook.WorkbookWriter;
import org.qalyx.frontends.excel.cells.Cells;

/** Writes a cohort model as a workbook with live formulas. */
@Component(property = "name=xlsx")
public final class WorkbookExporter implements Exporter {
    @Override
    public Signature signature() {
        return Signature.of("A workbook with live formulas, for 'qalyx export'.");
    }

    @Override
    public void check(CompiledModel model, Limits limits) {
        Setting type = model.source().get("structure").get("type");
        if (!ArmSheet.TYPES.contains(type.text())) {
            throw type.fault(
                    "A model of type '" + type.text() + "' cannot be written as a workbook. Only these can: "
                            + String.join(", ", ArmSheet.TYPES) + ".",
                    "If it needs no patient attributes, export it with --set structure.type=markov. For its results as a workbook, use 'qalyx run' with --out.");
        }
        double traces = (double) model.anyEngine().times().length
                * model.anyEngine().states().size()
                * model.strategies().size()
                * model.subgroups().size();
        limits.require(
                "export_cells",
                traces + ResultsSheet.cells(model),
                model.source().get("structure"));
    }

    @Override
    public void export(Environment environment, CompiledModel model, Simulation base, Path file, Result into)
            throws IOException {
        TracedModel traced = TracedModel.compile(environment, model.source());
        try (WorkbookWriter book = new WorkbookWriter(file)) {
            SheetWriter results = book.sheet("Results");
            NotesSheet notes = new NotesSheet(book.sheet("Notes"));
            Cells cells = new Cells(traced, book);
            Settings settings = new Settings(traced, cells);
            List<List<ArmSheet>> bySubgroup = plan(traced, book, cells, settings);
            List<ArmSheet> arms = bySubgroup.stream().flatMap(List::stream).toList();
            requireRoom(model, arms, environment.limits());
            arms.forEach(ArmSheet::write);
            new ResultsSheet(results, book.sheet("Frontier"), model, settings, bySubgroup).write(base);
            cells.finish();
            notes.write(model, arms, cells.deadInputs(), into);
            book.finish();
        }
    }

    private static List<List<ArmSheet>> plan(TracedModel traced, WorkbookWriter book, Cells cells, Settings settings) {
        Arguments structure = traced.structure().arguments();
        return traced.compiled().subgroups().stream()
                .map(group -> traced.compiled().strategies().stream()
                        .map(strategy -> {
                            String title = strategy + (group.name().isEmpty() ? "" : ", " + group.name());
                            return new ArmSheet(
                                    book.sheet(title),
                                    title,
                                    structure,
                                    traced.scope(group.name(), strategy),
                                    cells,
                                    settings);
                        })
                        .toList())
                .toList();
    }

    private static void requireRoom(CompiledModel model, List<ArmSheet> arms, Limits limits) {
        Setting structure = model.source().get("structure");
        String fewer =
                "Use longer cycles or a shorter horizon: a state in which time in state matters needs columns for every cycle of a stay.";
        long cells = arms.stream().mapToLong(arm -> arm.grid.cells()).sum() + (long) ResultsSheet.cells(model);
        if (cells > limits.get("export_cells")) {
            throw structure.fault(
                    "The workbook would need " + cells + " cells, and the limit 'export_cells' is "
                            + limits.get("export_cells") + ".",
                    fewer + " Or raise the limit in config/limits.properties.");
        }
        int columns = arms.stream().mapToInt(arm -> arm.grid.columns()).max().orElse(0);
        if (columns > Addresses.COLUMNS) {
            throw structure.fault(
                    "A strategy's sheet would need " + columns + " columns, and Excel has " + Addresses.COLUMNS + ".",
                    fewer);
        }
    }
}
