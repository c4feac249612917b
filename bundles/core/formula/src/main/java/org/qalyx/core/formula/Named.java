package org.qalyx.core.formula;

import java.util.List;
import org.qalyx.api.Setting;

/** A parameter or variable under its name. Only a graph that {@link Graph#keepNames keeps names} has these. */
public final class Named extends Node {
    /** What the name stands for. */
    public enum Role {
        PARAMETER,
        STATED_NUMBER,
        CALCULATION
    }

    private final String name;
    private final Role role;
    private final Node meaning;
    private final List<String> arm;

    /** The arm is the strategy and the subgroup for which it was first needed; either may be empty. */
    public Named(String name, Role role, Node meaning, List<String> arm, Setting entry) {
        super(List.of(name, entry.path()), List.of(meaning), Origin.of(entry));
        this.name = name;
        this.role = role;
        this.meaning = meaning;
        this.arm = arm;
    }

    public String name() {
        return name;
    }

    public Role role() {
        return role;
    }

    public Node meaning() {
        return meaning;
    }

    public List<String> arm() {
        return arm;
    }

    /** Tells whether this is a number of its own, as opposed to one computed from others. */
    public boolean isGiven() {
        return role != Role.CALCULATION && (meaning instanceof Constant || meaning instanceof Input);
    }

    @Override
    protected double compute(Point point) {
        return point.value(meaning);
    }

    @Override
    protected double slope(Point point) {
        return meaning.slope(point);
    }
}
