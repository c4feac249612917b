package org.qalyx.tests.plugins;

import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.qalyx.api.Argument;
import org.qalyx.api.InputException;
import org.qalyx.api.Plugin;
import org.qalyx.api.Signature;
import org.qalyx.api.formula.FormulaFunction;
import org.qalyx.core.shell.Catalogue;
import org.qalyx.core.shell.InstalledPlugin;
import org.qalyx.tests.ClassPathCatalogue;
import org.qalyx.tests.Harness;
import org.qalyx.tests.Run;

/** The standard plug-ins with others added, and a small model to try them in. */
final class Added implements Catalogue {
    static final String MODEL = """
            format: 1
            name: Added
            horizon: 4 years
            outcomes: {cost: {discount: 0}, qaly: {discount: 0}}
            decision: {threshold: 100}
            strategies:
              wait: {paid: 0, gain: 0}
              treat: {paid: price, gain: benefit}
            parameters:
              price: 10
              benefit: {distribution: normal, mean: 0.1, sd: 0.1}
            curves:
              death: {family: exponential, rate: 0.1}
            structure:
              type: markov
              cycle: 1 year
              start: alive
              states:
                alive: {on_entry: {cost: paid}, per_year: {qaly: 0.5 + gain}, to: {dead: {curve: death}}}
                dead: {}
            """;

    private final List<InstalledPlugin> installed = new ArrayList<>(new ClassPathCatalogue().installed());

    Added with(Class<? extends Plugin> kind, String name, String bundle, String version, Plugin plugin) {
        installed.add(new InstalledPlugin(kind, name, bundle, version, () -> plugin, () -> ""));
        return this;
    }

    static FormulaFunction function(DoubleUnaryOperator body) {
        return new FormulaFunction() {
            @Override
            public Signature signature() {
                return Signature.of("A function.", Argument.number("x", "anything"));
            }

            @Override
            public double apply(double[] arguments) {
                return body.applyAsDouble(arguments[0]);
            }
        };
    }

    Run run(String... overrides) {
        return new Run(Harness.shell(this).run(Harness.request(Harness.file(MODEL), overrides), Harness.OPTIONS));
    }

    String fault(String... overrides) {
        return assertThrows(InputException.class, () -> run(overrides)).getMessage();
    }

    @Override
    public List<InstalledPlugin> installed() {
        return installed;
    }

    @Override
    public void close() {}
}
