package org.qalyx.frontends.report;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.osgi.service.component.annotations.Component;
import org.qalyx.api.Signature;
import org.qalyx.api.analysis.Renderer;
import org.qalyx.api.analysis.Report;

/** Stores a report as one page that needs no network. */
@Component(property = "name=html")
public final class HtmlRenderer implements Renderer {
    @Override
    public Signature signature() {
        return Signature.of(
                "Writes report.html: the decision, and every finding, table and chart, in one offline page.");
    }

    @Override
    public void render(Report report, Path directory) throws IOException {
        // Unlike writeString, getBytes accepts half a surrogate pair in a user's text.
        Files.write(directory.resolve("report.html"), page(report).getBytes(StandardCharsets.UTF_8));
    }

    static String page(Report report) throws IOException {
        Page page = new Page(report.result());
        new Outline(report, page).write();
        String style = Assets.style();
        List<String> scripts = Assets.scripts();
        String policy = "default-src 'none'; base-uri 'none'; form-action 'none'; img-src data:; style-src "
                + Assets.hash(style) + "; script-src "
                + scripts.stream().map(Assets::hash).collect(Collectors.joining(" "));
        String title =
                report.result().title().isEmpty() ? "Results" : report.result().title();
        Html html = new Html()
                .raw("<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n")
                .raw("<meta http-equiv=\"Content-Security-Policy\" content=\"" + policy + "\">\n")
                .open("meta", "name", "viewport", "content", "width=device-width, initial-scale=1")
                .open("link", "rel", "icon", "href", "data:,")
                .element("title", title)
                .raw("<style>" + style + "</style>\n</head>\n<body>\n<header>")
                .element("p", "Qalyx report", "class", "brand")
                .element("h1", title)
                .raw(page.contents())
                .close("header")
                .open("main")
                .raw("<noscript><p class=\"alert\">The charts need JavaScript, which is turned off.</p></noscript>")
                .raw(page.html().toString())
                .close("main")
                .raw(
                        "<footer><details><summary>Charts are drawn with Apache ECharts, under the Apache License 2.0</summary>")
                .element("pre", Assets.licences())
                .raw("</details></footer>\n");
        scripts.forEach(script -> html.raw("<script>" + script + "</script>\n"));
        return html.raw("</body>\n</html>\n").toString();
    }
}
