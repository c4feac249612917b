package org.qalyx.benchmarks;

import java.nio.file.Path;
import java.util.List;

/** How time changes with threads and with the size of the work. */
final class Scaling {
    private static final double SECONDS_A_PAIR = 20;

    private Scaling() {}

    static void print() {
        Path hip = Setup.model("hip");
        int draws = Setup.size(100_000);
        int patients = Setup.size(1000);
        Markdown.table(
                "Scaling: warm, one thread unless stated", "A against B", "A: median ms (range; runs)", "B", "A / B");
        compare(
                Markdown.text("Draws: %,d against %,d of hip", 10 * draws, draws),
                InProcess.psa(hip, 10 * draws, 1),
                InProcess.psa(hip, draws, 1));
        compare(
                Markdown.text("Threads: 1 against 2, %,d draws of hip", 10 * draws),
                InProcess.psa(hip, 10 * draws, 1),
                InProcess.psa(hip, 10 * draws, 2));
        compare("Cycles: 2,000 against 200, 10 states", sparse(10, 2000), sparse(10, 200));
        compare("Sparse states: 200 against 20, 200 cycles", sparse(200, 200), sparse(20, 200));
        compare(
                Markdown.text("Patients: %,d against %,d a draw of hip-continuous", 10 * patients, patients),
                continuous(10 * patients, 1),
                continuous(patients, 1));
        compare(
                Markdown.text("Threads: 1 against 2, %,d patients a draw", 5 * patients),
                continuous(5 * patients, 1),
                continuous(5 * patients, 2));

        Markdown.table("Time in state, in a heap of 512 MB", "Whole command", "Median ms (range; runs)");
        int few = Setup.size(100);
        Runnable command = WholeCommands.command("-Xmx512m", "run", "time-in-state", "analyses.psa.draws=" + few);
        Markdown.row(
                "2,000 weekly cycles, two states with clocks, " + few + " draws",
                Timing.cold(1, command).milliseconds());
    }

    private static void compare(String title, Runnable a, Runnable b) {
        List<Timing> pair = Timing.warm(SECONDS_A_PAIR, a, b);
        Markdown.row(
                title,
                pair.get(0).milliseconds(),
                pair.get(1).milliseconds(),
                Markdown.text("%.2f", pair.get(0).median() / pair.get(1).median()));
    }

    private static Runnable continuous(int patients, int threads) {
        return InProcess.psa(Setup.model("hip-continuous"), Setup.size(400), threads, "structure.patients=" + patients);
    }

    /** Each living state has three exits, one of which jumps, so that all are occupied within a few cycles. */
    private static Runnable sparse(int states, int cycles) {
        StringBuilder model = new StringBuilder(Markdown.text("""
                format: 1
                name: A sparse cohort with invented inputs
                horizon: %d weeks
                outcomes: {cost: {discount: 0.035}, qaly: {discount: 0.035}}
                decision: {threshold: 20000}
                strategies: {usual: {effect: 1, price: 0}, new: {effect: rr, price: 500}}
                parameters:
                  p_move: {distribution: beta, events: 20, n: 200}
                  rr: {distribution: lognormal, median: 0.7, ci: [0.5, 0.98]}
                variables: {p_death: 0.0005 * (1 + time / 10)}
                structure:
                  type: markov
                  cycle: 1 week
                  start: s0
                  states:
                    dead: {}
                """, cycles));
        int living = states - 1;
        for (int i = 0; i < living; i++) {
            int next = (i + 1) % living;
            int jump = (i + 2 + i % (living - 2)) % living;
            model.append(Markdown.text(
                    "    s%d: {per_year: {cost: price + %d, qaly: 0.8}, to: {s%d: p_move * effect, s%d: 0.02, dead: p_death}}\n",
                    i, i, next, jump));
        }
        return InProcess.psa(Setup.write("sparse-" + states + "-" + cycles + ".yaml", model), Setup.size(2000), 1);
    }
}
