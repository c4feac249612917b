package org.qalyx.frontends.excel.cells;

import java.math.BigDecimal;
import org.qalyx.core.formula.Operator;

/** Writes numbers and operators as spreadsheets read them, where -2^2 is 4 and a^b^c starts from the left. */
public final class Spelling {
    /** Spreadsheets have no infinity. A hazard of this size leaves nobody, and outweighs any that competes with it. */
    public static final double INFINITE = 1e30;

    private static final int COMPARISON = 0;
    private static final int SUM = 1;
    private static final int PRODUCT = 2;
    private static final int POWER = 3;
    private static final int ATOM = 4;
    private static final double LEAST_PLAIN = 1e-7;
    private static final double MOST_PLAIN = 1e15;

    private Spelling() {}

    public static String number(double value) {
        if (Double.isNaN(value)) {
            return "NA()";
        }
        double size = Math.abs(bounded(value));
        if (size < Double.MIN_NORMAL) {
            return "0";
        }
        BigDecimal digits = BigDecimal.valueOf(bounded(value)).stripTrailingZeros();
        return size >= LEAST_PLAIN && size < MOST_PLAIN ? digits.toPlainString() : Double.toString(bounded(value));
    }

    /** Returns a formula in brackets, unless it is safe beside any operator. */
    public static String operand(String text) {
        return within(text, ATOM);
    }

    static double bounded(double value) {
        return Double.isInfinite(value) ? Math.copySign(INFINITE, value) : value;
    }

    static String binary(Operator operator, String left, String right) {
        return switch (operator) {
            case PLUS -> left + "+" + within(right, PRODUCT);
            case MINUS -> left.equals("0") ? "-" + operand(right) : left + "-" + within(right, PRODUCT);
            case TIMES, DIVIDE -> within(left, PRODUCT) + operator.symbol() + within(right, POWER);
            case POWER -> operand(left) + "^" + operand(right);
            case EQUAL -> "IF(" + left + "=" + right + ",1,0)";
            case UNEQUAL -> right.equals("0") && isTest(left) ? left : "IF(" + left + "<>" + right + ",1,0)";
            default -> "IF(" + left + operator.symbol() + right + ",1,0)";
        };
    }

    static String choice(String condition, String whenTrue, String whenFalse) {
        String test = isTest(condition)
                ? condition.substring("IF(".length(), condition.length() - ",1,0)".length())
                : condition + "<>0";
        return "IF(" + test + "," + whenTrue + "," + whenFalse + ")";
    }

    /** Returns how deeply brackets are nested. */
    static int depth(String text) {
        int depth = 0;
        int deepest = 0;
        for (int i = 0; i < text.length(); i++) {
            depth += text.charAt(i) == '(' ? 1 : text.charAt(i) == ')' ? -1 : 0;
            deepest = Math.max(deepest, depth);
        }
        return deepest;
    }

    private static boolean isTest(String text) {
        return text.startsWith("IF(") && text.endsWith(",1,0)") && loosest(text) == ATOM;
    }

    private static String within(String text, int binding) {
        return loosest(text) >= binding ? text : "(" + text + ")";
    }

    /** Finds the loosest operator outside all brackets and quoted names of sheets. */
    private static int loosest(String text) {
        int loosest = ATOM;
        int depth = 0;
        boolean quoted = false;
        for (int i = 0; i < text.length(); i++) {
            char symbol = text.charAt(i);
            quoted ^= symbol == '\'';
            if (!quoted) {
                depth += symbol == '(' ? 1 : symbol == ')' ? -1 : 0;
                loosest = depth == 0 ? Math.min(loosest, binding(symbol)) : loosest;
            }
        }
        return loosest;
    }

    private static int binding(char symbol) {
        return switch (symbol) {
            case '<', '>', '=' -> COMPARISON;
            case '+', '-' -> SUM;
            case '*', '/' -> PRODUCT;
            case '^' -> POWER;
            default -> ATOM;
        };
    }
}
