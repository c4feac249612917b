package org.qalyx.frontends.excel.results;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.qalyx.api.result.Result;
import org.qalyx.core.source.results.ResultTree;

/** A part of a report, under the titles that lead to it. */
record Section(String heading, Result result) {
    static List<Section> of(Result top) {
        List<Section> sections = new ArrayList<>();
        Map<List<String>, String> titles = new HashMap<>();
        ResultTree.walk(top, (path, result) -> {
            if (!result.title().isEmpty()) {
                titles.put(path, result.title());
            }
            if (!result.sentences().isEmpty() || !result.tables().isEmpty()) {
                String heading = IntStream.rangeClosed(1, path.size())
                        .mapToObj(depth -> titles.getOrDefault(path.subList(0, depth), ""))
                        .filter(title -> !title.isEmpty())
                        .collect(Collectors.joining(" / "));
                sections.add(new Section(heading, result));
            }
        });
        return sections;
    }
}
