package org.qalyx.core.decision;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import org.qalyx.api.Wording;
import org.qalyx.api.analysis.Decision;

/** Amounts and names as sentences and headings give them, the same in every locale. */
public final class Phrases {
    private static final int MOST_LISTED = 6;

    private final Decision decision;

    public Phrases(Decision decision) {
        this.decision = decision;
    }

    /** Writes an amount with the currency: whole units from 1,000 up, and four significant digits below that. */
    public String money(double amount) {
        String sign = amount < 0 ? "-" : "";
        String digits = number(Math.abs(amount));
        String currency = decision.currency();
        if (currency.isEmpty()) {
            return sign + digits;
        }
        boolean symbol = Character.getType(currency.charAt(currency.length() - 1)) == Character.CURRENCY_SYMBOL;
        return symbol ? sign + currency + digits : sign + digits + " " + currency;
    }

    /** Writes a threshold or an ICER, as in "20,000 GBP per QALY". */
    public String price(double amount) {
        return money(amount) + " " + perUnit();
    }

    public String perUnit() {
        String effect = effect();
        String unit = switch (effect) {
            case "QALYs" -> "QALY";
            case "life_years" -> "life year";
            default -> "unit of " + effect;
        };
        return "per " + unit + (decision.lessIsBetter() ? " avoided" : "");
    }

    /** Returns the name of the effect. */
    public String effect() {
        String name = String.join(" + ", decision.effects());
        return name.equalsIgnoreCase("qaly") || name.equalsIgnoreCase("qalys") ? "QALYs" : name;
    }

    /** Adds the currency, if there is one, to a heading. */
    public String inCurrency(String heading) {
        return decision.currency().isEmpty() ? heading : heading + " (" + decision.currency() + ")";
    }

    /** Writes a number: whole from 1,000 up, and to four significant digits below that. */
    public static String number(double value) {
        double size = Math.abs(value);
        if (size >= 1000 && size < 1e15) {
            return String.format(Locale.ROOT, "%,d", Math.round(value));
        }
        return significant(value, 4);
    }

    /** Writes a standard error, for which two significant digits are enough. */
    public static String rough(double value) {
        return Math.abs(value) < 100 ? significant(value, 2) : number(Math.rint(value));
    }

    private static String significant(double value, int digits) {
        return Wording.number(
                new BigDecimal(value).round(new MathContext(digits)).doubleValue());
    }

    /** Writes a share as a percentage, without rounding a doubt to a certainty. */
    public static String percent(double share) {
        long tenths = Math.round(share * 1000);
        if (tenths == 0 && share > 0) {
            return "under 0.1%";
        }
        if (tenths == 1000 && share < 1) {
            return "over 99.9%";
        }
        return Wording.number(tenths / 10.0) + "%";
    }

    /** Joins one name or more, as in "a, b and c". */
    public static String list(List<String> names) {
        if (names.size() > MOST_LISTED) {
            int shown = MOST_LISTED - 1;
            return String.join(", ", names.subList(0, shown)) + " and " + (names.size() - shown) + " others";
        }
        int last = names.size() - 1;
        return last == 0 ? names.get(0) : String.join(", ", names.subList(0, last)) + " and " + names.get(last);
    }
}
