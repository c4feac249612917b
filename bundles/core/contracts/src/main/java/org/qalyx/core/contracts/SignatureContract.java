package org.qalyx.core.contracts;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.qalyx.api.Argument;
import org.qalyx.api.Plugin;
import org.qalyx.api.Signature;
import org.qalyx.api.analysis.Tool;
import org.qalyx.api.formula.FormulaFunction;
import org.qalyx.core.model.ExtensionPoints;
import org.qalyx.core.shell.InstalledPlugin;

/** What every plug-in owes: a name and a signature from which listings, options and messages can be made. */
final class SignatureContract {
    static final String SNAKE_CASE = "[a-z][a-z0-9]*(_[a-z0-9]+)*";

    private SignatureContract() {}

    static void check(InstalledPlugin subject, Plugin plugin) {
        Stop.require(
                subject.name().matches(SNAKE_CASE.replace('_', '-')),
                "The name '%s' is not in kebab-case, as 'my-method' is.",
                subject.name());
        Signature signature = plugin.signature();
        Stop.require(!signature.summary().isBlank(), "The summary is empty. Say in one sentence what the method does.");
        check(signature.arguments());
        for (Argument argument : signature.arguments()) {
            if (subject.kind() == FormulaFunction.class) {
                Stop.require(
                        argument.kind() == Argument.Kind.NUMBER,
                        "The argument '%s' of a function must be a number.",
                        argument.name());
            } else if (subject.kind() != Tool.class) {
                Stop.require(
                        !argument.name().equals(ExtensionPoints.selector(subject.kind())),
                        "The argument '%s' has the name of the key that selects the plug-in. Rename it.",
                        argument.name());
            }
        }
    }

    /** Versions of one bundle may share a name. */
    static void requireOwnName(InstalledPlugin subject, List<InstalledPlugin> installed) {
        for (InstalledPlugin other : installed) {
            Stop.require(
                    other.kind() != subject.kind()
                            || !other.name().equals(subject.name())
                            || other.bundle().equals(subject.bundle()),
                    "The bundle %s also provides '%s'. Choose another name.",
                    other.bundle(),
                    subject.name());
        }
    }

    private static void check(List<Argument> arguments) {
        Set<String> seen = new HashSet<>();
        for (Argument argument : arguments) {
            String name = argument.name();
            Argument.Kind kind = argument.kind();
            Stop.require(name.matches(SNAKE_CASE), "The argument '%s' is not in snake_case, as 'half_life' is.", name);
            Stop.require(seen.add(name), "The argument '%s' is listed twice.", name);
            Stop.require(!argument.description().isBlank(), "The argument '%s' has no description.", name);
            Stop.require(
                    (kind != Argument.Kind.PLUGIN && kind != Argument.Kind.PLUGINS)
                            || argument.pluginKind()
                                    .filter(ExtensionPoints.all()::contains)
                                    .isPresent(),
                    "The argument '%s' does not name an extension point. Use Argument.providing.",
                    name);
            Stop.require(
                    (kind != Argument.Kind.GROUP && kind != Argument.Kind.NAMED_GROUPS)
                            || !argument.members().isEmpty(),
                    "The group '%s' is empty. Use Argument.containing.",
                    name);
            argument.fallback()
                    .ifPresent(value -> Stop.require(
                            allows(argument, value),
                            "The default of '%s', %s, is not a value that it allows.",
                            name,
                            value));
            check(argument.members());
        }
    }

    private static boolean allows(Argument argument, Object value) {
        return switch (argument.kind()) {
            case FLAG -> List.of("true", "false").contains(value.toString());
            case TEXT -> argument.choices().isEmpty() || argument.choices().contains(value.toString());
            // A text may be a formula or a duration, which the shell checks when it binds it.
            case NUMBER, INTEGER ->
                value instanceof String
                        || (value instanceof Number number
                                && argument.domain().contains(number.doubleValue())
                                && (argument.kind() == Argument.Kind.NUMBER || number.doubleValue() % 1 == 0));
            default -> true;
        };
    }
}
