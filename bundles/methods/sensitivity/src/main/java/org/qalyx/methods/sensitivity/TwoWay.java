package org.qalyx.methods.sensitivity;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import org.qalyx.api.Argument;
import org.qalyx.api.Arguments;
import org.qalyx.api.Signature;
import org.qalyx.api.Wording;
import org.qalyx.api.analysis.Analysis;
import org.qalyx.api.analysis.AnalysisContext;
import org.qalyx.api.analysis.Model;
import org.qalyx.api.result.Chart;
import org.qalyx.api.result.Result;
import org.qalyx.api.result.Table;
import org.qalyx.core.decision.Phrases;

/** The decision on a grid of two inputs. */
@Component(property = "name=two-way")
public final class TwoWay implements Analysis {
    private static final String TITLE = "Two-way sensitivity analysis";
    private static final int WIDEST_PRINTED = 11;
    private static final Signature SIGNATURE = Signature.of(
            "Varies two inputs together, and finds the best strategy at each pair of values.",
            Argument.of(
                    Argument.Kind.SETTING,
                    "parameters",
                    "Two parameters or dotted paths: a list, or each with its range."),
            Request.BY,
            Pair.COMPARE,
            Request.points(7));

    @Override
    public Signature signature() {
        return SIGNATURE;
    }

    @Override
    public void check(Arguments arguments, Model model) {
        Pair.stated(arguments, model);
        int count = Request.read(arguments, model).size();
        if (count != 2) {
            throw arguments.fault(
                    "parameters",
                    "A two-way analysis takes two numbers, and this names " + count + ".",
                    "List two; name a component as in row.B.");
        }
        Request.checkPoints(arguments, model, arguments.number("points") * arguments.number("points"));
    }

    @Override
    public Result run(Arguments arguments, AnalysisContext context) {
        Result result = new Result(TITLE);
        Spans chooser = new Spans(context);
        List<Spans.Span> spans = Request.read(arguments, context.model()).stream()
                .map(request -> chooser.of(request, arguments.integer("points")))
                .toList();
        List<Input> inputs = spans.stream().map(Spans.Span::input).toList();
        inputs.forEach(input -> input.warnIfFormula(result));
        List<Change> cells = spans.get(0).values().stream()
                .flatMap(first ->
                        spans.get(1).values().stream().map(second -> new Change(inputs, List.of(first, second))))
                .toList();
        context.limits().require("variants", cells.size(), arguments.source());
        List<Finding> findings = Finding.ofAll(TITLE, cells, context, result);
        Pair pair = Pair.choose(arguments, context.model(), Finding.of(context.baseCase()));
        String subject = new Phrases(context.model().decision())
                .inCurrency("Incremental net benefit of "
                        + pair.describe(context.model().strategies(), result));
        result.put("parameters", inputs.stream().map(Input::name).toList())
                .put("units", inputs.stream().map(Input::unit).toList())
                .put(
                        "cells",
                        IntStream.range(0, cells.size())
                                .mapToObj(i -> values(cells.get(i), findings.get(i), pair))
                                .toList())
                .add(grid(
                        new Table("best", "Best strategy"),
                        Table.Format.TEXT,
                        spans,
                        findings.stream().map(Finding::choice).toList()))
                .add(grid(
                        new Table("net_benefit", subject),
                        Table.Format.MONEY,
                        spans,
                        findings.stream().map(pair::netBenefit).toList()));
        describeRegions(cells, findings, result);
        return result;
    }

    private static Result values(Change cell, Finding at, Pair pair) {
        Result values = new Result("")
                .put(
                        "values",
                        List.of(
                                cell.inputs().get(0).shown(cell.values().get(0)),
                                cell.inputs().get(1).shown(cell.values().get(1))))
                .put("net_benefit", pair.netBenefit(at));
        List<String> names = at.means().strategies();
        for (int strategy = 0; strategy < names.size(); strategy++) {
            values.at("net_benefits").put(names.get(strategy), at.netBenefit(strategy));
        }
        return at.leads().putChoice(values);
    }

    private static Table grid(Table table, Table.Format format, List<Spans.Span> spans, List<?> cells) {
        Spans.Span down = spans.get(0);
        Spans.Span across = spans.get(1);
        int width = across.values().size();
        List<String> headings =
                across.values().stream().map(across.input()::inWords).toList();
        boolean distinct = Set.copyOf(headings).size() == width;
        table.column(down.input().heading() + " \\ " + across.input().name(), Table.Format.NUMBER);
        for (int column = 0; column < width; column++) {
            table.column(
                    distinct
                            ? headings.get(column)
                            : Wording.number(across.values().get(column)),
                    format);
        }
        for (int row = 0; row < down.values().size(); row++) {
            List<Object> line = new ArrayList<>(cells.subList(row * width, (row + 1) * width));
            line.add(0, down.input().shown(down.values().get(row)));
            table.row(line.toArray());
        }
        return width > WIDEST_PRINTED ? table.asDetail() : table;
    }

    private static void describeRegions(List<Change> cells, List<Finding> findings, Result into) {
        Map<String, List<Change>> regions = new LinkedHashMap<>();
        for (int i = 0; i < cells.size(); i++) {
            regions.computeIfAbsent(findings.get(i).choice(), absent -> new ArrayList<>())
                    .add(cells.get(i));
        }
        String first = cells.get(0).inputs().get(0).heading();
        String second = cells.get(0).inputs().get(1).heading();
        Chart chart = new Chart("regions", "Best strategy", second, first);
        regions.forEach((name, region) -> chart.points(
                name,
                region.stream().mapToDouble(cell -> cell.values().get(1)).toArray(),
                region.stream().mapToDouble(cell -> cell.values().get(0)).toArray()));
        into.add(chart)
                .say("Of " + cells.size() + " combinations of " + first + " and " + second + ", the choice is "
                        + Phrases.list(regions.entrySet().stream()
                                .map(region -> region.getKey() + " in "
                                        + region.getValue().size())
                                .toList())
                        + ".");
    }
}
