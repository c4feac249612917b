package org.qalyx.methods.synthesis;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.qalyx.api.Setting;

/** Names for components, which formulas must be able to use. */
final class Names {
    private Names() {}

    static String identifier(String text) {
        String name = text.replaceAll("[^A-Za-z0-9_]+", "_");
        return name.matches("[A-Za-z].*") ? name : "x" + name;
    }

    static void requireDistinct(List<String> names, Setting at) {
        Set<String> seen = new HashSet<>();
        for (String name : names) {
            if (!seen.add(name)) {
                throw at.fault(
                        "Two components would be called '" + name + "'.",
                        "Name each once, and make the names differ in their letters or digits.");
            }
        }
    }
}
