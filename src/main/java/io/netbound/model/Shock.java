package io.netbound.model;

import java.util.List;
import java.util.Map;

/**
 * A common cause, such as a duct or a flood. When it strikes, all its links and nodes are down together.
 *
 * @param links ids of links
 * @param nodes ids of nodes
 * @param attributes what an import did not understand, kept as text
 */
public record Shock(
        String id, FailureLaw failure, List<String> links, List<String> nodes, Map<String, String> attributes) {

    public Shock {
        Require.id(id, "shock");
        if (failure instanceof FailureLaw.Cuts) {
            throw new InputException("shock " + id + " has no length, so it cannot have cuts per km-year");
        }
        links = links.stream().distinct().toList();
        nodes = nodes.stream().distinct().toList();
        attributes = Require.orderedCopy(attributes);
    }

    public static Shock of(String id, FailureLaw failure, List<String> links, List<String> nodes) {
        return new Shock(id, failure, links, nodes, Map.of());
    }

    public Shock withId(String id) {
        return new Shock(id, failure, links, nodes, attributes);
    }

    public Shock withFailure(FailureLaw failure) {
        return new Shock(id, failure, links, nodes, attributes);
    }

    public Shock withLinks(List<String> links) {
        return new Shock(id, failure, links, nodes, attributes);
    }

    public Shock withNodes(List<String> nodes) {
        return new Shock(id, failure, links, nodes, attributes);
    }

    public Shock withAttributes(Map<String, String> attributes) {
        return new Shock(id, failure, links, nodes, attributes);
    }
}
