package io.netbound.cli;

import io.netbound.model.Link;
import io.netbound.model.Network;
import io.netbound.model.Node;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jgrapht.alg.util.UnionFind;

/**
 * The counts by which to tell whether a file was read as it was meant.
 *
 * @param parallel links beyond the first between the same ends
 * @param pieces connected components, whatever the links' directions
 */
record Census(int directed, int parallel, int loops, int pieces, int withoutFigure, int failingNodes, int placedNodes) {

    static Census of(Network network) {
        UnionFind<String> pieces =
                new UnionFind<>(network.nodes().stream().map(Node::id).collect(Collectors.toSet()));
        Set<List<String>> ends = new HashSet<>();
        int directed = 0;
        int loops = 0;
        int withoutFigure = 0;
        for (Link link : network.links()) {
            pieces.union(link.source(), link.target());
            boolean asListed = link.directed() || link.source().compareTo(link.target()) <= 0;
            ends.add(asListed ? List.of(link.source(), link.target()) : List.of(link.target(), link.source()));
            directed += link.directed() ? 1 : 0;
            loops += link.source().equals(link.target()) ? 1 : 0;
            withoutFigure += link.failure() == null && network.defaultLinkFailure() == null ? 1 : 0;
        }
        return new Census(
                directed,
                network.links().size() - ends.size(),
                loops,
                pieces.numberOfSets(),
                withoutFigure,
                (int) network.nodes().stream()
                        .filter(node -> node.failure() != null)
                        .count(),
                (int) network.nodes().stream()
                        .filter(node -> node.position() != null || node.location() != null)
                        .count());
    }
}
