package org.qalyx.methods.fitting;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.qalyx.api.Fault;
import org.qalyx.api.InputException;

/** The fits that succeeded and the reasons for those that did not, each under its key. */
record Attempts<T>(Map<String, T> fits, Map<String, String> failures) {
    /** One fit, or the faults that stopped it. */
    record Attempt<T>(Optional<T> fit, List<Fault> faults) {
        static <T> Attempt<T> at(Supplier<T> fitter) {
            try {
                return new Attempt<>(Optional.of(fitter.get()), List.of());
            } catch (InputException failure) {
                return new Attempt<>(Optional.empty(), failure.faults());
            }
        }
    }

    /** Throws every fault if nothing succeeded. */
    static <T> Attempts<T> of(List<String> keys, List<Attempt<T>> attempts) {
        Attempts<T> all = new Attempts<>(new LinkedHashMap<>(), new LinkedHashMap<>());
        for (int i = 0; i < keys.size(); i++) {
            String key = keys.get(i);
            attempts.get(i).fit().ifPresent(fit -> all.fits.put(key, fit));
            attempts.get(i)
                    .faults()
                    .forEach(fault -> all.failures.putIfAbsent(key, fault.cause() + " " + fault.remedy()));
        }
        if (all.fits.isEmpty()) {
            throw new InputException(attempts.stream()
                    .flatMap(attempt -> attempt.faults().stream())
                    .toList());
        }
        return all;
    }
}
