package io.netbound.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * The force-directed layout: a spring between two nodes is as long as the path between them, and springs are
 * relaxed one at a time in random order (Zheng, Pawar and Goodman, "Graph drawing by stochastic gradient descent").
 * A large network keeps only the springs to near nodes and to a few landmarks, so the cost grows in step with it.
 *
 * <p>JGraphT's force layout has springs along links alone, and nothing in it unfolds a long sparse network.
 */
final class Stress {
    private static final int ROUNDS = 30;
    private static final int SPRING_BUDGET = 400_000;
    private static final int FEWEST_NEAR = 6;
    private static final int FEWEST_LANDMARKS = 5;
    private static final int MOST_LANDMARKS = 100;
    /** A larger part is set level by a sample of about this many of its nodes. */
    private static final int MOST_TURNED = 4000;

    private static final double LAST_STEP = 0.05;
    private static final double ASPECT = 1.6;

    /** {@code pull} is the share of the correction that the far end takes: a landmark takes none. */
    private record Spring(int node, int other, int hops, float weight, float pull) {
        Spring copy() {
            return new Spring(node, other, hops, weight, pull);
        }
    }

    private Stress() {}

    /** Lays out each part, and packs the parts in rows from the origin. */
    static void arrange(Sketch sketch, List<int[]> parts) {
        Random random = new Random(1);
        double area = 0;
        for (int[] part : parts) {
            relax(sketch, part, random);
            Repulsion.spread(sketch, part);
            level(sketch, part);
            area += (Sketch.extent(sketch.x, part) + Layout.SPACING) * (Sketch.extent(sketch.y, part) + Layout.SPACING);
        }
        double left = 0;
        double top = 0;
        double bottom = 0;
        for (int[] part : parts) {
            if (left >= Math.sqrt(area * ASPECT)) {
                left = 0;
                top = bottom;
            }
            sketch.moveTo(part, left, top);
            left += Sketch.extent(sketch.x, part) + Layout.SPACING;
            bottom = Math.max(bottom, top + Sketch.extent(sketch.y, part) + Layout.SPACING);
        }
        Overlaps.part(sketch, parts.stream().flatMapToInt(IntStream::of).toArray());
    }

    private static void relax(Sketch sketch, int[] part, Random random) {
        List<Spring> springs = springs(sketch, part);
        Collections.shuffle(springs, random);
        // Copies lie in memory in their new order, which makes the rounds several times faster.
        springs.replaceAll(Spring::copy);
        double longest = springs.stream().mapToInt(Spring::hops).max().orElse(1);
        for (int node : part) {
            sketch.x[node] = random.nextDouble() * Layout.SPACING;
            sketch.y[node] = random.nextDouble() * Layout.SPACING;
        }
        for (int round = 0; round < ROUNDS; round++) {
            sketch.checkCancelled();
            double step = longest * longest * Math.pow(LAST_STEP / (longest * longest), round / (ROUNDS - 1.0));
            int start = random.nextInt(springs.size() + 1);
            for (int i = 0; i < springs.size(); i++) {
                Spring spring = springs.get((start + (round % 2 == 0 ? i : springs.size() - i)) % springs.size());
                double dx = sketch.x[spring.node] - sketch.x[spring.other];
                double dy = sketch.y[spring.node] - sketch.y[spring.other];
                double length = Math.sqrt(dx * dx + dy * dy) + 1e-9;
                double move = Math.min(1, step * spring.weight) * (1 - spring.hops * Layout.SPACING / length) / 2;
                sketch.x[spring.node] -= move * dx;
                sketch.y[spring.node] -= move * dy;
                sketch.x[spring.other] += move * dx * spring.pull;
                sketch.y[spring.other] += move * dy * spring.pull;
            }
        }
    }

    private static List<Spring> springs(Sketch sketch, int[] part) {
        int near = Math.max(FEWEST_NEAR, SPRING_BUDGET / sketch.size);
        boolean allPairs = 2 * near >= part.length;
        List<Spring> springs = new ArrayList<>();
        for (int node : part) {
            for (int other : sketch.search(allPairs ? part.length : near, node)) {
                int hops = sketch.hops[other];
                if (allPairs ? other > node : other != node) {
                    springs.add(new Spring(node, other, hops, 1f / hops / hops, 1));
                }
            }
        }
        if (!allPairs) {
            addLandmarks(sketch, part, Math.min(MOST_LANDMARKS, Math.max(FEWEST_LANDMARKS, near)), springs);
        }
        return springs;
    }

    /** Each landmark is the node farthest from those before it, and stands for its share of the network. */
    private static void addLandmarks(Sketch sketch, int[] part, int count, List<Spring> springs) {
        int[] nearest = new int[part.length];
        Arrays.fill(nearest, Integer.MAX_VALUE);
        float share = Math.max(1, part.length / (2f * count));
        int farthest = part.length - 1;
        for (int taken = 0; taken < count; taken++) {
            sketch.checkCancelled();
            int landmark = part[farthest];
            sketch.search(part.length, landmark);
            farthest = 0;
            for (int i = 0; i < part.length; i++) {
                int hops = sketch.hops[part[i]];
                if (hops > 0) {
                    springs.add(new Spring(part[i], landmark, hops, Math.min(share, hops) / hops / hops, 0));
                }
                nearest[i] = Math.min(nearest[i], hops);
                farthest = nearest[i] > nearest[farthest] ? i : farthest;
            }
        }
    }

    /** Turns the part to fill a wide box best, which also sets a grid square. */
    private static void level(Sketch sketch, int[] part) {
        int steps = part.length == 1 ? 0 : 180;
        int stride = 1 + part.length / MOST_TURNED;
        int[] sample = IntStream.range(0, part.length)
                .filter(at -> at % stride == 0)
                .map(at -> part[at])
                .toArray();
        int best = 0;
        double smallest = Double.POSITIVE_INFINITY;
        for (int step = 0; step < steps; step++) {
            double box = Sketch.extent(sketch.x, sample) + ASPECT * Sketch.extent(sketch.y, sample);
            if (box < smallest) {
                smallest = box;
                best = step;
            }
            turn(sketch, sample, 1);
        }
        turn(
                sketch,
                IntStream.range(0, part.length)
                        .filter(at -> at % stride != 0)
                        .map(at -> part[at])
                        .toArray(),
                steps);
        turn(sketch, part, best);
    }

    private static void turn(Sketch sketch, int[] part, int degrees) {
        double cos = Math.cos(Math.toRadians(degrees));
        double sin = Math.sin(Math.toRadians(degrees));
        for (int node : part) {
            double x = sketch.x[node];
            sketch.x[node] = x * cos - sketch.y[node] * sin;
            sketch.y[node] = x * sin + sketch.y[node] * cos;
        }
    }
}
