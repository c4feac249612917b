package org.qalyx.core.model;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.qalyx.api.RandomStream;
import org.qalyx.api.sampling.Sampler;

/** Fills columns with draws of the uncertain parameters. Thread-safe. */
public final class ParameterSampler {
    private final List<Uncertain> parameters;
    private final List<String> columnNames;
    private final List<Copula> copulas;
    private final Set<String> correlated;
    private final Map<String, Integer> slotOf = new HashMap<>();

    /** A pinned parameter keeps its slot if it is correlated, so that pinning it leaves its partners' draws alone. */
    ParameterSampler(List<Uncertain> declared, List<String> columnNames, List<Copula> copulas) {
        this.columnNames = columnNames;
        this.copulas = copulas;
        this.correlated = copulas.stream()
                .flatMap(copula -> copula.members().stream())
                .map(Uncertain::name)
                .collect(Collectors.toSet());
        this.parameters = declared.stream()
                .filter(parameter -> !parameter.pinned() || correlated.contains(parameter.name()))
                .toList();
        for (int slot = 0; slot < parameters.size(); slot++) {
            slotOf.put(parameters.get(slot).name(), slot);
        }
    }

    public List<Sampler.Slot> slots() {
        return parameters.stream()
                .map(parameter ->
                        new Sampler.Slot(parameter.name(), parameter.atBase().dimension()))
                .toList();
    }

    /** Makes the draws from {@code first} up to {@code end}. */
    public void sample(Sampler.Design design, int first, int end, double[][] columns) {
        // Correlated parameters have no parents, but may be parents.
        for (Copula copula : copulas) {
            int[] slots = copula.members().stream()
                    .mapToInt(member -> Objects.requireNonNull(slotOf.get(member.name())))
                    .toArray();
            copula.sample(design, slots, first, end, columns);
        }
        double[] row = new double[columns.length];
        for (int slot = 0; slot < parameters.size(); slot++) {
            Uncertain parameter = parameters.get(slot);
            if (correlated.contains(parameter.name())) {
                continue;
            }
            double[] values = new double[parameter.columns().length];
            for (int draw = first; draw < end; draw++) {
                design.sample(slot, draw, parameter.inDraw(columns, draw, row), values);
                parameter.store(values, columns, draw);
            }
        }
    }

    /** Returns columns of independent draws, given a value for each known column and NaN for the others. */
    public double[][] sampleGiven(double[] known, int draws, RandomStream random) {
        GivenDraws given = new GivenDraws(columnNames, known, draws);
        for (Copula copula : copulas) {
            given.fill(copula, random.fork(copula.members().get(0).name()));
        }
        for (Uncertain parameter : parameters) {
            if (!correlated.contains(parameter.name())) {
                given.fill(parameter, random.fork(parameter.name()));
            }
        }
        return given.columns();
    }
}
