package io.netbound.study.compare;

import io.netbound.analysis.Question;
import io.netbound.analysis.Service;
import io.netbound.engine.measure.MeasureDefinition;
import io.netbound.engine.measure.Measures;
import io.netbound.geography.Polylines;
import io.netbound.model.Element;
import io.netbound.model.Element.ElementType;
import io.netbound.model.Link;
import io.netbound.model.Location;
import io.netbound.model.Network;
import io.netbound.model.Node;
import io.netbound.model.Shock;
import io.netbound.present.Figures;
import io.netbound.study.compare.Difference.PropertyChange;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What differs between two variants, in O(n + m). Nodes and shocks are matched by id. Links are matched by their ends,
 * and among parallel ones by id, since a table with no ids numbers its links by row. Where a node is drawn is no difference.
 *
 * @param settings those of the network and the question as a whole
 */
public record NetworkDiff(List<Difference> elements, List<PropertyChange> settings) {
    public static NetworkDiff between(Variant before, Variant after) {
        Network was = before.network();
        Network is = after.network();
        Map<String, String> links = matchLinks(was, is);
        // A link that is gone must not be taken for another that has its id now.
        UnaryOperator<String> renamed = id -> links.getOrDefault(id, id + " (removed)");
        List<Difference> elements = new ArrayList<>();
        elements.addAll(compare(
                ElementType.NODE,
                table(was.nodes(), Node::id, NetworkDiff::of),
                table(is.nodes(), Node::id, NetworkDiff::of),
                id -> id));
        elements.addAll(compare(
                ElementType.LINK,
                table(was.links(), Link::id, NetworkDiff::of),
                table(is.links(), Link::id, NetworkDiff::of),
                links::get));
        elements.addAll(compare(
                ElementType.SHOCK,
                table(was.shocks(), Shock::id, shock -> of(shock, renamed)),
                table(is.shocks(), Shock::id, shock -> of(shock, id -> id)),
                id -> id));
        return new NetworkDiff(elements, changes(of(before, renamed), of(after, id -> id)));
    }

    /** From the baseline's ids to the variant's. */
    private static Map<String, String> matchLinks(Network before, Network after) {
        Map<List<String>, Set<String>> free = new HashMap<>();
        after.links()
                .forEach(link -> free.computeIfAbsent(ends(link), key -> new LinkedHashSet<>())
                        .add(link.id()));
        Map<String, String> matched = new HashMap<>();
        for (Link link : before.links()) {
            if (free.computeIfAbsent(ends(link), key -> new LinkedHashSet<>()).remove(link.id())) {
                matched.put(link.id(), link.id());
            }
        }
        for (Link link : before.links()) {
            Iterator<String> parallel = free.getOrDefault(ends(link), Set.of()).iterator();
            if (!matched.containsKey(link.id()) && parallel.hasNext()) {
                matched.put(link.id(), parallel.next());
                parallel.remove();
            }
        }
        return matched;
    }

    private static List<String> ends(Link link) {
        return Stream.of(link.source(), link.target()).sorted().toList();
    }

    private static <T> Map<String, PropertyValues> table(
            List<T> elements, Function<T, String> id, Function<T, PropertyValues> values) {
        Map<String, PropertyValues> table = new LinkedHashMap<>();
        elements.forEach(element -> table.put(id.apply(element), values.apply(element)));
        return table;
    }

    private static List<Difference> compare(
            ElementType kind,
            Map<String, PropertyValues> before,
            Map<String, PropertyValues> after,
            Function<String, @Nullable String> counterpart) {
        List<Difference> found = new ArrayList<>();
        Set<String> added = new LinkedHashSet<>(after.keySet());
        before.forEach((id, was) -> {
            String other = counterpart.apply(id);
            PropertyValues is = other == null ? null : after.get(other);
            if (other == null || is == null) {
                found.add(new Difference(new Element(kind, id), null, List.of()));
                return;
            }
            added.remove(other);
            List<PropertyChange> changes = was.byName.equals(is.byName) ? List.of() : changes(was, is);
            if (!changes.isEmpty()) {
                found.add(new Difference(new Element(kind, id), new Element(kind, other), changes));
            }
        });
        added.forEach(id -> found.add(new Difference(null, new Element(kind, id), List.of())));
        return found;
    }

    private static List<PropertyChange> changes(PropertyValues before, PropertyValues after) {
        return Stream.concat(before.byName.keySet().stream(), after.byName.keySet().stream())
                .distinct()
                .map(name -> new PropertyChange(name, before.byName.get(name), after.byName.get(name)))
                .filter(change -> !Objects.equals(change.before(), change.after()))
                .toList();
    }

    private static PropertyValues of(Node node) {
        return new PropertyValues(node.attributes())
                .with("label", node.label())
                .with("failure", node.failure())
                .with("weight", node.weight())
                .with("location", node.location());
    }

    private static PropertyValues of(Link link) {
        return new PropertyValues(link.attributes())
                .with("one-way from", link.directed() ? link.source() : null)
                .with("failure", link.failure())
                .with("length", link.length())
                .with("route", link.route().isEmpty() ? null : Course.of(link))
                .with(
                        "devices",
                        link.devices().stream()
                                .map(device -> Figures.device(device) + " at " + device.node(link))
                                .sorted()
                                .toList())
                .with("capacity", link.capacity())
                .with("cost", link.cost())
                .with("built", !link.isCandidate());
    }

    private static PropertyValues of(Shock shock, UnaryOperator<String> linkId) {
        return new PropertyValues(shock.attributes())
                .with("failure", shock.failure())
                .with("links", shock.links().stream().map(linkId).sorted().toList())
                .with("nodes", shock.nodes().stream().sorted().toList())
                .with("only if built", shock.ifBuilt() == null ? null : linkId.apply(shock.ifBuilt()));
    }

    private static PropertyValues of(Variant variant, UnaryOperator<String> linkId) {
        Question question = variant.question();
        MeasureDefinition measure = Measures.of(question);
        PropertyValues values = new PropertyValues(Map.of())
                .with("default for links", variant.network().defaultLinkFailure())
                .with("measure", question.measure().id())
                .with("terminals", question.terminals())
                .with("sources", question.sources().stream().sorted().toList())
                .with("mission time", question.missionTime())
                .with("threshold", question.threshold());
        variant.network().kinds().forEach(kind -> values.with("kind " + kind.name(), Figures.kind(kind)));
        measure.parameter().ifPresent(parameter -> values.with(parameter.label(), parameter.text()));
        for (Service service : question.services()) {
            String name = "service " + service.id();
            values.with(name, List.of(service.source(), service.target()))
                    .with(name + " weight", service.weight())
                    .with(name + " SLA", service.sla())
                    .with(name + " routing", service.routing().name().toLowerCase(Locale.ROOT))
                    .with(name + " route", service.route().stream().map(linkId).toList())
                    .with(
                            name + " backup",
                            service.backup().stream().map(linkId).toList());
        }
        return values;
    }

    /** A link's route, from the end that sorts first, so that swapping the ends is no difference. */
    private record Course(List<Location> points) {
        static Course of(Link link) {
            return new Course(
                    link.source().compareTo(link.target()) <= 0 ? link.route() : Polylines.reversed(link.route()));
        }

        @Override
        public String toString() {
            return points.size() + (points.size() == 1 ? " bend" : " bends");
        }
    }

    /** An element's properties by name. One that is empty is left out. */
    private static final class PropertyValues {
        private final Map<String, Object> byName = new LinkedHashMap<>();

        PropertyValues(Map<String, String> attributes) {
            attributes.forEach((name, text) -> with("attribute " + name, text));
        }

        PropertyValues with(String name, @Nullable Object value) {
            if (value != null && !value.equals("") && !value.equals(List.of())) {
                byName.put(name, value);
            }
            return this;
        }
    }
}
