package io.netbound.engine.measure;

import io.netbound.analysis.Question;
import io.netbound.engine.problem.EventMap;
import io.netbound.engine.problem.FailureLaws;
import io.netbound.engine.problem.Problem;
import io.netbound.engine.segments.Segments;
import io.netbound.law.Kinds;
import io.netbound.model.Chance;
import io.netbound.model.InputException;
import io.netbound.model.Link;
import io.netbound.model.Network;
import io.netbound.model.Node;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Checks that a question has a meaning for a network, and numbers the two into a {@link Problem}. */
public final class ProblemCompiler {
    private ProblemCompiler() {}

    /** With devices, the problem is the network after all switching, whose segments are shocks after the user's own. */
    public static Problem compile(Network network, Question question) {
        Segments.Switched switched = Segments.afterSwitching(network);
        return compile(switched.network(), question, switched.origin());
    }

    private static Problem compile(Network network, Question question, EventMap origin) {
        if (network.nodes().isEmpty()) {
            throw new InputException("the network is empty: it has no nodes");
        }
        MeasureDefinition definition = Measures.of(question);
        if (!question.sources().isEmpty() && definition.sourceRule().isEmpty()) {
            throw new InputException(
                    "the " + question.measure().id() + " measure covers all nodes alike, so it takes no sources");
        }
        List<Link> links = network.links();
        Map<String, Integer> nodeIndex = index(network.nodes(), Node::id);
        Map<String, Integer> linkIndex = network.shocks().isEmpty() ? Map.of() : index(links, Link::id);
        boolean[] directed = new boolean[links.size()];
        for (int link = 0; link < directed.length; link++) {
            directed[link] = links.get(link).directed();
        }
        Problem problem = new Problem(
                definition,
                terminals(network, question, nodeIndex),
                network.nodes().stream().mapToDouble(Node::weight).toArray(),
                lookUp(links.stream().map(Link::source).toList(), nodeIndex),
                lookUp(links.stream().map(Link::target).toList(), nodeIndex),
                directed,
                links.stream().mapToDouble(Link::capacity).toArray(),
                network.shocks().stream()
                        .map(shock -> new Problem.ShockScope(
                                lookUp(shock.links(), linkIndex), lookUp(shock.nodes(), nodeIndex)))
                        .toList(),
                FailureLaws.at(FailureLaws.of(network), question.missionTime()),
                origin);
        if (problem.scale() == Double.POSITIVE_INFINITY || Double.isNaN(problem.scale())) {
            throw new InputException("the nodes' weights are too large to add up. Divide them all by one number");
        }
        if (!(problem.scale() > 0) || (definition.leastShare().isPresent() && problem.weightedNodes().length == 0)) {
            throw new InputException("the " + question.measure().id() + " measure needs "
                    + (problem.picks() == 2 ? "two nodes" : "a node")
                    + " with a weight above 0");
        }
        return Measures.sourceRule(question)
                .map(rule -> VirtualSource.addTo(
                        problem, nodesNamed(network, "sources", question.sources(), nodeIndex), rule))
                .orElse(problem);
    }

    /** Undirected connectivity with no shocks. The events are the links' and then the nodes'. */
    public static Problem plain(int[] from, int[] to, Chance[] events, int[] terminals) {
        return connectivity(from, to, new boolean[from.length], List.of(), events, terminals);
    }

    public static Problem connectivity(
            int[] from,
            int[] to,
            boolean[] directed,
            List<Problem.ShockScope> shocks,
            Chance[] events,
            int[] terminals) {
        double[] weight = ones(events.length - from.length - shocks.size());
        return new Problem(
                Measures.connectivity(), terminals, weight, from, to, directed, ones(from.length), shocks, events);
    }

    /** Gives the id of the node with a given id or, failing that, of the only node with that label. Keep it for many names. */
    public static UnaryOperator<String> nodeIds(Network network) {
        Map<String, Integer> nodeIndex = index(network.nodes(), Node::id);
        Map<String, Long> uses =
                network.nodes().stream().collect(Collectors.groupingBy(Node::label, Collectors.counting()));
        Map<String, String> byLabel = network.nodes().stream()
                .filter(node -> !node.label().isEmpty() && uses.getOrDefault(node.label(), 0L) == 1)
                .collect(Collectors.toMap(Node::label, Node::id));
        return name -> !nodeIndex.containsKey(name) && byLabel.containsKey(name)
                ? byLabel.get(name)
                : network.nodes().get(nodeNamed(network, name, nodeIndex)).id();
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
        TerminalRule rule = Measures.terminalRule(question);
        int[] given = nodesNamed(network, "terminals", question.terminals(), nodeIndex);
        if (!rule.accepts(given.length)) {
            throw new InputException(
                    "the " + question.measure().id() + " measure needs " + rule.needs() + ", not " + given.length);
        } else if (rule == TerminalRule.NONE) {
            return new int[0];
        } else if (given.length > 0) {
            return given;
        }
        // A source may be down with no harm done. One that never is stays a terminal, so that all-terminal methods
        // apply.
        Set<String> struck = network.shocks().stream()
                .flatMap(shock -> shock.nodes().stream())
                .collect(Collectors.toSet());
        BitSet excused = new BitSet();
        for (int source : nodesNamed(network, "sources", question.sources(), nodeIndex)) {
            Node node = network.nodes().get(source);
            excused.set(source, struck.contains(node.id()) || Kinds.canFail(network, node));
        }
        if (question.sources().size() == nodeIndex.size()) {
            throw new InputException("every node is a source, so none is left to be reached. Name the terminals");
        }
        return IntStream.range(0, nodeIndex.size())
                .filter(node -> !excused.get(node))
                .toArray();
    }

    private static int[] nodesNamed(Network network, String role, List<String> names, Map<String, Integer> nodeIndex) {
        int[] nodes = names.stream()
                .mapToInt(name -> nodeNamed(network, name, nodeIndex))
                .toArray();
        if (IntStream.of(nodes).distinct().count() < nodes.length) {
            throw new InputException("the " + role + " " + String.join(", ", names) + " name a node twice");
        }
        return nodes;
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

    private static double[] ones(int count) {
        double[] ones = new double[count];
        Arrays.fill(ones, 1);
        return ones;
    }
}
