package org.qalyx.tests.contracts;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.qalyx.api.analysis.Tool;
import org.qalyx.core.contracts.ContractKit;
import org.qalyx.core.contracts.Examples;
import org.qalyx.core.contracts.Finding;
import org.qalyx.core.model.Exporter;
import org.qalyx.core.model.ExtensionPoints;
import org.qalyx.core.shell.InstalledPlugin;
import org.qalyx.core.source.SiteLimits;
import org.qalyx.tests.ClassPathCatalogue;

/** The standard methods keep the contracts that plug-ins are held to. */
class BuiltInMethodsTests {
    private static final List<String> METHOD_TOOLS =
            List.of("fit", "new", "reconstruct", "schema", "synthesize", "voi");

    @Test
    void passEveryCheck() {
        List<InstalledPlugin> installed = new ClassPathCatalogue().installed();
        List<String> problems = new ArrayList<>();
        try (ContractKit kit = new ContractKit(installed, SiteLimits.defaults())) {
            for (InstalledPlugin plugin : installed) {
                // The other tools act on the installation or on stored runs, and have tests of their own.
                boolean exempt = plugin.kind() == Exporter.class
                        || (plugin.kind() == Tool.class && !METHOD_TOOLS.contains(plugin.name()));
                for (Finding found : kit.verify(plugin, Examples.NONE)) {
                    if (found.verdict() == Finding.Verdict.FAILED
                            || (found.verdict() == Finding.Verdict.NOT_CHECKED && !exempt)) {
                        problems.add(ExtensionPoints.label(plugin.kind()) + " " + plugin.name() + ": " + found);
                    }
                }
            }
        }
        assertTrue(installed.size() > 80);
        assertTrue(problems.isEmpty(), () -> String.join("\n", problems));
    }
}
