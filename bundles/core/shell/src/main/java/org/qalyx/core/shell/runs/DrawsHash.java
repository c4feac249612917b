package org.qalyx.core.shell.runs;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.util.HexFormat;
import org.qalyx.api.analysis.Report;
import org.qalyx.api.analysis.Simulation;
import org.qalyx.core.source.Sha256;

/** A hash of the totals in every draw, which the results hold only summaries of. It is empty if there are no draws. */
final class DrawsHash {
    private DrawsHash() {}

    static String of(Report report) {
        return report.simulation()
                .map(simulation -> {
                    MessageDigest digest = Sha256.start();
                    add(simulation, digest);
                    simulation.subgroups().values().forEach(subgroup -> add(subgroup, digest));
                    return HexFormat.of().formatHex(digest.digest());
                })
                .orElse("");
    }

    private static void add(Simulation simulation, MessageDigest digest) {
        for (int strategy = 0; strategy < simulation.strategies().size(); strategy++) {
            for (int outcome = 0; outcome < simulation.outcomes().size(); outcome++) {
                double[] totals = simulation.totals(strategy, outcome);
                ByteBuffer bytes = ByteBuffer.allocate(totals.length * Double.BYTES);
                bytes.asDoubleBuffer().put(totals);
                digest.update(bytes);
            }
        }
    }
}
