package org.qalyx.core.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.qalyx.api.InputException;
import org.qalyx.api.Limits;
import org.qalyx.api.Setting;
import org.qalyx.core.numerics.TimeUnits;

/** Reads a formula. From loosest to tightest: or, and, not, comparisons, sums, products, signs, powers. */
public final class Parser {
    private static final Map<String, String> HINTS = Map.of(
            "=", "To compare, write '=='.",
            "<>", "For 'not equal', write '!='.",
            "**", "For a power, write '^'.",
            "&&", "Write 'and'.",
            "||", "Write 'or'.",
            "!", "Write 'not'.",
            ",", "Write numbers with a decimal point and without thousands separators.",
            ";", "Separate arguments with commas.",
            "%", "A percent sign can follow only a number.",
            ")", "Check that the brackets are in pairs.");

    private final Setting formula;
    private final Limits limits;
    private final Tokens tokens;
    private int depth;

    private Parser(Setting formula, Limits limits) {
        this.formula = formula;
        this.limits = limits;
        this.tokens = new Tokens(formula.text());
    }

    public static Syntax parse(Setting formula, Limits limits) {
        Parser parser = new Parser(formula, limits);
        Syntax syntax = parser.disjunction();
        if (parser.tokens.kind() != Tokens.Kind.END) {
            throw parser.unexpected("Put an operator such as + or * between values.");
        }
        return syntax;
    }

    // 'and' and 'or' become 'if', so that a side that cannot change the answer cannot fail.
    private Syntax disjunction() {
        Syntax left = conjunction();
        for (int at = tokens.offset(); tokens.take("or"); at = tokens.offset()) {
            left = new Syntax.Call("if", List.of(left, number(1, at), truth(conjunction())), at);
        }
        return left;
    }

    private Syntax conjunction() {
        Syntax left = negation();
        for (int at = tokens.offset(); tokens.take("and"); at = tokens.offset()) {
            left = new Syntax.Call("if", List.of(left, truth(negation()), number(0, at)), at);
        }
        return left;
    }

    private Syntax negation() {
        int at = tokens.offset();
        return tokens.take("not")
                ? new Syntax.Binary(Operator.EQUAL, nested(this::negation), number(0, at), at)
                : comparison();
    }

    private Syntax comparison() {
        Syntax left = sum();
        int at = tokens.offset();
        Operator operator = takeOperator(Operator::compares);
        if (operator == null) {
            return left;
        }
        Syntax compared = new Syntax.Binary(operator, left, sum(), at);
        if (takeOperator(Operator::compares) != null) {
            throw new Origin(formula, at).fault("Comparisons cannot be chained.", "Write 'a < x and x < b'.");
        }
        return compared;
    }

    private Syntax sum() {
        return chain(this::product, Operator.PLUS, Operator.MINUS);
    }

    private Syntax product() {
        return chain(this::signed, Operator.TIMES, Operator.DIVIDE);
    }

    private Syntax chain(Supplier<Syntax> operand, Operator first, Operator second) {
        Syntax left = operand.get();
        while (true) {
            int at = tokens.offset();
            Operator operator = takeOperator(candidate -> candidate == first || candidate == second);
            if (operator == null) {
                return left;
            }
            left = new Syntax.Binary(operator, left, operand.get(), at);
        }
    }

    private Syntax signed() {
        int at = tokens.offset();
        if (tokens.take("-")) {
            return new Syntax.Binary(Operator.MINUS, number(0, at), nested(this::signed), at);
        }
        if (tokens.take("+")) {
            return nested(this::signed);
        }
        Syntax base = primary();
        at = tokens.offset();
        return tokens.take("^") ? new Syntax.Binary(Operator.POWER, base, nested(this::signed), at) : base;
    }

    private Syntax primary() {
        int at = tokens.offset();
        String text = tokens.text();
        if (tokens.kind() == Tokens.Kind.NUMBER) {
            return literal();
        }
        if (tokens.take("(")) {
            Syntax inner = nested(this::disjunction);
            close();
            return inner;
        }
        if (tokens.kind() != Tokens.Kind.WORD || List.of("and", "or", "not").contains(text)) {
            throw unexpected("A number, a name or a bracket is needed there.");
        }
        tokens.advance();
        if (text.equals("true") || text.equals("false")) {
            return number(text.equals("true") ? 1 : 0, at);
        }
        if (!tokens.take("(")) {
            return new Syntax.Name(text, at);
        }
        List<Syntax> arguments = new ArrayList<>();
        if (!tokens.text().equals(")")) {
            do {
                Syntax argument = nested(this::disjunction);
                arguments.add(
                        argument instanceof Syntax.Name name && tokens.take("=")
                                ? new Syntax.Assignment(name.text(), nested(this::disjunction), name.offset())
                                : argument);
            } while (tokens.take(","));
        }
        close();
        return new Syntax.Call(text, arguments, at);
    }

    private Syntax literal() {
        int at = tokens.offset();
        String digits = tokens.text();
        double value = Double.parseDouble(digits);
        if (Double.isInfinite(value)) {
            throw new Origin(formula, at).fault("The number " + digits + " is too large.", "Check its exponent.");
        }
        tokens.advance();
        if (tokens.take("%")) {
            // Moving the point makes 3.5% the very same number as 0.035.
            boolean plain = digits.chars().noneMatch(Character::isLetter);
            return number(plain ? Double.parseDouble(digits + "e-2") : value / 100, at);
        }
        Optional<TimeUnits> unit = TimeUnits.named(tokens.text());
        if (unit.isEmpty()) {
            return number(value, at);
        }
        tokens.advance();
        return new Syntax.Literal(unit.get().toYears(value), at);
    }

    private @Nullable Operator takeOperator(Predicate<Operator> wanted) {
        for (Operator operator : Operator.values()) {
            if (wanted.test(operator) && tokens.take(operator.symbol())) {
                return operator;
            }
        }
        return null;
    }

    private Syntax nested(Supplier<Syntax> part) {
        limits.require("formula_depth", ++depth, formula);
        Syntax syntax = part.get();
        depth--;
        return syntax;
    }

    private void close() {
        if (!tokens.take(")")) {
            throw unexpected("A closing bracket is needed there.");
        }
    }

    private InputException unexpected(String remedy) {
        String cause = tokens.kind() == Tokens.Kind.END
                ? "The formula ends too soon."
                : "'" + tokens.text() + "' is not expected here.";
        return new Origin(formula, tokens.offset()).fault(cause, HINTS.getOrDefault(tokens.text(), remedy));
    }

    private static Syntax truth(Syntax value) {
        return new Syntax.Binary(Operator.UNEQUAL, value, number(0, value.offset()), value.offset());
    }

    private static Syntax number(double value, int at) {
        return new Syntax.Literal(value, at);
    }
}
