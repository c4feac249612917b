package org.qalyx.frontends.report;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.qalyx.api.analysis.Report;
import org.qalyx.api.result.Result;
import org.qalyx.core.decision.Phrases;

/** The order of a report. It knows the parts that the shell gives every report, and no analysis. */
final class Outline {
    private final Result top;
    private final Page page;
    private final Html html;
    private final Optional<Uncertainty> uncertainty;
    private final Optional<Result> base;
    private final List<?> warnings;

    Outline(Report report, Page page) {
        this.page = page;
        top = report.result();
        html = page.html();
        uncertainty = report.simulation()
                .filter(simulation -> simulation.draws().count() > 1)
                .map(Uncertainty::new);
        base = part(top, "base_case");
        warnings = top.values().get("warnings") instanceof List<?> listed ? listed : List.of();
    }

    void write() {
        if (!warnings.isEmpty()) {
            String count = warnings.size() == 1 ? "one warning" : warnings.size() + " warnings";
            html.open("p", "class", "alert", "id", "warning-flag")
                    .text("These results come with ")
                    .element("a", count, "href", "#warnings")
                    .text(".")
                    .close("p");
        }
        if (base.isPresent() || uncertainty.isPresent()) {
            page.section("summary", "Decision", this::decision);
            page.section("incremental", "Costs and effects", this::incremental);
        }
        Optional<Result> model = part(top, "model");
        model.flatMap(whole -> part(whole, "diagram"))
                .map(Diagram::of)
                .filter(diagram -> !diagram.places().isEmpty())
                .ifPresent(diagram -> page.section("diagram", "Model", () -> DiagramFigure.write(diagram, page)));
        model.flatMap(whole -> part(whole, "inputs"))
                .ifPresent(inputs -> page.section("inputs", "Inputs", () -> {
                    inputs.tables().forEach(page::unfolded);
                    page.tree(inputs, 3);
                }));
        base.ifPresent(result -> page.section("base-case", "Base case", result));
        uncertainty
                .filter(Uncertainty::hasChoice)
                .ifPresent(draws -> page.section("uncertainty", "Uncertainty", () -> draws.writeCharts(top, page)));
        model.flatMap(whole -> part(whole, "curves"))
                .ifPresent(curves -> page.section("curves", "Curves over time", curves));
        if (page.hasOwn(top)) {
            page.section("findings", "Findings", () -> page.own(top));
        }
        part(top, "analyses").ifPresent(analyses -> sections("analysis", analyses, Set.of()));
        sections("part", top, Set.of("subgroups"));
        part(top, "subgroups")
                .filter(page::hasMore)
                .ifPresent(groups -> page.section("subgroups", "Subgroups", () -> subgroups(groups)));
        // Whatever stands in a place not foreseen above, such as a list.
        page.section("more", "Further results", top);
        if (!warnings.isEmpty()) {
            page.section(
                    "warnings",
                    "Warnings",
                    () -> warnings.forEach(warning -> html.element("p", String.valueOf(warning), "class", "alert")));
        }
        part(top, "provenance")
                .ifPresent(provenance -> page.section(
                        "provenance",
                        "Provenance",
                        () -> Provenance.tables(provenance).forEach(page::table)));
    }

    private void decision() {
        html.open("div", "class", "verdict").open("div", "id", "decision");
        if (uncertainty.isPresent()) {
            html.paragraphs(uncertainty.get().statedDecision()).close("div");
            html.element("p", "", "id", "moved", "class", "alert", "hidden", "");
            html.element("p", uncertainty.get().basis(), "class", "note");
            base.map(result -> result.values().get("best"))
                    .flatMap(uncertainty.get()::disagreement)
                    .ifPresent(sentence -> html.element("p", sentence, "class", "alert"));
        } else {
            base.ifPresent(page::sentences);
            html.close("div").element("p", "From the base case alone: no probabilistic analysis ran.", "class", "note");
        }
        html.close("div");
    }

    private void incremental() {
        html.open("div", "class", "beside");
        base.ifPresent(result -> {
            html.open("div").element("h3", "Deterministic: the base case");
            result.tables().stream()
                    .filter(table -> table.id().equals("incremental"))
                    .forEach(page::table);
            page.sentences(result);
            html.close("div");
        });
        uncertainty.ifPresent(draws -> {
            html.open("div").element("h3", "Probabilistic: the means of the draws");
            draws.writeTable(top, page);
            html.close("div");
        });
        html.close("div");
    }

    private void sections(String prefix, Result parent, Set<String> later) {
        int number = 0;
        for (String key : parent.values().keySet()) {
            Optional<Result> part = part(parent, key).filter(page::hasMore);
            if (part.isPresent() && !later.contains(key)) {
                page.section(prefix + "-" + ++number, title(key, part.get()), part.get());
            }
        }
    }

    private void subgroups(Result groups) {
        for (String name : groups.values().keySet()) {
            part(groups, name).filter(page::hasMore).ifPresent(group -> {
                String share = group.values().get("share") instanceof Double part
                        ? " (" + Phrases.percent(part) + " of people)"
                        : "";
                html.open("h3").text(title(name, group) + share).close("h3");
                html.open("details", "class", "subgroup").element("summary", "Findings, tables and charts");
                page.tree(group, 4);
                html.close("details");
            });
        }
    }

    private static String title(String key, Result result) {
        return result.title().isEmpty() ? Provenance.heading(key) : result.title();
    }

    private static Optional<Result> part(Result parent, String key) {
        return parent.values().get(key) instanceof Result part ? Optional.of(part) : Optional.empty();
    }
}
