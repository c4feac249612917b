package org.qalyx.frontends.excel.cells;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.qalyx.api.survival.SheetArguments;
import org.qalyx.core.formula.KeyedColumn;
import org.qalyx.core.formula.Node;
import org.qalyx.core.formula.Term;
import org.qalyx.core.model.CurveForm;
import org.qalyx.core.model.TracedModel;

/** Asks a survival family for its cumulative hazard as a spreadsheet formula. */
final class FamilyCall {
    private final CurveForm.Family form;
    private final TracedModel model;
    private final TableSheet tables;
    private final List<Node> numbers = new ArrayList<>();
    private final Map<String, List<Integer>> places = new HashMap<>();

    FamilyCall(CurveForm.Family form, TracedModel model, TableSheet tables) {
        this.form = form;
        this.model = model;
        this.tables = tables;
        form.arguments().forEach((name, argument) -> {
            List<Integer> own = new ArrayList<>();
            for (Term part : argument instanceof Node ? List.of(argument) : argument.inputs()) {
                if (part instanceof Node number) {
                    own.add(numbers.size());
                    numbers.add(number);
                }
            }
            places.put(name, own);
        });
    }

    /** Returns the numbers among the arguments, in the order in which {@link #write} wants their text. */
    List<Node> numbers() {
        return numbers;
    }

    boolean isPossible() {
        return form.family()
                .spreadsheet(new Written(Collections.nCopies(numbers.size(), "A1")), "A1")
                .isPresent();
    }

    String write(String time, List<String> texts) {
        return form.family()
                .spreadsheet(new Written(texts), Spelling.operand(time))
                .orElseThrow();
    }

    private final class Written implements SheetArguments {
        private final List<String> texts;

        Written(List<String> texts) {
            this.texts = texts;
        }

        @Override
        public boolean has(String name) {
            return places.containsKey(name);
        }

        @Override
        public String number(String name) {
            return numbers(name).get(0);
        }

        @Override
        public List<String> numbers(String name) {
            return Objects.requireNonNull(places.get(name), name).stream()
                    .map(texts::get)
                    .map(Spelling::operand)
                    .toList();
        }

        @Override
        public String area(String name, UnaryOperator<String> height, String upTo) {
            KeyedColumn column = model.column(
                            Objects.requireNonNull(form.arguments().get(name), name))
                    .orElseThrow();
            return tables.area(column, height, Spelling.operand(upTo));
        }
    }
}
