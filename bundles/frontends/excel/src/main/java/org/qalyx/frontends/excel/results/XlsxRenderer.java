package org.qalyx.frontends.excel.results;

import java.io.IOException;
import java.nio.file.Path;
import org.osgi.service.component.annotations.Component;
import org.qalyx.api.Signature;
import org.qalyx.api.analysis.Renderer;
import org.qalyx.api.analysis.Report;

/** Stores findings, warnings, provenance and every table in one workbook. */
@Component(property = "name=xlsx")
public final class XlsxRenderer implements Renderer {
    @Override
    public Signature signature() {
        return Signature.of(
                "Writes results.xlsx, with the findings, warnings, provenance and a sheet for every table.");
    }

    @Override
    public void render(Report report, Path directory) throws IOException {
        ResultsWorkbook.write(report.result(), directory.resolve("results.xlsx"), TableSheet.MOST_ROWS);
    }
}
