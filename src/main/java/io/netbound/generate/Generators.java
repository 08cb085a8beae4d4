package io.netbound.generate;

import io.netbound.model.InputException;
import io.netbound.model.Link;
import io.netbound.model.Network;
import io.netbound.model.Node;
import io.netbound.model.Position;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;

/** Standard networks. Nodes are numbered from 1 and have positions; links are named by their ends and have no figures. */
public final class Generators {
    private static final double SPACING = 100;
    private static final int MAX_ELEMENTS = 5_000_000;

    private final List<Node> nodes = new ArrayList<>();
    private final List<Link> links = new ArrayList<>();

    private Generators() {}

    /** Numbered row by row, so that 1 and rows × columns are opposite corners. */
    public static Network grid(int rows, int columns) {
        require(rows >= 1 && columns >= 1, "a grid needs at least 1 row and 1 column");
        requireRoom(2L * rows * columns);
        Generators grid = new Generators();
        for (int node = 0; node < rows * columns; node++) {
            int row = node / columns;
            grid.place(SPACING * (node % columns), SPACING * row);
        }
        for (int node = 0; node < rows * columns; node++) {
            if ((node + 1) % columns != 0) {
                grid.join(node, node + 1);
            }
            if (node + columns < rows * columns) {
                grid.join(node, node + columns);
            }
        }
        return grid.named(rows + "×" + columns + " grid");
    }

    public static Network ring(int size) {
        require(size >= 3, "a ring needs at least 3 nodes");
        Generators ring = onCircle(size);
        for (int node = 0; node < size; node++) {
            ring.join(node, (node + 1) % size);
        }
        return ring.named("Ring of " + size);
    }

    public static Network complete(int size) {
        require(size >= 2, "a complete network needs at least 2 nodes");
        requireRoom(pairs(size));
        Generators complete = onCircle(size);
        for (int a = 0; a < size; a++) {
            for (int b = a + 1; b < size; b++) {
                complete.join(a, b);
            }
        }
        return complete.named("Complete network of " + size);
    }

    /** A random tree and then further links between random pairs: connected, with no loop or parallel link. */
    public static Network random(int size, int linkCount, long seed) {
        require(size >= 2, "a random network needs at least 2 nodes");
        require(
                linkCount >= size - 1 && linkCount <= pairs(size),
                "a connected network of " + size + " nodes has " + (size - 1) + " to " + pairs(size) + " links, not "
                        + linkCount);
        requireRoom(linkCount);
        Generators network = onCircle(size);
        Random random = new Random(seed);
        Set<Long> joined = new HashSet<>();
        while (joined.size() < linkCount) {
            int b = joined.size() < size - 1 ? joined.size() + 1 : random.nextInt(size);
            int a = random.nextInt(joined.size() < size - 1 ? b : size);
            if (a < b && joined.add((long) a * size + b)) {
                network.join(a, b);
            }
        }
        return network.named("Random network of " + size);
    }

    /** Random points in a unit square, linked when within the radius. It may be disconnected. */
    public static Network geometric(int size, double radius, long seed) {
        require(size >= 2, "a geometric network needs at least 2 nodes");
        require(radius > 0, "the radius must be above 0");
        requireRoom(Math.max(size, (long) (pairs(size) * Math.min(1, Math.PI * radius * radius))));
        Random random = new Random(seed);
        List<Position> points = IntStream.range(0, size)
                .mapToObj(node -> new Position(random.nextDouble(), random.nextDouble()))
                .sorted(Comparator.comparingDouble(Position::x))
                .toList();
        Generators network = new Generators();
        double side = SPACING * Math.sqrt(size);
        points.forEach(point -> network.place(side * point.x(), side * point.y()));
        for (int a = 0; a < size; a++) {
            Position from = points.get(a);
            for (int b = a + 1; b < size && points.get(b).x() - from.x() <= radius; b++) {
                double across = points.get(b).x() - from.x();
                double down = points.get(b).y() - from.y();
                if (across * across + down * down <= radius * radius) {
                    network.join(a, b);
                }
            }
        }
        return network.named("Geometric network of " + size);
    }

    /** A radius at which a geometric network of this size is usually connected. */
    public static double connectingRadius(int size) {
        return Math.sqrt((Math.log(size) + 5) / (Math.PI * size));
    }

    private static Generators onCircle(int size) {
        requireRoom(size);
        Generators circle = new Generators();
        double radius = 1.2 * SPACING / (2 * Math.sin(Math.PI / size));
        for (int node = 0; node < size; node++) {
            double angle = 2 * Math.PI * node / size;
            circle.place(radius * (1 + Math.sin(angle)), radius * (1 - Math.cos(angle)));
        }
        return circle;
    }

    private void place(double x, double y) {
        nodes.add(Node.of(String.valueOf(nodes.size() + 1)).withPosition(new Position(Math.rint(x), Math.rint(y))));
    }

    private void join(int a, int b) {
        String source = nodes.get(a).id();
        String target = nodes.get(b).id();
        links.add(Link.of(source + "-" + target, source, target));
    }

    private Network named(String name) {
        return Network.of(nodes, links).withName(name);
    }

    private static long pairs(int size) {
        return (long) size * (size - 1) / 2;
    }

    private static void requireRoom(long elements) {
        require(elements <= MAX_ELEMENTS, "a generated network may have at most 5,000,000 nodes and as many links");
    }

    private static void require(boolean holds, String message) {
        if (!holds) {
            throw new InputException(message);
        }
    }
}
