package io.netbound.design;

import io.netbound.analysis.Document;
import io.netbound.analysis.Question;
import io.netbound.design.search.Catalogue;
import io.netbound.engine.core.Dependence;
import io.netbound.io.NetworkFiles;
import io.netbound.io.Numbers;
import io.netbound.io.ReadOptions;
import io.netbound.io.Source;
import io.netbound.io.draft.Kind;
import io.netbound.model.Chance;
import io.netbound.model.InputException;
import io.netbound.model.Network;
import io.netbound.model.Shock;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/**
 * A network with candidate links, and the question by which designs are judged.
 *
 * @param scenarios whether its shocks are the rows of a table of scenarios: see {@link #withScenarios}
 */
public record Brief(Network network, Question question, boolean scenarios) {
    public static Brief of(Network network, Question question) {
        return new Brief(network, question, false);
    }

    /**
     * Puts a table in the place of the whole failure model. It is laid out as a table of shocks, but at most one of its
     * rows happens. With the probability that they leave over, nothing fails.
     *
     * @param warnings hears what the reader had to assume
     */
    public Brief withScenarios(Path table, ReadOptions options, Consumer<List<String>> warnings) {
        Network sound = network.withElements(
                network.nodes().stream().map(node -> node.withFailure(null)).toList(),
                network.links().stream()
                        .map(link -> link.withFailure(Chance.PERFECT))
                        .toList(),
                List.of());
        Document read =
                NetworkFiles.addTable(new Document(sound, question, List.of()), Kind.SHOCKS, Source.of(table), options);
        warnings.accept(read.warnings().stream()
                .filter(warning -> !warning.contains("names no links or nodes"))
                .toList());
        double total =
                read.network().shocks().stream().mapToDouble(Brief::probability).sum();
        if (total > 1 + 1e-6) {
            throw new InputException(
                            "the scenarios exclude each other, but their probabilities sum to " + Numbers.text(total))
                    .at(table.toString());
        }
        return new Brief(read.network(), question, true);
    }

    /** The same links and nodes, each failing as often as before but alone. */
    Brief assumingIndependence() {
        if (!scenarios) {
            return of(new Dependence(network, question.missionTime()).assumingIndependence(), question);
        }
        Map<String, Double> links = new HashMap<>();
        Map<String, Double> nodes = new HashMap<>();
        for (Shock row : network.shocks()) {
            row.links().forEach(id -> links.merge(id, probability(row), Double::sum));
            row.nodes().forEach(id -> nodes.merge(id, probability(row), Double::sum));
        }
        return of(
                network.withElements(
                        network.nodes().stream()
                                .map(node -> node.withFailure(chance(nodes, node.id())))
                                .toList(),
                        network.links().stream()
                                .map(link -> link.withFailure(chance(links, link.id())))
                                .toList(),
                        List.of()),
                question);
    }

    Catalogue catalogue() {
        return new Catalogue(network, question, scenarios);
    }

    private static Chance chance(Map<String, Double> sums, String id) {
        return Chance.ofUnreliability(Math.min(1, sums.getOrDefault(id, 0.0)));
    }

    private static double probability(Shock row) {
        if (row.failure() instanceof Chance chance) {
            return chance.down();
        }
        throw new InputException("scenario '" + row.id() + "' needs a probability, and not a rate or times");
    }
}
