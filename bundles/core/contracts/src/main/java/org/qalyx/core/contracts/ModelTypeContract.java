package org.qalyx.core.contracts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.qalyx.api.Arguments;
import org.qalyx.api.RandomStream;
import org.qalyx.api.Setting;
import org.qalyx.api.Signature;
import org.qalyx.api.analysis.Draws;
import org.qalyx.api.analysis.Model;
import org.qalyx.api.analysis.Simulation;
import org.qalyx.api.engine.Engine;
import org.qalyx.api.engine.ModelType;
import org.qalyx.api.engine.Patient;
import org.qalyx.api.engine.PatientEngine;
import org.qalyx.api.engine.PatientTrace;
import org.qalyx.api.engine.Scope;

/** The contract of {@link ModelType}. The example is the {@code structure} of the kit's cohort model. */
final class ModelTypeContract {
    private static final int DRAWS = 9;

    /** Hands each engine of a model type to a function, which may replace it. */
    private record Watched(ModelType type, UnaryOperator<Engine> change) implements ModelType {
        @Override
        public Signature signature() {
            return type.signature();
        }

        @Override
        public Engine compile(Arguments arguments, Scope scope) {
            return change.apply(type.compile(arguments, scope));
        }
    }

    /** Gives each patient a new simulator, which can remember no earlier one. Only its totals are of use. */
    private record Forgetful(PatientEngine engine) implements PatientEngine {
        @Override
        public List<String> states() {
            return engine.states();
        }

        @Override
        public double[] times() {
            return engine.times();
        }

        @Override
        public List<String> events() {
            return engine.events();
        }

        @Override
        public boolean continuous() {
            return engine.continuous();
        }

        @Override
        public int patients() {
            return engine.patients();
        }

        @Override
        public PatientEngine.Simulator simulator(Patient patient) {
            return new PatientEngine.Simulator() {
                @Override
                public void simulate(double[] totals) {
                    engine.simulator(patient).simulate(totals);
                }

                @Override
                public void report(PatientTrace trace) {}
            };
        }
    }

    private ModelTypeContract() {}

    static void check(Trial trial) {
        List<Engine> engines = new ArrayList<>();
        Once<Model> model = new Once<>(() -> compile(trial, engine -> {
            engines.add(engine);
            return engine;
        }));
        Once<Draws> draws = new Once<>(() -> model.get().sampleGiven(Map.of(), DRAWS, RandomStream.seeded(1)));
        Once<double[][]> totals = new Once<>(() -> totals(model.get().evaluate(draws.get())));
        trial.check("its totals are finite, and its times rise from 0 alike in all strategies", () -> {
            Arrays.stream(totals.get()).forEach(column -> Stop.requireFinite(column, "Totals"));
            engines.forEach(engine -> layout(engine, engines.get(0)));
        });
        trial.check(
                "a draw does not depend on the others in its block",
                () -> alone(model.get(), draws.get(), totals.get()));
        if (engines.isEmpty() || engines.get(0) instanceof PatientEngine) {
            trial.check("a patient does not depend on earlier patients", () -> {
                Model forgetful = compile(
                        trial, engine -> engine instanceof PatientEngine patients ? new Forgetful(patients) : engine);
                Stop.require(
                        Arrays.deepEquals(totals.get(), totals(forgetful.evaluate(draws.get()))),
                        "The totals change when each patient gets a new simulator. Reset what a simulator keeps about a patient.");
                if (forgetful.patients().orElse(0) < 2) {
                    throw Stop.notChecked("It needs an example with two patients or more.");
                }
            });
        }
        trial.check(
                Repeats.CHECK,
                () -> Repeats.once(totals.get(), () -> totals(model.get().evaluate(draws.get()))));
    }

    private static Model compile(Trial trial, UnaryOperator<Engine> change) {
        String name = trial.subject.name();
        Setting structure = Settings.with(trial.example().arguments(), "type", name);
        return trial.bench
                .with(ModelType.class, name, new Watched(trial.plugin(ModelType.class), change))
                .compile(Settings.with(trial.model(), "structure", structure));
    }

    private static void layout(Engine engine, Engine first) {
        double[] times = engine.times();
        Stop.require(
                times.length > 0
                        && times[0] == 0
                        && IntStream.range(1, times.length).allMatch(i -> times[i] > times[i - 1]),
                "The engine's times must start at 0 and rise.");
        Stop.require(
                Arrays.equals(times, first.times()) && engine.states().equals(first.states()),
                "The strategies differ in their states or times.");
    }

    private static void alone(Model model, Draws draws, double[][] together) {
        for (int draw = DRAWS - 1; draw >= 0; draw--) {
            Map<String, double[]> one = new LinkedHashMap<>();
            for (String name : draws.names()) {
                one.put(name, new double[] {draws.column(name)[draw]});
            }
            double[][] alone = totals(model.evaluate(new Draws(one, 1, 1).numberedFrom(draw)));
            for (int i = 0; i < alone.length; i++) {
                Stop.require(
                        Double.compare(alone[i][0], together[i][draw]) == 0,
                        "A total of draw %s is %s among other draws, and %s alone.",
                        draw + 1,
                        Double.toString(together[i][draw]),
                        Double.toString(alone[i][0]));
            }
        }
        if (Arrays.stream(together)
                .allMatch(column -> Arrays.stream(column).distinct().count() == 1)) {
            throw Stop.notChecked(
                    "It needs an example that uses an uncertain parameter, such as 'risk': all draws gave the same totals.");
        }
    }

    static double[][] totals(Simulation simulation) {
        int outcomes = simulation.outcomes().size();
        return IntStream.range(0, simulation.strategies().size() * outcomes)
                .mapToObj(i -> simulation.totals(i / outcomes, i % outcomes).clone())
                .toArray(double[][]::new);
    }
}
