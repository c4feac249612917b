package org.qalyx.core.shell.runs;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Takes out of a text where its run's files lay, so that moving a model or adding a line to it changes no result. */
final class Places {
    private final Map<String, String> labels = new HashMap<>();
    private final Pattern names;

    Places(List<KeptFile> files) {
        files.forEach(file -> labels.put(file.name(), file.label()));
        names = Pattern.compile(labels.keySet().stream()
                .sorted(Comparator.comparing(String::length).reversed())
                .map(Pattern::quote)
                .collect(Collectors.joining("|", "(?<![\\w.])(", ")(?::[0-9]+:[0-9]+)?(?!\\w)")));
    }

    /** Compares two runs' results, passing over texts that differ only in such places. */
    static List<Difference> differences(
            Map<String, @Nullable Object> a, Places inA, Map<String, @Nullable Object> b, Places inB) {
        return Difference.between(a, b).stream()
                .filter(one -> !(one.a() instanceof String first
                        && one.b() instanceof String second
                        && inA.removeFrom(first).equals(inB.removeFrom(second))))
                .toList();
    }

    private String removeFrom(String text) {
        return names.matcher(text)
                .replaceAll(found -> Matcher.quoteReplacement(labels.getOrDefault(found.group(1), "")));
    }
}
