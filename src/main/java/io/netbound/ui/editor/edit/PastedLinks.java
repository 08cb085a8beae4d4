package io.netbound.ui.editor.edit;

import io.netbound.engine.measure.ProblemCompiler;
import io.netbound.model.Link;
import io.netbound.model.Network;
import io.netbound.model.Node;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** Joins rows of links to a network. */
public final class PastedLinks {
    private PastedLinks() {}

    /**
     * An end is the node with that id or name, or else a new node. A row with the id and the ends of a link that is
     * there gives it new figures, and any other row is a new link.
     */
    public static Network merge(Network network, Network rows) {
        Set<String> ids = ElementKind.NODE.ids(network);
        Set<String> labels = network.nodes().stream().map(Node::label).collect(Collectors.toSet());
        UnaryOperator<String> idOf = ProblemCompiler.nodeIds(network);
        Map<String, String> meant = new HashMap<>();
        List<Node> nodes = new ArrayList<>(network.nodes());
        for (Node node : rows.nodes()) {
            if (!ids.contains(node.id()) && labels.contains(node.id())) {
                meant.put(node.id(), idOf.apply(node.id()));
            } else if (!ids.contains(node.id())) {
                nodes.add(node);
            }
        }
        Map<String, Link> links = new LinkedHashMap<>();
        network.links().forEach(link -> links.put(link.id(), link));
        Supplier<String> fresh = ElementKind.LINK.freshIds(network, rows);
        for (Link row : rows.links()) {
            Link link = row.withEnds(
                            meant.getOrDefault(row.source(), row.source()),
                            meant.getOrDefault(row.target(), row.target()))
                    .withFailure(row.failure() != null ? row.failure() : rows.defaultLinkFailure());
            Link old = links.get(link.id());
            if (old != null) {
                boolean sameEnds =
                        old.source().equals(link.source()) && old.target().equals(link.target());
                link = sameEnds ? updated(old, link) : link.withId(fresh.get());
            }
            links.put(link.id(), link);
        }
        return network.withElements(nodes, List.copyOf(links.values()), network.shocks());
    }

    /** What the row leaves out stays as it was. */
    private static Link updated(Link old, Link row) {
        Map<String, String> attributes = new LinkedHashMap<>(old.attributes());
        attributes.putAll(row.attributes());
        return old.withFailure(row.failure() != null ? row.failure() : old.failure())
                .withLength(row.length() != null ? row.length() : old.length())
                .withCost(row.cost() != null ? row.cost() : old.cost())
                .withCapacity(row.capacity() != 1 ? row.capacity() : old.capacity())
                .withDirected(row.directed() || old.directed())
                .withBuilt(row.built() || old.built() || (old.cost() == null && row.cost() != null))
                .withAttributes(attributes);
    }
}
