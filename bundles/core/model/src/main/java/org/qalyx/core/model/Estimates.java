package org.qalyx.core.model;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.qalyx.api.Arguments;
import org.qalyx.api.Limits;
import org.qalyx.api.Plugins;
import org.qalyx.api.RandomStream;
import org.qalyx.api.Setting;
import org.qalyx.api.analysis.Context;
import org.qalyx.api.result.Result;
import org.qalyx.core.formula.Recipe;
import org.qalyx.core.formula.Term;
import org.qalyx.core.formula.Varies;

/** What has been estimated from data in one command, so that no variant of a model repeats the work. Thread-safe. */
public final class Estimates {
    /** Something estimated, with the account of how. */
    record Estimate<T>(T value, Result report) {}

    /** A context with the versions of plug-ins that one model requires. */
    private record ModelContext(Context shared, Plugins plugins) implements Context {
        @Override
        public Limits limits() {
            return shared.limits();
        }

        @Override
        public RandomStream random() {
            return shared.random();
        }

        @Override
        public <T> List<T> inParallel(String label, int count, IntFunction<T> task) {
            return shared.inParallel(label, count, task);
        }
    }

    private final Function<String, Context> contexts;
    private final Map<Object, FutureTask<Estimate<?>>> known = new ConcurrentHashMap<>();

    /** Takes what makes a context whose random numbers depend on a name. */
    public Estimates(Function<String, Context> contexts) {
        this.contexts = contexts;
    }

    static Setting without(Setting mapping, List<String> keys) {
        Map<String, Setting> entries = mapping.entries();
        entries.keySet().removeAll(keys);
        return Setting.mapping(entries, mapping.location()).keyedAt(mapping.keyLocation());
    }

    /** Writes a setting so that neither the order of keys nor notes make a difference. */
    static String canonical(Setting setting) {
        if (!setting.isMapping()) {
            return setting.items().toString();
        }
        Map<String, String> sorted = new TreeMap<>();
        setting.entries().forEach((key, value) -> sorted.put(key, canonical(value)));
        if (!setting.path().endsWith("where")) {
            sorted.keySet().removeAll(Setting.NOTES);
        }
        return sorted.toString();
    }

    /**
     * Estimates something for a model, or recalls it, and adds its report to the model's.
     *
     * @param written the entry, without the keys that do not bear on the estimate
     */
    @SuppressWarnings("unchecked")
    <T> T of(
            Compilation model,
            String name,
            Setting written,
            List<Recipe<Arguments>> arguments,
            BiFunction<Context, Result, T> estimator) {
        if (Term.varies(arguments) != Varies.NEVER) {
            throw written.fault(
                    "This is estimated once, so its arguments cannot be uncertain.",
                    "Give them fixed values, or leave out those that can be estimated.");
        }
        // Equal text may mean other numbers in a variant of the model.
        List<Double> numbers =
                arguments.stream().flatMap(recipe -> recipe.leaves().stream()).toList();
        Object key = List.of(
                name,
                canonical(written),
                numbers,
                model.root.find("tables").map(Setting::toString).orElse(""),
                model.root.find("requires").map(Setting::toString).orElse(""));
        FutureTask<Estimate<?>> task = known.computeIfAbsent(
                key,
                absent -> new FutureTask<>(() -> {
                    Result report = new Result("Evidence for " + name);
                    Context context = new ModelContext(contexts.apply(name), model.environment.plugins());
                    return new Estimate<>(estimator.apply(context, report), report);
                }));
        task.run();
        Estimate<T> estimate = (Estimate<T>) outcome(task);
        Result report = estimate.report();
        if (!report.values().isEmpty()
                || !report.warnings().isEmpty()
                || !report.sentences().isEmpty()) {
            model.evidence.put(name, report);
        }
        return estimate.value();
    }

    private static Estimate<?> outcome(FutureTask<Estimate<?>> task) {
        try {
            return task.get();
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } catch (ExecutionException failure) {
            if (failure.getCause() instanceof Error error) {
                throw error;
            }
            throw (RuntimeException) Objects.requireNonNull(failure.getCause());
        }
    }
}
