package org.qalyx.core.states.patient;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.qalyx.core.states.Exit;
import org.qalyx.core.states.Meaning;
import org.qalyx.core.states.Place;

/** An exit, prepared for patients. Immutable. */
public final class Way {
    private final Exit exit;
    private final String from;
    private final boolean stays;
    private final @Nullable Term amount;
    private final @Nullable Sample stay;
    private final Purpose purpose;
    private final Payment[] rewards;

    /** Prepares an exit; {@code repeat} tells it from earlier ones between the same two places. */
    Way(Place place, Exit exit, String target, int repeat, Registry registry) {
        Meaning meaning = switch (exit.kind()) {
            case RATE -> Meaning.RATE;
            case CURVE -> Meaning.CURVE;
            case AFTER -> Meaning.STAY;
            case PROBABILITY, REST -> Meaning.PROBABILITY;
        };
        String[] names = {"exit", place.name(), target, Integer.toString(repeat)};
        this.exit = exit;
        this.from = place.title();
        this.stays = place.isState() && place.staysBy(exit);
        this.amount = exit.amount()
                .map(formula -> registry.term(formula, meaning, place.title(), exit.source()))
                .orElse(null);
        this.stay = exit.stay()
                .map(distribution -> registry.sample(distribution, names))
                .orElse(null);
        this.purpose = stay == null ? registry.purpose(names) : stay.purpose();
        this.rewards = registry.payments(exit.rewards(), place.title());
    }

    public Exit exit() {
        return exit;
    }

    /** Tells whether this leads from a state to itself, which is no arrival. */
    public boolean stays() {
        return stays;
    }

    /** Returns the probability, rate, fixed stay or, in cycles, the rise of the curve's cumulative hazard. */
    public Term amount() {
        return Objects.requireNonNull(amount);
    }

    public Purpose purpose() {
        return purpose;
    }

    String from() {
        return from;
    }

    @Nullable
    Sample stay() {
        return stay;
    }

    Payment[] rewards() {
        return rewards;
    }
}
