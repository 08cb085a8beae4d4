package io.netbound.engine.core;

import io.netbound.analysis.Measure;
import io.netbound.analysis.Question;
import io.netbound.model.InputException;
import io.netbound.model.Link;
import io.netbound.model.Network;
import io.netbound.model.Node;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Checks that a question has a meaning for a network, and numbers the two into a {@link Problem}. */
public final class Problems {
    private Problems() {}

    public static Problem compile(Network network, Question question) {
        if (network.nodes().isEmpty()) {
            throw new InputException("the network is empty: it has no nodes");
        }
        List<Link> links = network.links();
        Map<String, Integer> nodeIndex = index(network.nodes(), Node::id);
        Map<String, Integer> linkIndex = network.shocks().isEmpty() ? Map.of() : index(links, Link::id);
        boolean[] directed = new boolean[links.size()];
        for (int link = 0; link < directed.length; link++) {
            directed[link] = links.get(link).directed();
        }
        Problem problem = new Problem(
                question.measure(),
                terminals(network, question, nodeIndex),
                network.nodes().stream().mapToDouble(Node::weight).toArray(),
                lookUp(links.stream().map(Link::source).toList(), nodeIndex),
                lookUp(links.stream().map(Link::target).toList(), nodeIndex),
                directed,
                links.stream().mapToDouble(Link::capacity).toArray(),
                network.shocks().stream()
                        .map(shock ->
                                new Problem.Strike(lookUp(shock.links(), linkIndex), lookUp(shock.nodes(), nodeIndex)))
                        .toList(),
                Laws.at(Laws.of(network), question.missionTime()));
        if (!(problem.scale() > 0)) {
            throw new InputException("the " + question.measure().id() + " measure needs "
                    + (question.measure() instanceof Measure.Pairwise ? "two nodes" : "a node")
                    + " with a weight above 0");
        }
        return problem;
    }

    /** The index of the node with this id or, failing that, of the only node with this label. */
    public static int nodeNamed(Network network, String name) {
        return nodeNamed(network, name, index(network.nodes(), Node::id));
    }

    private static int nodeNamed(Network network, String name, Map<String, Integer> nodeIndex) {
        Integer byId = nodeIndex.get(name);
        if (byId != null) {
            return byId;
        }
        List<Node> nodes = network.nodes();
        int[] labelled = IntStream.range(0, nodes.size())
                .filter(node -> !name.isEmpty() && nodes.get(node).label().equals(name))
                .toArray();
        if (labelled.length == 0) {
            throw new InputException("no node has the id or label '" + name + "'");
        }
        if (labelled.length > 1) {
            String ids = IntStream.of(labelled)
                    .limit(10)
                    .mapToObj(node -> nodes.get(node).id())
                    .collect(Collectors.joining(", "));
            throw new InputException(labelled.length + " nodes have the label '" + name + "'. Use an id: " + ids);
        }
        return labelled[0];
    }

    private static int[] terminals(Network network, Question question, Map<String, Integer> nodeIndex) {
        Measure measure = question.measure();
        int[] given = question.terminals().stream()
                .mapToInt(name -> nodeNamed(network, name, nodeIndex))
                .toArray();
        if (IntStream.of(given).distinct().count() < given.length) {
            throw new InputException("the terminals " + String.join(", ", question.terminals()) + " name a node twice");
        }
        if (measure instanceof Measure.Pairwise) {
            return new int[0];
        }
        if (measure instanceof Measure.Reach && given.length != 1) {
            throw new InputException("the reach measure needs one terminal, not " + given.length);
        }
        if (measure instanceof Measure.Flow && given.length != 2) {
            throw new InputException("the flow measure needs two terminals, not " + given.length);
        }
        return given.length > 0 ? given : IntStream.range(0, nodeIndex.size()).toArray();
    }

    private static <T> Map<String, Integer> index(List<T> elements, Function<T, String> idOf) {
        Map<String, Integer> index = new HashMap<>(2 * elements.size());
        elements.forEach(element -> index.put(idOf.apply(element), index.size()));
        return index;
    }

    private static int[] lookUp(List<String> ids, Map<String, Integer> index) {
        return ids.stream()
                .mapToInt(id -> Objects.requireNonNull(index.get(id)))
                .toArray();
    }
}
