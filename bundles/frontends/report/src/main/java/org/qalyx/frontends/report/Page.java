package org.qalyx.frontends.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.qalyx.api.result.Chart;
import org.qalyx.api.result.Result;
import org.qalyx.api.result.Table;
import org.qalyx.core.source.results.ResultTree;

/** The body of a page as it is written: its sections, and the results that have been drawn so far. */
final class Page {
    private static final int DEEPEST_HEADING = 6;

    private final Html html = new Html();
    private final Html contents = new Html();
    private final Tables tables;
    private final Set<Object> drawn = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Set<Result> told = Collections.newSetFromMap(new IdentityHashMap<>());

    Page(Result top) {
        tables = new Tables(top);
    }

    Html html() {
        return html;
    }

    String contents() {
        return "<nav aria-label=\"Contents\">" + contents + "</nav>";
    }

    void section(String id, String title, Runnable body) {
        contents.element("a", title, "href", "#" + id);
        html.open("section", "id", id).element("h2", title);
        body.run();
        html.close("section").raw("\n");
    }

    /** Adds a section for what is left to draw of a result, if anything is. */
    void section(String id, String title, Result result) {
        if (hasMore(result)) {
            section(id, title, () -> tree(result, 3));
        }
    }

    boolean hasMore(Result top) {
        List<Result> all = new ArrayList<>();
        ResultTree.walk(top, (path, result) -> all.add(result));
        return all.stream().anyMatch(this::hasOwn);
    }

    /** Draws what is left of a result and of those inside it, whose headings start at a level. */
    void tree(Result top, int level) {
        List<List<String>> above = new ArrayList<>();
        ResultTree.walk(top, (path, result) -> {
            above.removeIf(heading -> heading.size() >= path.size()
                    || !path.subList(0, heading.size()).equals(heading));
            if (!path.isEmpty() && !result.title().isEmpty() && hasMore(result)) {
                html.element("h" + Math.min(DEEPEST_HEADING, level + above.size()), result.title());
                above.add(path);
            }
            own(result);
        });
    }

    /** Draws what is left of a result, without those inside it. */
    void own(Result result) {
        sentences(result);
        result.tables().stream().filter(table -> !table.isDetail()).forEach(this::table);
        charts(result.charts());
        result.tables().forEach(this::table);
    }

    boolean hasOwn(Result result) {
        return (!result.sentences().isEmpty() && !told.contains(result))
                || !drawn.containsAll(result.tables())
                || !drawn.containsAll(result.charts());
    }

    void sentences(Result result) {
        if (told.add(result)) {
            html.paragraphs(result.sentences());
        }
    }

    void table(Table table) {
        if (drawn.add(table)) {
            tables.write(table, table.isDetail(), html);
        }
    }

    /** Draws a table in the open, even if it is a detail. */
    void unfolded(Table table) {
        if (drawn.add(table)) {
            tables.write(table, false, html);
        }
    }

    void charts(List<Chart> charts) {
        List<Chart> left = charts.stream().filter(drawn::add).toList();
        if (!left.isEmpty()) {
            html.open("div", "class", "figures");
            left.forEach(chart -> Charts.write(chart, Map.of(), html));
            html.close("div");
        }
    }

    /** Leaves out a table or a chart whose twin is on the page. */
    void omit(Object twin) {
        drawn.add(twin);
    }
}
