package org.qalyx.api;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The description of one argument of a plug-in. Immutable; required unless made optional or given a default. */
public final class Argument {
    /** What the user writes, and the accessor of {@link Arguments} that returns it. Kinds may be added. */
    public enum Kind {
        /** A number or a formula of parameters; durations arrive in years: {@link Arguments#number}. */
        NUMBER,
        /** A whole number: {@link Arguments#integer}. */
        INTEGER,
        /** True or false: {@link Arguments#flag}. */
        FLAG,
        /** Text, perhaps one of {@link Argument#choices}: {@link Arguments#text}. */
        TEXT,
        /** One text or a list of them: {@link Arguments#texts}. */
        TEXTS,
        /** A list of numbers: {@link Arguments#numbers}. */
        NUMBERS,
        /** A mapping from names to numbers: {@link Arguments#namedNumbers}. */
        NAMED_NUMBERS,
        /** A mapping from names to texts or lists of texts: {@link Arguments#namedTexts}. */
        NAMED_TEXTS,
        /** Rows of numbers, all of one length: {@link Arguments#matrix}. */
        MATRIX,
        /** A data file, or the name of one of the model's tables: {@link Arguments#table}. */
        TABLE,
        /** Rows of numbers or a data file; {@link Arguments#isTable} tells which. */
        MATRIX_OR_TABLE,
        /** A {@code table.column}, as rows of key and value: {@link Arguments#matrix}. */
        COLUMN,
        /** A formula of time, or a curve standing for its hazard: {@link Arguments#trajectory}. */
        TRAJECTORY,
        /** A distribution of one number, written as a parameter is: {@link Arguments#distribution}. */
        DISTRIBUTION,
        /** Another plug-in, by its name alone or as a mapping with its arguments: {@link Arguments#plugin}. */
        PLUGIN,
        /** One plug-in or a list of them: {@link Arguments#plugins}. */
        PLUGINS,
        /** A mapping of further arguments: {@link Arguments#group}. */
        GROUP,
        /** A mapping from names to such groups: {@link Arguments#groups}. */
        NAMED_GROUPS,
        /** Anything; the plug-in checks it itself: {@link Arguments#setting}. */
        SETTING
    }

    /** The values that a number may take. */
    public enum Domain {
        REAL,
        POSITIVE,
        NON_NEGATIVE,
        PROBABILITY;

        public boolean contains(double value) {
            return Double.isFinite(value)
                    && switch (this) {
                        case REAL -> true;
                        case POSITIVE -> value > 0;
                        case NON_NEGATIVE -> value >= 0;
                        case PROBABILITY -> value >= 0 && value <= 1;
                    };
        }
    }

    private final Kind kind;
    private final String name;
    private final String description;
    private boolean required = true;
    private boolean positional;
    private @Nullable Object fallback;
    private Domain domain = Domain.REAL;
    private List<String> choices = List.of();
    private List<Argument> members = List.of();
    private @Nullable Class<? extends Plugin> pluginKind;

    private Argument(Kind kind, String name, String description) {
        this.kind = kind;
        this.name = name;
        this.description = description;
    }

    /** Describes an argument; the name is snake_case. */
    public static Argument of(Kind kind, String name, String description) {
        return new Argument(kind, name, description);
    }

    public static Argument number(String name, String description) {
        return of(Kind.NUMBER, name, description);
    }

    public static Argument positive(String name, String description) {
        return number(name, description).within(Domain.POSITIVE);
    }

    public static Argument choice(String name, String description, String... choices) {
        Argument argument = of(Kind.TEXT, name, description);
        argument.choices = List.of(choices);
        return argument;
    }

    public Argument optional() {
        Argument copy = copy();
        copy.required = false;
        return copy;
    }

    /** Makes a tool's command take this by position, after the first argument, which always is. */
    public Argument byPosition() {
        Argument copy = copy();
        copy.positional = true;
        return copy;
    }

    /** Gives a default: a number, a boolean, a text, or the name of a plug-in. */
    public Argument orElse(Object value) {
        Argument copy = optional();
        copy.fallback = value;
        return copy;
    }

    /** Restricts every number in the argument. The shell checks this in every draw. */
    public Argument within(Domain allowed) {
        Argument copy = copy();
        copy.domain = allowed;
        return copy;
    }

    /** Gives the arguments inside a {@code GROUP} or {@code NAMED_GROUPS}. */
    public Argument containing(Argument... arguments) {
        Argument copy = copy();
        copy.members = List.of(arguments);
        return copy;
    }

    /** Gives the extension point of a {@code PLUGIN} or {@code PLUGINS}. */
    public Argument providing(Class<? extends Plugin> extensionPoint) {
        Argument copy = copy();
        copy.pluginKind = extensionPoint;
        return copy;
    }

    public Kind kind() {
        return kind;
    }

    public String name() {
        return name;
    }

    public String description() {
        return description;
    }

    public boolean required() {
        return required;
    }

    public boolean positional() {
        return positional;
    }

    public Optional<Object> fallback() {
        return Optional.ofNullable(fallback);
    }

    public Domain domain() {
        return domain;
    }

    public List<String> choices() {
        return choices;
    }

    public List<Argument> members() {
        return members;
    }

    public Optional<Class<? extends Plugin>> pluginKind() {
        return Optional.ofNullable(pluginKind);
    }

    private Argument copy() {
        Argument copy = new Argument(kind, name, description);
        copy.required = required;
        copy.positional = positional;
        copy.fallback = fallback;
        copy.domain = domain;
        copy.choices = choices;
        copy.members = members;
        copy.pluginKind = pluginKind;
        return copy;
    }
}
