package org.qalyx.benchmarks;

import java.util.Locale;

/** Prints tables row by row, so that a long section shows its progress. */
final class Markdown {
    private Markdown() {}

    static void table(String title, String... headings) {
        System.out.printf(
                "%n## %s%n%nJava %s, %s, %d processors.%s%n%n",
                title,
                Runtime.version(),
                System.getProperty("os.arch"),
                Runtime.getRuntime().availableProcessors(),
                Setup.SMOKE ? " Smoke test: the figures mean nothing." : "");
        row(headings);
        System.out.println("|" + " --- |".repeat(headings.length));
    }

    static void row(String... cells) {
        System.out.println("| " + String.join(" | ", cells) + " |");
    }

    static String text(String format, Object... values) {
        return String.format(Locale.ROOT, format, values);
    }
}
