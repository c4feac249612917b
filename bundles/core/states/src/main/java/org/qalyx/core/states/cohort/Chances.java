package org.qalyx.core.states.cohort;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.qalyx.api.InputException;
import org.qalyx.core.numerics.Ranges;
import org.qalyx.core.numerics.Vectors;
import org.qalyx.core.states.Exit;
import org.qalyx.core.states.Meaning;
import org.qalyx.core.states.Place;
import org.qalyx.core.states.WrongSum;

/** The probabilities of a state or node, and its {@code rest}. */
final class Chances {
    /** A remainder below this is the rounding of a sum such as 0.7 + 0.2 + 0.1, and must not count as somebody. */
    private static final double ROUNDING = 1e-15;

    /** Probabilities that each keep within an equal part of this share leave a remainder that needs no check. */
    private static final double SAFE_SUM = 0.999;

    private final Site site;
    private final int size;
    private final Input[] probabilities;
    private final Passage[] passages;
    private final int leaving;
    private final @Nullable Passage rest;
    private final boolean restLeaves;
    private final boolean mustSumToOne;
    private final boolean plain;
    private final Memo remainders;

    /** Takes the exits by probability, and the rest if there is one. */
    Chances(Site site, List<Exit> exits, Traffic traffic) {
        Place place = site.place();
        List<Exit> stated = new ArrayList<>();
        List<Exit> staying = new ArrayList<>();
        Exit restExit = null;
        for (Exit exit : exits) {
            if (exit.kind() == Exit.Kind.PROBABILITY) {
                (place.staysBy(exit) ? staying : stated).add(exit);
            } else if (exit.kind() == Exit.Kind.REST && restExit == null) {
                restExit = exit;
            }
        }
        leaving = stated.size();
        stated.addAll(staying);
        this.site = site;
        size = site.lanes().size();
        probabilities = new Input[stated.size()];
        passages = new Passage[stated.size()];
        for (int j = 0; j < passages.length; j++) {
            probabilities[j] = new Input(site, stated.get(j), Meaning.PROBABILITY, 1);
            probabilities[j].watchFor(SAFE_SUM / passages.length);
            passages[j] = new Passage(site, stated.get(j), traffic);
        }
        rest = restExit == null ? null : new Passage(site, restExit, traffic);
        restLeaves = restExit != null && !place.staysBy(restExit);
        mustSumToOne = restExit == null && (listsItself() || !place.isState());
        plain = restExit == null && !mustSumToOne && (leaving == 1 || leaving == 2);
        remainders = new Memo(site, Level.of(Arrays.asList(probabilities)), listsItself() ? 3 : 1, this::fill);
    }

    /**
     * Makes all the moves, leaves those who stay in {@code people}, and returns false if nobody can. In the usual state,
     * with one or two small risks and no rest, who stays takes one pass.
     */
    boolean sendAll(double[] people) {
        sendLeaving(people);
        if (!plain || !allSmall()) {
            requireSum(people);
            return sendRest(people);
        }
        double[] first = probabilities[0].values();
        if (leaving == 1) {
            Vectors.multiplyByRest(people, first, people, size);
        } else {
            Vectors.multiplyByRest(people, first, probabilities[1].values(), people, size);
        }
        return true;
    }

    /** Sends off those who leave by a stated probability, and returns the share who do not. */
    double[] sendStated(double[] people) {
        sendLeaving(people);
        return notLeaving(requireSum(people));
    }

    /** Sends off the rest, and leaves those who stay in {@code people}. Returns false if nobody can. */
    boolean sendRest(double[] people) {
        Sheet sheet = remainders.get();
        for (int j = leaving; j < passages.length; j++) {
            passages[j].carry(people, probabilities[j].values());
        }
        if (rest != null) {
            rest.carry(people, sheet.column(0));
        }
        if (restLeaves && !listsItself()) {
            return false;
        }
        Vectors.multiply(people, restLeaves ? sheet.column(2) : notLeaving(sheet), people, size);
        return true;
    }

    /** Checks every stated probability, and carries off those who leave by one. */
    private void sendLeaving(double[] people) {
        for (int j = 0; j < probabilities.length; j++) {
            double[] share = probabilities[j].valuesFor(people);
            if (j < leaving) {
                passages[j].carry(people, share);
            }
        }
    }

    private Sheet requireSum(double[] people) {
        Sheet sheet = remainders.get();
        int lane = sheet.firstMarkedAmong(people);
        if (lane >= 0) {
            throw wrongSum(lane);
        }
        return sheet;
    }

    private boolean listsItself() {
        return leaving < probabilities.length;
    }

    private double[] notLeaving(Sheet sheet) {
        return sheet.column(listsItself() ? 1 : 0);
    }

    /** Fills in what no probability claims; if the state lists itself, also who does not leave and who is to stay. */
    private void fill(Sheet sheet) {
        double[] unclaimed = sheet.column(0);
        double[] notLeaving = notLeaving(sheet);
        double[] from = site.lanes().ones();
        if (leaving == 0) {
            System.arraycopy(from, 0, notLeaving, 0, size);
        }
        for (int j = 0; j < leaving; j += 2) {
            if (j + 1 < leaving) {
                Vectors.subtractBoth(from, probabilities[j].values(), probabilities[j + 1].values(), notLeaving, size);
            } else {
                Vectors.subtract(from, probabilities[j].values(), notLeaving, size);
            }
            from = notLeaving;
        }
        if (listsItself()) {
            double[] staying = sheet.column(2);
            Arrays.fill(staying, 0);
            for (int j = leaving; j < probabilities.length; j++) {
                Vectors.add(probabilities[j].values(), staying, size);
            }
            Vectors.subtract(notLeaving, staying, unclaimed, size);
            for (int i = 0; i < size; i++) {
                notLeaving[i] = notLeaving[i] < ROUNDING ? 0 : notLeaving[i];
            }
        }
        if (mustSumToOne || !(allSmall() || Ranges.allWithin(unclaimed, size, ROUNDING, 1))) {
            checkEach(unclaimed, sheet);
        }
    }

    private boolean allSmall() {
        for (Input probability : probabilities) {
            if (!probability.keptUnderCeiling()) {
                return false;
            }
        }
        return true;
    }

    private void checkEach(double[] unclaimed, Sheet sheet) {
        for (int i = 0; mustSumToOne && i < size; i++) {
            if (unclaimed[i] > Meaning.TOLERANCE) {
                sheet.mark(i);
            }
        }
        for (int i = 0; i < size; i++) {
            if (unclaimed[i] < ROUNDING) {
                if (unclaimed[i] < -Meaning.TOLERANCE) {
                    sheet.mark(i);
                }
                unclaimed[i] = 0;
            }
        }
    }

    private InputException wrongSum(int lane) {
        double sum = 0;
        for (Input probability : probabilities) {
            sum += probability.values()[lane];
        }
        WrongSum wrong = new WrongSum(site.place(), sum, mustSumToOne);
        return site.lanes().block().fault(wrong.at(), lane, wrong.cause(), wrong.remedy());
    }
}
