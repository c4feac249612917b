package org.qalyx.frontends.cli;

import java.util.ArrayList;
import java.util.List;
import org.qalyx.api.result.Result;
import org.qalyx.core.source.results.ResultTree;

/** Lays out a result for people: titles, findings, and the tables that are not details. */
final class ResultText {
    private static final int LONGEST_PROSE = 100;

    private record Heading(List<String> path, String title) {}

    private final int width;
    private final List<String> blocks = new ArrayList<>();
    /** Titles are held back until there is something to show under them. */
    private final List<Heading> waiting = new ArrayList<>();

    private ResultText(int width) {
        this.width = width;
    }

    static String of(Result result, int width) {
        ResultText text = new ResultText(width);
        // A run's description of its model is made of charts and long tables, which only files can show.
        List<String> hidden =
                result.values().containsKey("base_case") ? List.of("provenance", "model") : List.of("provenance");
        ResultTree.walk(result, (path, part) -> {
            if (path.isEmpty() || !hidden.contains(path.get(0))) {
                text.add(path, part);
            }
        });
        return String.join("\n", text.blocks);
    }

    private void add(List<String> path, Result result) {

        waiting.removeIf(heading -> heading.path().size() >= path.size()
                || !path.subList(0, heading.path().size()).equals(heading.path()));
        if (!result.title().isEmpty()) {
            waiting.add(new Heading(path, Text.safe(result.title())));
        }
        if (!result.sentences().isEmpty()) {
            show(result.sentences().stream()
                    .flatMap(sentence -> Text.wrap(Text.safe(sentence), Math.min(width, LONGEST_PROSE)).stream())
                    .toList());
        }
        result.tables().stream()
                .filter(table -> !table.isDetail())
                .forEach(table -> show(TableText.lines(table, width)));
    }

    private void show(List<String> lines) {
        for (Heading heading : waiting) {
            String rule = (heading.path().isEmpty() ? "=" : "-").repeat(Math.min(width, Text.width(heading.title())));
            blocks.add(heading.title() + "\n" + rule + "\n");
        }
        waiting.clear();
        blocks.add(String.join("\n", lines) + "\n");
    }
}
