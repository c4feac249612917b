package org.qalyx.core.states.cohort;

import java.util.List;
import org.qalyx.core.numerics.Ranges;
import org.qalyx.core.numerics.Risk;
import org.qalyx.core.numerics.Vectors;
import org.qalyx.core.states.Exit;
import org.qalyx.core.states.Meaning;

/**
 * A state's competing rates and curves: with rises dH(j) of cumulative hazard that sum to H, exit j takes
 * {@code dH(j) / H * (1 - exp(-H))}.
 *
 * <p>The exponential is taken for each level's hazards apart, and the risks are joined as {@code a + b - ab}. A state
 * with one curve on each clock then needs none for each pair of cycle and time in state. A single lane goes round the
 * loops for the reason given in {@link Vectors}.
 */
final class Hazards {
    /** A sum beyond this counts as infinite, so that adding the levels cannot overflow. */
    private static final double CERTAIN = 1e300;

    /** Keeps 0 / 0 away without a branch, and is too small to change any hazard that matters. */
    private static final double TINY = 1e-300;

    private static final int SUM = 0;
    private static final int RISK = 1;

    private final int size;
    private final Input[] rises;
    private final Passage[] passages;
    private final Memo[] levels;
    private final Memo shares;
    private final double[] ones;
    private final double[] sum;
    private final double[] risk;

    Hazards(Site site, List<Exit> exits, double cycleLength, Traffic traffic) {
        List<Input> inputs = exits.stream()
                .map(exit -> exit.kind() == Exit.Kind.RATE
                        ? new Input(site, exit, Meaning.RATE, cycleLength)
                        : new Input(site, exit, Meaning.CURVE, 1))
                .toList();
        size = site.lanes().size();
        rises = inputs.toArray(Input[]::new);
        passages = exits.stream().map(exit -> new Passage(site, exit, traffic)).toArray(Passage[]::new);
        levels = inputs.stream()
                .map(Input::level)
                .distinct()
                .map(level -> {
                    Input[] members = inputs.stream()
                            .filter(input -> input.level() == level)
                            .toArray(Input[]::new);
                    return new Memo(site, level, 2, sheet -> fillLevel(members, sheet));
                })
                .toArray(Memo[]::new);
        shares = new Memo(site, Level.of(inputs), rises.length + 1, this::fillShares);
        ones = site.lanes().ones();
        sum = new double[size];
        risk = new double[size];
    }

    /** Sends off those whom a hazard takes, and leaves the others in {@code people}. */
    void act(double[] people) {
        for (Input rise : rises) {
            rise.valuesFor(people);
        }
        Sheet sheet = shares.get();
        for (int j = 0; j < passages.length; j++) {
            passages[j].carry(people, sheet.column(j));
        }
        Vectors.multiply(people, sheet.column(passages.length), people, size);
    }

    private void fillLevel(Input[] members, Sheet sheet) {
        double[] total = sheet.column(SUM);
        double[] taken = sheet.column(RISK);
        System.arraycopy(members[0].values(), 0, total, 0, size);
        for (int j = 1; j < members.length; j++) {
            Vectors.add(members[j].values(), total, size);
        }
        if (Ranges.allWithin(total, size, 0, Risk.SMALL)) {
            Risk.ofSmall(total, taken, size);
            return;
        }
        Risk.of(total, taken, size);
        for (int i = 0; i < size; i++) {
            if (total[i] > CERTAIN) {
                sheet.mark(i);
            }
        }
    }

    private void fillShares(Sheet sheet) {
        Sheet first = levels[0].get();
        double[] total = first.column(SUM);
        double[] taken = first.column(RISK);
        for (int g = 1; g < levels.length; g++) {
            Sheet next = levels[g].get();
            join(total, taken, next.column(SUM), next.column(RISK));
            total = sum;
            taken = risk;
        }
        divide(total, taken, sheet.column(rises.length));
        for (int j = 0; j < rises.length; j++) {
            Vectors.multiply(rises[j].values(), sum, sheet.column(j), size);
        }
        for (Memo level : levels) {
            Sheet infinite = level.get();
            for (int lane = infinite.nextMarked(0); lane >= 0; lane = infinite.nextMarked(lane + 1)) {
                takeEveryone(sheet, lane);
            }
        }
    }

    private void join(double[] total, double[] taken, double[] moreTotal, double[] moreTaken) {
        Vectors.add(total, moreTotal, sum, size);
        if (size == 1) {
            risk[0] = taken[0] + moreTaken[0] * (1 - taken[0]);
            return;
        }
        for (int i = 0; i < size; i++) {
            risk[i] = taken[i] + moreTaken[i] * (1 - taken[i]);
        }
    }

    /** Finds the share spared, and leaves the risk per unit of hazard in {@code sum}. */
    private void divide(double[] total, double[] taken, double[] spared) {
        Vectors.subtract(ones, taken, spared, size);
        if (size == 1) {
            sum[0] = taken[0] / (total[0] + TINY);
            return;
        }
        for (int i = 0; i < size; i++) {
            sum[i] = taken[i] / (total[i] + TINY);
        }
    }

    private void takeEveryone(Sheet sheet, int lane) {
        double largest = 0;
        int sharing = 0;
        for (Input input : rises) {
            double rise = input.values()[lane];
            sharing = rise > largest ? 1 : rise == largest ? sharing + 1 : sharing;
            largest = Math.max(largest, rise);
        }
        for (int j = 0; j < rises.length; j++) {
            sheet.column(j)[lane] = rises[j].values()[lane] == largest ? 1.0 / sharing : 0;
        }
        sheet.column(rises.length)[lane] = 0;
    }
}
