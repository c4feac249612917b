package org.qalyx.frontends.plugins.scaffold;

import java.util.Map;
import java.util.regex.Pattern;
import org.qalyx.api.Plugin;
import org.qalyx.api.Plugins;
import org.qalyx.api.Setting;
import org.qalyx.api.analysis.Tool;
import org.qalyx.api.formula.FormulaFunction;
import org.qalyx.core.model.ExtensionPoints;

/** Refuses a name under which the new plug-in could not be built or selected. */
final class PluginName {
    private static final Pattern KEBAB_CASE = Pattern.compile("[a-z][a-z0-9]*(-[a-z0-9]+)*");
    private static final int LONGEST = 60;
    /** Nothing, in YAML, and the devices after which Windows lets no folder be named. */
    private static final Pattern UNUSABLE = Pattern.compile("null|con|prn|aux|nul|com[0-9]|lpt[0-9]");
    /** Words of the command line and of the formula language, which would hide a plug-in. */
    private static final Map<Class<? extends Plugin>, Pattern> RESERVED = Map.of(
            Tool.class, Pattern.compile("run|check|explain|export|reproduce|diff|serve|help|plugins(-.*)?"),
            FormulaFunction.class,
                    Pattern.compile("if|lookup|survival|hazard|probability|cycle-mean|and|or|not|true|false"));

    private PluginName() {}

    static String checked(Setting given, Template template, Plugins installed) {
        String name = given.text();
        if (name.length() > LONGEST) {
            throw given.fault("The name has more than " + LONGEST + " characters.", "Shorten it.");
        }
        if (!KEBAB_CASE.matcher(name).matches()) {
            throw given.fault(
                    "'" + name + "' cannot name a plug-in.",
                    "Start with a letter, and use small letters, digits and single hyphens, as in 'slow-waning'.");
        }
        if (UNUSABLE.matcher(name).matches()
                || RESERVED.getOrDefault(template.point(), UNUSABLE)
                        .matcher(name)
                        .matches()) {
            throw given.fault("The name '" + name + "' is reserved.", "Choose another.");
        }
        if (installed.names(template.point()).contains(name)) {
            throw given.fault(
                    "The " + ExtensionPoints.label(template.point()) + " '" + name + "' is already installed.",
                    "Choose another name, such as 'our-" + name + "'.");
        }
        return name;
    }
}
