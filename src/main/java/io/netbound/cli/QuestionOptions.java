package io.netbound.cli;

import io.netbound.analysis.Document;
import io.netbound.analysis.Measure;
import io.netbound.analysis.Question;
import io.netbound.engine.core.Laws;
import io.netbound.engine.core.Problems;
import io.netbound.io.Numbers;
import io.netbound.model.InputException;
import io.netbound.model.Network;
import io.netbound.model.Node;
import io.netbound.model.Shock;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say what to ask. Each overrides its part of the question that the file holds. */
final class QuestionOptions {
    @Option(
            names = "--terminals",
            paramLabel = "A,B",
            order = 10,
            description = "The nodes that matter, by id or unique label. Default: all nodes.")
    List<String> terminals = new ArrayList<>();

    @Option(
            names = "--measure",
            paramLabel = "NAME",
            order = 11,
            description = "connectivity (default), pairwise, reach or flow.")
    @Nullable
    String measure;

    @Option(
            names = "--max-hops",
            paramLabel = "D",
            order = 12,
            description = "Terminals must be within D links of each other.")
    @Nullable
    Integer maxHops;

    @Option(
            names = "--demand",
            paramLabel = "F",
            order = 13,
            description = "The flow that must get from the first terminal to the second.")
    @Nullable
    Double demand;

    @Option(
            names = "--mission-time",
            paramLabel = "H",
            order = 14,
            description = "The hours over which failure rates and Weibull laws act.")
    @Nullable
    Double missionTime;

    @Option(
            names = "--threshold",
            paramLabel = "R0",
            order = 15,
            description = "The reliability to reach. The exit status gives the verdict.")
    @Nullable
    String threshold;

    /** The document with the question as the options change it. */
    Document ask(Document document) {
        Question question = document.question();
        question = question.withMeasure(measure(question.measure()));
        List<String> warnings = new ArrayList<>(document.warnings());
        if (!terminals.isEmpty()) {
            question = question.withTerminals(terminalIds(document.network(), warnings));
        } else if (question.measure() instanceof Measure.Pairwise) {
            question = question.withTerminals(List.of());
        }
        if (missionTime != null) {
            question = question.withMissionTime(missionTime);
            if (!ages(document.network())) {
                warnings.add("The mission time plays no part, since nothing has a Weibull law or a failure rate"
                        + " without repair.");
            }
        }
        String target = threshold;
        if (target != null) {
            question = question.withThreshold(FailureOptions.valueOf("--threshold", () -> Numbers.reliability(target)));
        }
        return new Document(document.network(), question, warnings);
    }

    private static boolean ages(Network network) {
        return Stream.of(
                        Stream.ofNullable(network.defaultLinkFailure()),
                        network.links().stream().flatMap(link -> Stream.ofNullable(link.failure())),
                        network.nodes().stream().flatMap(node -> Stream.ofNullable(node.failure())),
                        network.shocks().stream().map(Shock::failure))
                .flatMap(laws -> laws)
                .anyMatch(Laws::needsTime);
    }

    private Measure measure(Measure saved) {
        if (measure == null && maxHops == null && demand == null) {
            return saved;
        }
        String name = measure != null ? measure.toLowerCase(Locale.ROOT) : demand != null ? "flow" : saved.id();
        Measure chosen = switch (name) {
            case "connectivity" -> maxHops != null ? new Measure.WithinHops(maxHops) : new Measure.Connectivity();
            case "pairwise" -> new Measure.Pairwise();
            case "reach" -> new Measure.Reach();
            case "flow" -> demand != null ? new Measure.Flow(demand) : savedFlow(saved);
            default ->
                throw new InputException(
                        "--measure must be connectivity, pairwise, reach or flow, not '" + measure + "'");
        };
        if (maxHops != null && !(chosen instanceof Measure.WithinHops)) {
            throw new InputException("--max-hops goes with --measure connectivity, not with " + name);
        } else if (demand != null && !(chosen instanceof Measure.Flow)) {
            throw new InputException("--demand goes with --measure flow, not with " + name);
        }
        return chosen;
    }

    private static Measure savedFlow(Measure saved) {
        if (!(saved instanceof Measure.Flow)) {
            throw new InputException("--measure flow needs --demand");
        }
        return saved;
    }

    private List<String> terminalIds(Network network, List<String> warnings) {
        // An accent may be one character or two, and nobody can see which.
        Map<String, String> spellings = new HashMap<>();
        Map<String, String> idsByLabel = new HashMap<>();
        for (Node node : network.nodes()) {
            spellings.put(composed(node.label()), node.label());
            spellings.put(composed(node.id()), node.id());
            idsByLabel.put(node.label(), node.id());
        }
        List<String> ids = new ArrayList<>();
        for (String name : split(spellings)) {
            String id = network.nodes().get(Problems.nodeNamed(network, name)).id();
            String labelled = idsByLabel.getOrDefault(name, id);
            if (!labelled.equals(id)) {
                warnings.add("Terminal '" + name + "' was taken as an id. The node with that label has the id '"
                        + labelled + "'.");
            }
            ids.add(id);
        }
        return ids;
    }

    /** Splits at commas, except within a name that has one, such as "Washington, DC". */
    private List<String> split(Map<String, String> spellings) {
        List<String> names = new ArrayList<>();
        for (String list : terminals) {
            List<String> parts = List.of(composed(list).split(",", -1));
            for (int from = 0; from < parts.size() && !list.isBlank(); ) {
                int to = from + 1;
                while (to <= parts.size()
                        && !spellings.containsKey(
                                String.join(",", parts.subList(from, to)).strip())) {
                    to++;
                }
                boolean known = to <= parts.size();
                String name = String.join(",", parts.subList(from, known ? to : from + 1))
                        .strip();
                names.add(spellings.getOrDefault(name, name));
                from = known ? to : parts.size();
            }
        }
        return names;
    }

    private static String composed(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFC);
    }
}
