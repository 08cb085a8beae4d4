package io.netbound.report.design;

import io.netbound.analysis.Status;
import io.netbound.design.Design;
import io.netbound.design.NewLinks;
import io.netbound.design.Outcome;
import io.netbound.io.Numbers;
import io.netbound.model.Link;
import io.netbound.model.Network;
import io.netbound.report.Figures;
import io.netbound.report.page.Table;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Designs to choose from, as a table.
 *
 * @param rows the last cell of each is the widest
 */
public record Choices(String title, List<String> headings, List<Row> rows) {
    public record Row(Design design, List<String> cells) {}

    /** The curve, or else the design beside the one that ignores the shocks. */
    public static Choices of(Network network, Outcome outcome) {
        Outcome.Twin twin = outcome.ifIndependent();
        if (!outcome.curve().isEmpty()) {
            return plain("Cost against reliability", network, outcome.curve());
        } else if (twin == null) {
            return plain("The design", network, List.of(outcome.design()));
        }
        return new Choices(
                "The design, and the one chosen as if failures were independent",
                List.of("Chosen", "Cost", "Fails", "Seems to fail", "Builds"),
                List.of(
                        beside("With the shocks", network, outcome.design(), ""),
                        beside(
                                "As if independent",
                                network,
                                twin.design(),
                                DesignWords.unreliability(twin.seeming()))));
    }

    public static Choices plain(String title, Network network, List<Design> designs) {
        return new Choices(
                title,
                List.of("Cost", "Fails", "Builds"),
                designs.stream()
                        .map(design -> new Row(
                                design,
                                List.of(
                                        DesignWords.cost(design.cost()),
                                        DesignWords.unreliability(design.answer()),
                                        DesignWords.links(network, design.links()))))
                        .toList());
    }

    public static Choices of(Network network, NewLinks found) {
        return new Choices(
                "The new links that help most",
                List.of("Cost", "Fails", "Less by", "New link"),
                found.ranked().stream()
                        .map(design -> new Row(
                                design,
                                List.of(
                                        DesignWords.cost(design.cost()),
                                        DesignWords.unreliability(design.answer()),
                                        (design.answer().status() == Status.EXACT
                                                                && found.before()
                                                                                .status()
                                                                        == Status.EXACT
                                                        ? ""
                                                        : "about ")
                                                + gain(found.gain(design)),
                                        DesignWords.links(network, design.links()))))
                        .toList());
    }

    /** For a report. Its data has every digit, and names links by their ids. */
    public Table table() {
        Stream<List<String>> data = rows.stream()
                .map(Row::design)
                .map(design -> List.of(
                        Numbers.text(design.cost()),
                        Numbers.text(design.answer().unreliability().lower()),
                        Numbers.text(design.risk()),
                        design.links().stream().map(Link::id).collect(Collectors.joining(" "))));
        return new Table(title, headings, rows.stream().map(Row::cells).toList())
                .withData(Stream.concat(
                                Stream.of(List.of("cost", "unreliability_lower", "unreliability_upper", "links")), data)
                        .toList());
    }

    /** A percentage would round a thousandfold gain to 100. */
    private static String gain(double share) {
        return share > 0.9 && share < 1 ? Figures.number(1 / (1 - share), 2) + " times" : Figures.percent(share);
    }

    private static Row beside(String name, Network network, Design design, String seeming) {
        return new Row(
                design,
                List.of(
                        name,
                        DesignWords.cost(design.cost()),
                        DesignWords.unreliability(design.answer()),
                        seeming,
                        DesignWords.links(network, design.links())));
    }
}
