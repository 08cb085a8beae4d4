package io.netbound.present;

import io.netbound.analysis.Question;
import io.netbound.engine.measure.ProblemCompiler;
import io.netbound.engine.segments.Segments;
import io.netbound.model.Element;
import io.netbound.model.Link;
import io.netbound.model.Network;
import io.netbound.model.Node;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** What people call the elements of one network. */
public final class Names {
    private static final int BRIEF_END = 15;
    private static final int BRIEF_END_AFTER_ID = 12;

    private final Map<String, String> nodes = new HashMap<>();
    private final Map<String, Link> links = new HashMap<>();

    private final Map<String, Integer> linksBetween = new HashMap<>();
    private final boolean byId;

    public Names(Network network) {
        byId = namesLinksById(network);
        network.links().forEach(link -> linksBetween.merge(endsOf(link), 1, Integer::sum));
        Map<String, Long> uses =
                network.nodes().stream().collect(Collectors.groupingBy(Node::name, Collectors.counting()));
        network.nodes()
                .forEach(node -> nodes.put(
                        node.id(),
                        uses.getOrDefault(node.name(), 0L) > 1 && !node.label().isBlank()
                                ? node.name() + " #" + node.id()
                                : node.name()));
        network.links().forEach(link -> links.put(link.id(), link));
    }

    /** The question with its terminals and sources as ids, where the user may have given labels. */
    public static Question withTerminalIds(Network network, Question question) {
        UnaryOperator<String> idOf = ProblemCompiler.nodeIds(network);
        return question.withTerminals(question.terminals().stream().map(idOf).toList())
                .withSources(question.sources().stream().map(idOf).toList());
    }

    /** All of a network's links are named in one style: "e7 (Bern–Zürich)" if each has an id of its own, and else "Bern–Zürich". */
    public String of(Element element) {
        Link link = element.kind() == Element.ElementType.LINK ? links.get(element.id()) : null;
        if (link == null) {
            return element.kind() == Element.ElementType.NODE
                    ? nodes.getOrDefault(element.id(), element.id())
                    : element.id();
        }
        return name(link, Integer.MAX_VALUE);
    }

    /** "Bern–Zürich", with an arrow if it is one-way. The link need not be one of the network's yet. */
    public String ends(Link link) {
        return ends(link, Integer.MAX_VALUE);
    }

    /** For a narrow place. Each end of a link is shortened by itself, so that both can be told. */
    public String brief(Element element) {
        String whole = of(List.of(element));
        Link link = element.kind() == Element.ElementType.LINK ? links.get(element.id()) : null;
        return link == null || whole.length() <= 2 * BRIEF_END + 1
                ? Words.shortened(whole, 2 * BRIEF_END + 1)
                : name(link, byId ? BRIEF_END_AFTER_ID : BRIEF_END);
    }

    /** Each by its ends. */
    public String ends(List<Link> some) {
        return some.isEmpty() ? "nothing" : some.stream().map(this::ends).collect(Collectors.joining(", "));
    }

    /** A link that a file gives no id is named after its ends. */
    public static boolean hasOwnId(Link link) {
        return !link.id().equals(link.source() + "-" + link.target());
    }

    /** Nodes and shocks are called so, to tell them from the links. */
    public String of(List<Element> elements) {
        return elements.stream()
                .map(element -> element.kind() == Element.ElementType.LINK ? of(element) : withKind(element))
                .collect(Collectors.joining(", "));
    }

    /** "node Bern", or just "shock-1" where the name says the kind. */
    public String withKind(Element element) {
        String name = of(element);
        String kind = element.kind().id();
        return name.startsWith(kind + "-") || isSegment(element) ? name : kind + " " + name;
    }

    /** Whether it is the shock that stands for the failures in one segment. */
    public static boolean isSegment(Element element) {
        return element.kind() == Element.ElementType.SHOCK && element.id().startsWith(Segments.PREFIX);
    }

    public static boolean namesLinksById(Network network) {
        return network.links().stream().allMatch(Names::hasOwnId);
    }

    /** Parallel links are told apart by their ids in either style. */
    private String name(Link link, int longest) {
        String ends = ends(link, longest);
        if (byId) {
            return link.id() + " (" + ends + ")";
        }
        return hasOwnId(link) && linksBetween.getOrDefault(endsOf(link), 0) > 1 ? ends + " #" + link.id() : ends;
    }

    /** One text for both ends, in either order. As a set, ends that are numbers would have few different hashes. */
    private static String endsOf(Link link) {
        return link.source().compareTo(link.target()) <= 0
                ? link.source() + '\0' + link.target()
                : link.target() + '\0' + link.source();
    }

    private String ends(Link link, int longest) {
        UnaryOperator<String> end = id -> Words.shortened(nodes.getOrDefault(id, id), longest);
        return end.apply(link.source()) + (link.directed() ? "→" : "–") + end.apply(link.target());
    }

    public String ofNode(String id) {
        return nodes.getOrDefault(id, id);
    }
}
