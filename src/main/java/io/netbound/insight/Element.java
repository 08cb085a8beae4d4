package io.netbound.insight;

import io.netbound.model.Network;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** A link, node or shock, which stands for the one event that is its own failure. */
public record Element(Kind kind, String id) {
    public enum Kind {
        LINK,
        NODE,
        SHOCK;

        /** The name in tables and in JSON. */
        public String id() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** The owner of each event, in {@link Problem}'s order. */
    static List<Element> allOf(Network network) {
        List<Element> all = new ArrayList<>();
        network.links().forEach(link -> all.add(new Element(Kind.LINK, link.id())));
        network.nodes().forEach(node -> all.add(new Element(Kind.NODE, node.id())));
        network.shocks().forEach(shock -> all.add(new Element(Kind.SHOCK, shock.id())));
        return all;
    }

    /** The ids of those of one kind. */
    public static List<String> ids(List<Element> elements, Kind kind) {
        return elements.stream()
                .filter(element -> element.kind == kind)
                .map(Element::id)
                .toList();
    }
}
