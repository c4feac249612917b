package org.qalyx.frontends.excel.cells;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.qalyx.api.engine.Clock;
import org.qalyx.core.formula.Constant;
import org.qalyx.core.formula.Form;
import org.qalyx.core.formula.Named;
import org.qalyx.core.formula.Node;
import org.qalyx.core.formula.Operator;
import org.qalyx.core.formula.Point;
import org.qalyx.core.model.TracedModel;

/** Turns the nodes of the graph into steps. */
final class Steps {
    static final Step.Writing SAME = (operands, moment, point) -> operands.get(0);

    /** Spreadsheets compare to 15 digits, so they may take numbers as close as this for equal. */
    private static final double TIE = 2e-14;

    private final Map<Node, Step> known = new HashMap<>();
    private final TableSheet tables;
    private final CurveSteps curves;

    Steps(TracedModel model, TableSheet tables) {
        this.tables = tables;
        this.curves = new CurveSteps(model, this, tables);
    }

    Step of(Node node) {
        Step step = known.get(node);
        if (step == null) {
            step = convert(node);
            known.put(node, step);
        }
        return step;
    }

    private Step convert(Node node) {
        if (node instanceof Named named) {
            return live(node, named.isGiven() ? List.of() : List.of(named.meaning()), SAME);
        }
        if (node instanceof Constant constant) {
            String number = Spelling.number(constant.value());
            return live(node, List.of(), (parts, moment, point) -> number);
        }
        Form form = node.form();
        if (form instanceof Form.Time time) {
            return live(
                    node,
                    List.of(),
                    (parts, moment, point) -> time.clock() == Clock.MODEL ? moment.timeCell() : moment.stateTimeCell());
        }
        if (form instanceof Form.Cycle cycle) {
            String rest = "/" + Spelling.number(cycle.length()) + "+" + Spelling.number(cycle.slack()) + ")+1";
            return live(
                    node,
                    List.of(cycle.time()),
                    (parts, moment, point) -> "INT(" + Spelling.operand(parts.get(0)) + rest);
        }
        if (form instanceof Form.Binary binary) {
            return live(
                    node,
                    List.of(binary.left(), binary.right()),
                    (parts, moment, point) -> binary(binary, parts.get(0), parts.get(1), point));
        }
        if (form instanceof Form.Either either) {
            return live(
                    node,
                    List.of(either.condition(), either.whenTrue(), either.whenFalse()),
                    (parts, moment, point) -> Spelling.choice(parts.get(0), parts.get(1), parts.get(2)));
        }
        if (form instanceof Form.Row row) {
            return live(
                    node,
                    List.of(row.key()),
                    (parts, moment, point) -> tables.lookup(row.column(), Spelling.operand(parts.get(0))));
        }
        if (form instanceof Form.Probability probability) {
            return live(
                    node,
                    List.of(probability.rise()),
                    (parts, moment, point) ->
                            (probability.ofEvent() ? "1-" : "") + "EXP(-" + Spelling.operand(parts.get(0)) + ")");
        }
        if (form instanceof Form.Call call) {
            return call(node, call);
        }
        return form instanceof Form.Rise rise ? rise(node, rise) : pasted(node);
    }

    private Step call(Node node, Form.Call call) {
        if (call.function()
                .spreadsheet(Collections.nCopies(call.arguments().size(), "A1"))
                .isEmpty()) {
            return pasted(node);
        }
        return live(
                node,
                call.arguments(),
                (parts, moment, point) -> call.function()
                        .spreadsheet(parts.stream().map(Spelling::operand).toList())
                        .orElseThrow());
    }

    private Step rise(Node node, Form.Rise rise) {
        Step end = curves.level(rise.curve(), of(rise.to()));
        if (end.writing.isEmpty()) {
            return pasted(node);
        }
        if (Constant.is(rise.from(), 0)) {
            return new Step(
                    List.of(end),
                    List.of(node),
                    point -> point.value(node),
                    Optional.of((parts, moment, point) -> parts.get(0)));
        }
        return new Step(
                List.of(end, curves.level(rise.curve(), of(rise.from()))),
                List.of(node),
                point -> point.value(node),
                Optional.of((parts, moment, point) -> Spelling.binary(Operator.MINUS, parts.get(0), parts.get(1))));
    }

    private static String binary(Form.Binary binary, String left, String right, Point point) {
        Operator operator = binary.operator();
        if (operator != Operator.POWER && !operator.compares()) {
            return Spelling.binary(operator, left, right);
        }
        double a = point.value(binary.left());
        double b = point.value(binary.right());
        if (operator == Operator.POWER) {
            String power = Spelling.binary(operator, left, right);
            // Excel has no value for 0^0.
            return a == 0 && b == 0 ? "IF(" + right + "=0,1," + power + ")" : power;
        }
        if (a == b || !(Math.abs(a - b) < TIE * Math.abs(a))) {
            return Spelling.binary(operator, left, right);
        }
        // The sides differ by rounding alone, so a tie must fall on the side that the engine takes.
        return switch (operator) {
            case LESS, AT_MOST -> Spelling.binary(a < b ? Operator.AT_MOST : Operator.LESS, left, right);
            case GREATER, AT_LEAST -> Spelling.binary(a > b ? Operator.AT_LEAST : Operator.GREATER, left, right);
            // No spreadsheet can tell the sides apart, even by subtracting, and a change to either leaves them unequal.
            default -> operator == Operator.UNEQUAL ? "1" : "0";
        };
    }

    private Step live(Node node, List<Node> operands, Step.Writing writing) {
        List<Step> steps = new ArrayList<>();
        for (Node operand : operands) {
            steps.add(of(operand));
        }
        return new Step(steps, List.of(node), point -> point.value(node), Optional.of(writing));
    }

    private static Step pasted(Node node) {
        return new Step(List.of(), List.of(node), point -> point.value(node), Optional.empty());
    }
}
