package org.qalyx.benchmarks;

import java.nio.file.Path;

/** Runs one section of the benchmarks. The script {@code benchmarks/run} starts it and checks its arguments. */
public final class Main {
    private Main() {}

    public static void main(String[] args) throws Exception {
        switch (args[0]) {
            case "kernels" -> Kernels.print();
            case "workloads" ->
                Workloads.print(
                        args.length > 1 ? new Trial(Path.of(args[1]), args[2], args[3], args[4]) : Trial.simulated());
            case "scaling" -> Scaling.print();
            case "commands" -> WholeCommands.print();
            default -> throw new IllegalArgumentException("There is no section " + args[0]);
        }
    }
}
