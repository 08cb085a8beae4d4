package io.netbound.geography;

import io.netbound.model.Footprint;
import io.netbound.model.Link;
import io.netbound.model.Location;
import io.netbound.model.Network;
import io.netbound.model.Node;
import io.netbound.model.Shock;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;

/** Works out what the shocks that are regions strike: the nodes inside them, and the links whose routes touch them. */
public final class Hazards {
    private static final GeometryFactory FACTORY = new GeometryFactory();
    private static final int CIRCLE_STEPS = 72;

    private Hazards() {}

    public static boolean isHazard(Shock shock) {
        return shock.footprint() != null && !(shock.footprint() instanceof Footprint.Duct);
    }

    /** Tests every element against every hazard. */
    public static Network resolve(Network network) {
        return follow(Network.of(List.of(), List.of()), network);
    }

    /** Brings the hazards up to date after an edit. Only what the edit changed is tested again. */
    public static Network follow(Network before, Network after) {
        if (after.shocks().stream().noneMatch(Hazards::isHazard)) {
            return after;
        }
        Map<String, Shock> oldShocks = before.shocks().stream().collect(Collectors.toMap(Shock::id, shock -> shock));
        Routes routes = new Routes(after);
        Moves moves = Moves.between(before, after);
        Targets moved = new Targets(moves.nodes(), moves.links(), routes);
        Targets all = null;
        Map<String, Integer> nodeOrder = order(after.nodes().stream().map(Node::id));
        Map<String, Integer> linkOrder = order(after.links().stream().map(Link::id));
        List<Shock> shocks = new ArrayList<>();
        for (Shock shock : after.shocks()) {
            Shock was = oldShocks.get(shock.id());
            if (!isHazard(shock)) {
                shocks.add(shock);
            } else if (was != null && Objects.equals(was.footprint(), shock.footprint())) {
                shocks.add(moved.strike(shock, was, nodeOrder, linkOrder));
            } else {
                all = all != null ? all : new Targets(after.nodes(), after.links(), routes);
                shocks.add(all.strike(shock, shock, nodeOrder, linkOrder));
            }
        }
        return shocks.equals(after.shocks()) ? after : after.withShocks(shocks);
    }

    /** Says what a hazard cannot be known to strike or to miss, if there is any such thing. */
    public static Optional<String> blindSpot(Network network) {
        long unplaced =
                network.nodes().stream().filter(node -> node.location() == null).count();
        return unplaced == 0 || network.shocks().stream().noneMatch(Hazards::isHazard)
                ? Optional.empty()
                : Optional.of("Hazards strike neither the nodes that have no latitude and longitude (" + unplaced
                        + ") nor their links.");
    }

    /** The polygons of a hazard, or the path of a duct as the only ring. */
    public static List<List<List<Location>>> outline(Footprint footprint) {
        if (footprint instanceof Footprint.Circle circle) {
            return List.of(List.of(outline(circle)));
        }
        return footprint instanceof Footprint.Polygons area
                ? area.polygons()
                : List.of(List.of(((Footprint.Duct) footprint).path()));
    }

    /** A circle that holds a pole has no inside on a flat map, until its outline is closed along the map's edge. */
    private static List<Location> outline(Footprint.Circle circle) {
        Location centre = circle.centre();
        boolean north = centre.kmTo(new Location(90, 0)) < circle.radiusKm();
        boolean south = centre.kmTo(new Location(-90, 0)) < circle.radiusKm();
        List<Location> ring = new ArrayList<>();
        for (int step = 0; step < CIRCLE_STEPS; step++) {
            ring.add(Polylines.travel(centre, circle.radiusKm(), -2 * Math.PI * step / CIRCLE_STEPS));
        }
        if (north != south) {
            ring.add(ring.get(0));
            double turn = north ? -90 : 90;
            for (int quarter = 0; quarter <= 4; quarter++) {
                ring.add(new Location(
                        north ? 90 : -90, Polylines.wrapped(ring.get(0).longitude() + quarter * turn)));
            }
        }
        return ring;
    }

    /** In degrees, with longitudes that run on past 180 so that the polygon stays in one piece. */
    public static Polygon plane(List<List<Location>> rings) {
        LinearRing shell = closed(rings.get(0), rings.get(0).get(0).longitude());
        double middle = shell.getEnvelopeInternal().centre().x;
        return FACTORY.createPolygon(
                shell,
                rings.stream()
                        .skip(1)
                        .map(hole -> {
                            double start = hole.get(0).longitude();
                            double centre =
                                    closed(hole, start).getEnvelopeInternal().centre().x;
                            return closed(hole, start + 360 * Math.rint((middle - centre) / 360));
                        })
                        .toArray(LinearRing[]::new));
    }

    private static LinearRing closed(List<Location> ring, double near) {
        Coordinate[] open = plane(ring, near, true);
        Coordinate[] all = Arrays.copyOf(open, open.length + 1);
        all[open.length] = open[0];
        return FACTORY.createLinearRing(all);
    }

    private static Map<String, Integer> order(Stream<String> ids) {
        Map<String, Integer> order = new HashMap<>();
        ids.forEachOrdered(id -> order.put(id, order.size()));
        return order;
    }

    /** Some nodes and links in an index, so that a hazard costs only what lies near it. */
    private static final class Targets {
        private final List<String> ids = new ArrayList<>();
        private final List<List<Location>> lines = new ArrayList<>();
        private final Set<String> nodeIds;
        private final Set<String> linkIds;
        private final SegmentIndex index;

        Targets(List<Node> nodes, List<Link> links, Routes routes) {
            for (Node node : nodes) {
                ids.add(node.id());
                lines.add(node.location() == null ? List.of() : List.of(node.location()));
            }
            nodeIds = new HashSet<>(ids);
            for (Link link : links) {
                ids.add(link.id());
                lines.add(routes.of(link));
            }
            linkIds = new HashSet<>(ids.subList(nodes.size(), ids.size()));
            index = new SegmentIndex(lines);
        }

        /** @param earlier has the answer for all other elements */
        Shock strike(Shock shock, Shock earlier, Map<String, Integer> nodeOrder, Map<String, Integer> linkOrder) {
            List<String> nodes = new ArrayList<>(earlier.nodes());
            List<String> links = new ArrayList<>(earlier.links());
            nodes.removeIf(id -> nodeIds.contains(id) || !nodeOrder.containsKey(id));
            links.removeIf(id -> linkIds.contains(id) || !linkOrder.containsKey(id));
            // In the order of the network, so that the sorting below has next to nothing to do.
            touched(Objects.requireNonNull(shock.footprint())).stream()
                    .mapToInt(Integer::intValue)
                    .sorted()
                    .forEach(at -> (at < nodeIds.size() ? nodes : links).add(ids.get(at)));
            nodes.sort(Comparator.comparingInt(id -> nodeOrder.getOrDefault(id, 0)));
            links.sort(Comparator.comparingInt(id -> linkOrder.getOrDefault(id, 0)));
            return shock.withLinks(links).withNodes(nodes);
        }

        private Set<Integer> touched(Footprint footprint) {
            if (footprint instanceof Footprint.Circle circle) {
                return index.near(circle.centre(), circle.radiusKm()).keySet();
            }
            Set<Integer> touched = new HashSet<>();
            for (List<List<Location>> rings : outline(footprint)) {
                Polygon polygon = plane(rings);
                PreparedGeometry prepared = PreparedGeometryFactory.prepare(polygon);
                index.within(polygon.getEnvelopeInternal()).stream()
                        .filter(at -> touches(prepared, lines.get(at)))
                        .forEach(touched::add);
            }
            return touched;
        }
    }

    private static boolean touches(PreparedGeometry polygon, List<Location> line) {
        double middle = polygon.getGeometry().getEnvelopeInternal().centre().x;
        for (int turn = -1; turn <= 1; turn++) {
            Coordinate[] points = plane(line, middle + 360 * turn, false);
            if (polygon.intersects(
                    points.length == 1 ? FACTORY.createPoint(points[0]) : FACTORY.createLineString(points))) {
                return true;
            }
        }
        return false;
    }

    /** @param ring whether a step from one edge of the world to the other is meant, as in a band around it */
    private static Coordinate[] plane(List<Location> line, double near, boolean ring) {
        Coordinate[] points = new Coordinate[line.size()];
        double last = near;
        for (int at = 0; at < points.length; at++) {
            double longitude = line.get(at).longitude();
            double step = at == 0 ? 0 : longitude - line.get(at - 1).longitude();
            last = ring && Math.abs(step) == 360 ? last + step : longitude + 360 * Math.rint((last - longitude) / 360);
            points[at] = new Coordinate(last, line.get(at).latitude());
        }
        return points;
    }
}
