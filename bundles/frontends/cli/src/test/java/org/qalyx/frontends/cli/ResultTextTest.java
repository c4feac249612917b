package org.qalyx.frontends.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.qalyx.api.result.Result;
import org.qalyx.api.result.Table;
import org.qalyx.api.result.Table.Format;

class ResultTextTest {
    @Test
    void showsWhatPeopleReadAndNothingElse() {
        Result top = new Result("Hip");
        top.put("provenance", new Result("Provenance").say("Hidden."));
        top.put(
                "trace",
                new Result("Trace")
                        .add(new Table("t", "Long")
                                .column("x", Format.COUNT)
                                .row(1)
                                .asDetail()));
        Table table = new Table("totals", "Totals")
                .column("Strategy", Format.TEXT)
                .column("Total cost", Format.MONEY)
                .row("a\u001b", 1234.5)
                .row("手术", null);
        top.at("analyses")
                .put(
                        "base",
                        new Result("Base case")
                                .say("One two three four five six.")
                                .add(table));
        assertEquals("""
                Hip
                ===

                Base case
                ---------

                One two three four
                five six.

                Totals
                               Total
                  Strategy      cost
                  --------  --------
                  a?        1,234.50
                  手术             -
                """, ResultText.of(top, 20));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            MONEY       | 44663.45 -1234567.5 0 | 44,663 -1,234,568 0
            MONEY       | 512.434 -0.001 1.005  | 512.43 0.00 1.01
            MONEY       | 0.0012 0.0034         | 0.0012 0.0034
            NUMBER      | 14.65319 14.69771     | 14.653 14.698
            NUMBER      | 0.5 0.25              | 0.50 0.25
            NUMBER      | 5294 0.00012346 1e-9 0 | 5,294 0.0001235 1e-9 0
            NUMBER      | 1e300                 | 1e+300
            PROBABILITY | 0.2154 0.99999 1 0    | 21.5% >99.9% 100.0% 0.0%
            PROBABILITY | 1e-9                  | <0.001%
            COUNT       | 100000 7              | 100,000 7
            """)
    void roundsEachColumnAlike(Format format, String numbers, String expected) {
        List<Object> cells =
                Arrays.stream(numbers.split(" ")).<Object>map(Double::valueOf).toList();
        assertEquals(expected, String.join(" ", Rounding.column(format, cells)));
    }

    @Test
    void quantitiesKeepThreeSignificantDigits() {
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 2000; trial++) {
            int exponent = random.nextInt(-12, 18);
            List<Object> cells = random.doubles(3, -1, 1)
                    .<Object>mapToObj(x -> x * Math.pow(10, exponent + random.nextInt(5)))
                    .toList();
            List<String> texts = Rounding.column(Format.NUMBER, cells);
            for (int i = 0; i < cells.size(); i++) {
                assertEquals(
                        1,
                        Double.parseDouble(texts.get(i).replace(",", "")) / (Double) cells.get(i),
                        0.0051,
                        texts.toString());
            }
        }
    }
}
