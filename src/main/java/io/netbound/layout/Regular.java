package io.netbound.layout;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Layouts that put nodes in fixed places, in an order that keeps links short. */
final class Regular {
    private static final int SWEEPS = 8;

    private Regular() {}

    /** In depth-first order, so that a ring or a chain runs along the circle. */
    static void circle(Sketch sketch) {
        double radius = Math.max(Layout.SPACING, sketch.size * Layout.SPACING / (2 * Math.PI));
        boolean[] placed = new boolean[sketch.size];
        IntArrayList stack = new IntArrayList();
        IntStream.range(0, sketch.size).forEach(node -> stack.push(sketch.size - 1 - node));
        int count = 0;
        while (!stack.isEmpty()) {
            int node = stack.popInt();
            if (!placed[node]) {
                placed[node] = true;
                double angle = 2 * Math.PI * count++ / sketch.size;
                sketch.x[node] = -radius * Math.cos(angle);
                sketch.y[node] = -radius * Math.sin(angle);
                stack.addElements(stack.size(), sketch.neighbours[node]);
            }
        }
    }

    /** Deals the force-directed drawing into columns, so that neighbours stay near. */
    static void grid(Sketch sketch) {
        Stress.arrange(sketch, sketch.components());
        int[] nodes = IntStream.range(0, sketch.size).toArray();
        double tallness =
                (Sketch.extent(sketch.y, nodes) + Layout.SPACING) / (Sketch.extent(sketch.x, nodes) + Layout.SPACING);
        int rows = (int) Math.max(1, Math.round(Math.sqrt(sketch.size * tallness)));
        IntArrays.mergeSort(nodes, (a, b) -> Double.compare(sketch.x[a], sketch.x[b]));
        for (int first = 0; first < nodes.length; first += rows) {
            int end = Math.min(nodes.length, first + rows);
            IntArrays.mergeSort(nodes, first, end, (a, b) -> Double.compare(sketch.y[a], sketch.y[b]));
        }
        for (int i = 0; i < nodes.length; i++) {
            int column = i / rows;
            sketch.x[nodes[i]] = column * Layout.SPACING;
            sketch.y[nodes[i]] = (i % rows) * Layout.SPACING;
        }
    }

    /** Breadth-first columns from the root, or from a far end. Sorting by the mean neighbour removes crossings. */
    static void layers(Sketch sketch, int root) {
        int[] roots = sketch.components().stream()
                .mapToInt(part -> IntStream.of(part).anyMatch(node -> node == root) ? root : part[part.length - 1])
                .toArray();
        List<IntArrayList> layers = new ArrayList<>();
        for (int node : sketch.search(sketch.size, roots)) {
            if (sketch.hops[node] == layers.size()) {
                layers.add(new IntArrayList());
            }
            layers.get(sketch.hops[node]).add(node);
        }
        int tallest = layers.stream().mapToInt(IntArrayList::size).max().orElse(0);
        double stride = Layout.SPACING * Math.max(1.4, (double) tallest / Math.max(1, layers.size()));
        layers.forEach(layer -> stack(sketch, layer, stride));
        double[] wish = new double[sketch.size];
        for (int sweep = 0; sweep <= SWEEPS; sweep++) {
            sketch.checkCancelled();
            boolean forward = sweep % 2 == 0;
            for (int i = 0; i < layers.size(); i++) {
                IntArrayList layer = layers.get(forward ? i : layers.size() - 1 - i);
                for (int node : layer.toIntArray()) {
                    wish[node] = IntStream.of(sketch.neighbours[node])
                            .filter(next -> sketch.hops[next] == sketch.hops[node] + (forward ? -1 : 1))
                            .mapToDouble(next -> sketch.y[next])
                            .average()
                            .orElse(sketch.y[node]);
                }
                layer.sort((int a, int b) -> Double.compare(wish[a], wish[b]));
                stack(sketch, layer, stride);
            }
        }
    }

    private static void stack(Sketch sketch, IntArrayList layer, double stride) {
        for (int i = 0; i < layer.size(); i++) {
            int node = layer.getInt(i);
            sketch.x[node] = sketch.hops[node] * stride;
            sketch.y[node] = (i - (layer.size() - 1) / 2.0) * 0.8 * Layout.SPACING;
        }
    }
}
