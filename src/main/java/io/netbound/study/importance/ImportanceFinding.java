package io.netbound.study.importance;

import io.netbound.analysis.Status;
import io.netbound.engine.montecarlo.BirnbaumEstimate;
import io.netbound.model.InputException;
import io.netbound.present.Figures;
import io.netbound.present.Names;
import io.netbound.present.chart.BarChart;
import io.netbound.present.drawing.Elements;
import io.netbound.present.drawing.Heat;
import io.netbound.present.drawing.MarkStyle;
import io.netbound.present.drawing.Overlay;
import io.netbound.present.table.DataColumns;
import io.netbound.present.table.Listing;
import io.netbound.present.table.ListingColumn;
import io.netbound.study.Answer;
import io.netbound.study.Budget;
import io.netbound.study.Circuit;
import io.netbound.study.Exhibit;
import io.netbound.study.Explanation;
import io.netbound.study.Finding;
import io.netbound.study.Fix;
import io.netbound.study.Sheet;
import io.netbound.study.Study;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Links, nodes and shocks ranked by how much they matter.
 *
 * @param by orders the rows everywhere, and colours the drawing
 */
public record ImportanceFinding(Metric by) implements Finding<Importance> {

    /** The order that scripts know. */
    public static final ImportanceFinding BY_BIRNBAUM = new ImportanceFinding(Metric.BIRNBAUM);

    private static final int BARS = 12;
    private static final int RANGE_DIGITS = 4;

    @Override
    public String title() {
        return "Importance";
    }

    @Override
    public String purpose() {
        return "Rank links, nodes and shocks by how much they matter.";
    }

    @Override
    public String subcommand() {
        return "importance";
    }

    @Override
    public Chapter chapter() {
        return Chapter.WEAK_SPOTS;
    }

    @Override
    public Object key() {
        return ImportanceFinding.class;
    }

    /** By what an element costs, which weighs its place in the network with how often it fails. */
    @Override
    public ImportanceFinding suitedTo(Study study) {
        return new ImportanceFinding(metrics(study).get(0));
    }

    @Override
    public List<Setting> settings(Study study) {
        List<String> choices = metrics(study).stream().map(Metric::title).toList();
        return List.of(new Setting(
                "by",
                "The order: birnbaum (default), criticality, downtime, raw or rrw.",
                by.title(),
                choices,
                text -> new ImportanceFinding(Metric.named(text))));
    }

    @Override
    public Importance compute(Study study, Budget budget) {
        Importance found = Circuit.effectsWithout(study, budget)
                .map(effects -> Importance.bounded(effects, study))
                .or(() -> Circuit.exactOrElse(
                        study,
                        budget,
                        (circuit, run) ->
                                Importance.exact(circuit.effects(study.problem().events(), run), study),
                        run -> Importance.estimated(BirnbaumEstimate.estimate(study.problem(), run), study)))
                .orElse(new Importance(Importance.Basis.NONE, 0, List.of()));
        if (isFinal(found)) {
            Answer.settle(study, budget.toTheEnd().part(0.1));
        }
        return found;
    }

    @Override
    public boolean isFinal(Importance found) {
        return found.status() == Status.EXACT;
    }

    @Override
    public boolean improves(Importance later, Importance kept) {
        return kept.basis() == Importance.Basis.BOUNDS
                ? later.basis().compareTo(Importance.Basis.BOUNDS) <= 0 && later.doubt() <= kept.doubt()
                : later.basis() != Importance.Basis.NONE
                        && (later.basis() != kept.basis() || later.samples() >= kept.samples());
    }

    @Override
    public Sheet present(Study study, Importance found) {
        if (!metrics(study).contains(by)) {
            throw new InputException("a ranking by downtime needs links with an MTBF and an MTTR");
        }
        Names names = study.names();
        List<Importance.ElementImportance> ranked = ranked(found);
        String caption = by.caption() + (isFinal(found) ? "" : " (estimated)");
        Heat heat = Heat.ofElements(caption, ranked, Importance.ElementImportance::element, by::of)
                .ofTheWorst();
        Overlay overlay = ranked.isEmpty() ? Overlay.NONE : Overlay.NONE.withHeat(heat);
        Exhibit<Importance.ElementImportance> table = Exhibit.of(new Listing<>(
                        "Importance (" + (isFinal(found) ? "exact" : "estimated") + ")", ranked, columns(study, found)))
                .withChart(
                        "Highest " + by.title() + (isFinal(found) ? "" : " (estimated)"),
                        palette -> BarChart.of(
                                ranked.stream()
                                        .limit(BARS)
                                        .map(entry -> new BarChart.Bar(
                                                names.brief(entry.element()),
                                                by.of(entry),
                                                palette.heat(heat.share(by.of(entry)))))
                                        .toList(),
                                caption,
                                palette))
                .explainedBy((entry, budget) -> Explanation.of(
                                "If " + names.withKind(entry.element()) + " never failed: " + gain(entry, study) + ".",
                                overlay.withMarking(MarkStyle.FOCUS, Elements.of(List.of(entry.element())), ""))
                        .withFixes(Fix.doubling(List.of(entry.element()), study)));
        return Sheet.of(worst(found, names) + basis(found))
                .withWarnings(isFinal(found) ? List.of() : List.of(basis(found)))
                .withDefinitions(metrics(study).stream().map(Metric::definition).collect(Collectors.joining(" ")))
                .withOverlay("Heat map: " + caption, overlay)
                .withField("elementsStatus", found.status())
                .with("elements", table);
    }

    /** Highest first. */
    public List<Importance.ElementImportance> ranked(Importance found) {
        return by == Metric.BIRNBAUM
                ? found.ranking()
                : found.ranking().stream()
                        .sorted(Comparator.comparingDouble(by::of).reversed())
                        .toList();
    }

    /** "2.1 h/year less downtime, or 34 % of it". */
    public static String gain(Importance.ElementImportance entry, Study study) {
        String share = Figures.percent(entry.criticality());
        return study.isRepaired()
                ? Figures.duration(entry.downtime().estimate() * 3600) + "/year less downtime, or " + share + " of it"
                : share + " less unreliability";
    }

    /** How far the figures can be trusted. */
    public static String basis(Importance found) {
        return switch (found.basis()) {
            case EXACT -> "The importances are exact.";
            case BOUNDS ->
                "The importances are not exact, but each lies within its bounds, and those are no wider than "
                        + Figures.percent(found.doubt()) + " of the largest Birnbaum importance.";
            case LIKELY_CUTS ->
                "The importances are estimates from the likely cuts, since no exact ones were in reach.";
            case SAMPLES ->
                "The importances are estimates from " + Figures.count(found.samples(), "sample")
                        + ". The smallest are the least sure.";
            case NONE -> "No importances were found before the run stopped. Allow more time.";
        };
    }

    private static List<Metric> metrics(Study study) {
        boolean repaired = study.isRepaired();
        return Stream.of(Metric.values())
                .filter(metric -> repaired || metric != Metric.DOWNTIME)
                .toList();
    }

    /** Scripts read the CSV columns by their place too, so new ones go last. */
    private List<ListingColumn<Importance.ElementImportance>> columns(Study study, Importance found) {
        boolean repaired = study.isRepaired();
        boolean exact = isFinal(found);
        Function<Metric, ListingColumn<Importance.ElementImportance>> column = metric -> {
            ListingColumn<Importance.ElementImportance> plain = ListingColumn.<Importance.ElementImportance>figure(
                            metric.title(),
                            metric == Metric.DOWNTIME ? "" : metric.id(),
                            metric == Metric.DOWNTIME ? 104 : 84,
                            metric::of,
                            value -> metric.text(value, found.status()))
                    .inJson(metric.id());
            return metric != by && metric.compareTo(Metric.CRITICALITY) > 0 ? plain.asMinor() : plain;
        };
        List<ListingColumn<Importance.ElementImportance>> columns =
                new ArrayList<>(DataColumns.element(Importance.ElementImportance::element, study.names()));
        columns.add(ListingColumn.figure(
                "Fails", "unreliability", 80, entry -> entry.chance().down(), Figures::unreliability));
        Stream.of(Metric.DOWNTIME, Metric.BIRNBAUM, Metric.CRITICALITY, Metric.RAW, Metric.RRW)
                .filter(metrics(study)::contains)
                .map(column)
                .forEach(columns::add);
        if (!exact) {
            columns.add(ListingColumn.words(
                    (repaired ? "h/year" : "Birnbaum")
                            + (found.basis() == Importance.Basis.BOUNDS ? ", bounds" : ", 95% interval"),
                    "",
                    168,
                    entry -> Figures.range(repaired ? entry.downtime() : entry.range(), RANGE_DIGITS)));
        }
        columns.addAll(List.of(
                ListingColumn.data("status", "", entry -> found.status()),
                ListingColumn.data(
                        "birnbaum_lower",
                        exact ? "" : "birnbaumLower",
                        entry -> entry.range().lower()),
                ListingColumn.data(
                        "birnbaum_upper",
                        exact ? "" : "birnbaumUpper",
                        entry -> entry.range().upper()),
                ListingColumn.data(
                        "downtime_hours_per_year", "", entry -> repaired ? Metric.DOWNTIME.of(entry) : Double.NaN)));
        return columns;
    }

    private static String worst(Importance found, Names names) {
        return found.ranking().stream()
                .max(Comparator.comparingDouble(Importance.ElementImportance::criticality))
                .filter(entry -> entry.criticality() > 0)
                .map(entry -> "Nothing adds more to the risk than " + names.withKind(entry.element())
                        + ": if it never failed, the unreliability would fall by "
                        + Figures.percent(entry.criticality()) + ". ")
                .orElse("");
    }
}
