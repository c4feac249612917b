package org.qalyx.core.source;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.qalyx.api.Fault;
import org.qalyx.api.Location;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.reader.ReaderException;
import org.yaml.snakeyaml.reader.StreamReader;

/** Puts the parser's complaints into plain words. */
final class YamlSyntax {
    /** Advice for the complaints that contain a phrase. Some are best shown where the unfinished thing began. */
    private record Advice(String phrase, boolean atStart, String cause, String remedy) {}

    private static final String ALIGN =
            "Start the entries of one level in the same column, and write each as 'key: value'.";
    private static final List<Advice> ADVICE = List.of(
            new Advice("(TAB)", false, "There is a tab here, which YAML does not allow.", "Replace it with spaces."),
            new Advice(
                    "cannot start any token",
                    false,
                    "A value cannot start with this character.",
                    "Put the value in quotes."),
            new Advice(
                    "escape",
                    false,
                    "Inside double quotes a backslash has a special meaning.",
                    "Use single quotes, or write '/' in file names."),
            new Advice("quoted scalar", true, "The quotes that open here are never closed.", "Add the closing quote."),
            new Advice(
                    "mapping values are not allowed",
                    false,
                    "This colon is not expected.",
                    "If it is part of a text, put the text in quotes. Otherwise check the indentation, and that the line above has a colon and a space after its key."),
            new Advice(
                    "could not find expected ':'",
                    true,
                    "This line is not a 'key: value' entry.",
                    "Put a colon and a space after the key."),
            new Advice(
                    "flow mapping",
                    true,
                    "The '{' here is not closed, or a comma is missing inside it.",
                    "Separate the entries with commas and end with '}'. A text with brackets, a colon or a question mark needs quotes."),
            new Advice(
                    "flow sequence",
                    true,
                    "The '[' here is not closed, or a comma is missing inside it.",
                    "Separate the items with commas and end with ']'. A text with brackets, a colon or a question mark needs quotes."),
            new Advice(
                    "flow node",
                    false,
                    "A value is missing here, or a bracket before it is not closed.",
                    "Add the value or the closing bracket, or remove the extra comma."),
            new Advice(
                    "scanning an a",
                    true,
                    "YAML takes a value that starts with '*' or '&' as a reference to another entry.",
                    "Put the value in quotes."),
            new Advice(
                    "block scalar",
                    true,
                    "YAML takes a value that starts with '>' or '|' as a text on the lines below.",
                    "Put the value in quotes."),
            new Advice(
                    "sequence entries are not allowed",
                    false,
                    "A '-' followed by a space starts a list item, which cannot stand here.",
                    "Start the item on a new line, or for a negative number remove the space."),
            new Advice(
                    "<block end>",
                    false,
                    "This does not line up with the entries above it, or follows a value that has already ended.",
                    ALIGN + " Quotes go around a whole value."),
            new Advice("<document start>", false, "This does not belong to the entries above it.", ALIGN));

    private YamlSyntax() {}

    static Fault explain(IOException failure, @Nullable Event last, YamlText text) {
        if (failure.getCause() instanceof MarkedYAMLException marked) {
            return explain(marked, text);
        }
        if (failure.getCause() instanceof ReaderException) {
            int index = (int) text.text()
                    .codePoints()
                    .takeWhile(StreamReader::isPrintable)
                    .count();
            return new Fault(
                    text.at(index),
                    "",
                    "There is an invisible control character here.",
                    "Delete it, or type the line again.");
        }
        Location at = last == null ? text.start() : text.at(last.getStartMark());
        if (String.valueOf(failure.getMessage()).contains("field name")) {
            return new Fault(
                    at,
                    "",
                    "A key must be a plain name, not a list, a mapping or an alias.",
                    "Write 'name: value', and check for doubled brackets.");
        }
        return new Fault(
                at,
                "",
                "This value cannot be read as YAML.",
                "Remove any tag that starts with '!', or put the value in quotes.");
    }

    private static Fault explain(MarkedYAMLException failure, YamlText text) {
        Mark problem = failure.getProblemMark();
        String complaint = failure.getContext() + " " + failure.getProblem();
        for (Advice advice : ADVICE) {
            if (complaint.contains(advice.phrase())) {
                Mark mark = advice.atStart() && failure.getContextMark() != null ? failure.getContextMark() : problem;
                Location end = text.at(problem);
                String reached = advice.phrase().startsWith("flow") && !end.equals(text.at(mark))
                        ? " The reading stopped at line " + end.line() + ", column " + end.column() + "."
                        : "";
                return new Fault(text.at(mark), "", advice.cause() + reached, advice.remedy());
            }
        }
        return new Fault(
                text.at(problem),
                "",
                "This is not valid YAML (" + failure.getProblem() + ").",
                "Check the indentation and the brackets, and put unusual text in quotes.");
    }
}
