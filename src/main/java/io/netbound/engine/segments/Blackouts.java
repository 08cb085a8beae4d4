package io.netbound.engine.segments;

import io.netbound.engine.graph.DominatorTree;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * What each fault leaves without supply at one moment after it. Each dead zone is contracted to a vertex, and what it
 * cuts off is its subtree in the dominator tree, so all faults together take nearly linear time. A zone that supply
 * enters on both sides of a one-way link, and a shock on several zones, take one breadth-first search each.
 */
final class Blackouts {
    private static final int NOTHING = -1;

    private final Switchgear gear;
    private final int root;
    /** By element, its vertex: its zone, or its part of the zone where one-way links divide that. */
    private final int[] vertexOf;

    private final int[] zoneOf;
    private final DominatorTree.ArcLists out;
    private final DominatorTree tree;
    /** By fault: the vertex whose subtree is dark, {@link #NOTHING}, or the root's number plus its place in searched. */
    private final int[] darkOf;

    private final List<BitSet> searched = new ArrayList<>();

    /** @param tiesBy the hours by which a tie must be able to act, to count as closed */
    Blackouts(Switchgear gear, int[] sources, double hours, double tiesBy) {
        this.gear = gear;
        root = gear.elementCount();
        vertexOf = gear.joined(hours, false);
        out = new DominatorTree.ArcLists(root + 1, 2 * gear.nodeAt().length + sources.length);
        DominatorTree.ArcLists in = new DominatorTree.ArcLists(root + 1, out.head.length);
        boolean oneWay = false;
        for (int end = 0; end < gear.nodeAt().length; end++) {
            int link = vertexOf[end / 2];
            int node = vertexOf[gear.nodeAt()[end]];
            boolean directed = gear.directed()[end / 2];
            oneWay |= directed;
            if (link != node && gear.carriesAt()[end] <= tiesBy) {
                if (!directed || end % 2 == 0) {
                    out.add(node, link);
                    in.add(link, node);
                }
                if (!directed || end % 2 == 1) {
                    out.add(link, node);
                    in.add(node, link);
                }
            }
        }
        for (int source : sources) {
            out.add(root, vertexOf[source]);
            in.add(vertexOf[source], root);
        }
        zoneOf = oneWay ? gear.zones(hours) : vertexOf;
        tree = new DominatorTree(out, in, root);
        darkOf = findDarkness();
    }

    /** Whether supply reaches the element while nothing has failed. */
    boolean supplies(int element) {
        return tree.reaches(vertexOf[element]);
    }

    /** For each fault, the sum of a figure over the elements that lose their supply. */
    double[] sumOverDark(double[] byElement) {
        double[] sum = new double[root + 1 + searched.size()];
        for (int element = 0; element < root; element++) {
            sum[vertexOf[element]] += byElement[element];
        }
        for (int at = 0; at < searched.size(); at++) {
            sum[root + 1 + at] =
                    searched.get(at).stream().mapToDouble(vertex -> sum[vertex]).sum();
        }
        for (int at = tree.order.length - 1; at > 0; at--) {
            sum[tree.above[tree.order[at]]] += sum[tree.order[at]];
        }
        double[] byFault = new double[darkOf.length];
        for (int fault = 0; fault < darkOf.length; fault++) {
            byFault[fault] = darkOf[fault] == NOTHING ? 0 : sum[darkOf[fault]];
        }
        return byFault;
    }

    /** For each element, the sum of a figure over the faults that take its supply. */
    double[] sumOverFaults(double[] byFault) {
        double[] sum = new double[root + 1 + searched.size()];
        for (int fault = 0; fault < darkOf.length; fault++) {
            if (darkOf[fault] != NOTHING) {
                sum[darkOf[fault]] += byFault[fault];
            }
        }
        for (int at = 1; at < tree.order.length; at++) {
            sum[tree.order[at]] += sum[tree.above[tree.order[at]]];
        }
        for (int at = 0; at < searched.size(); at++) {
            double figure = sum[root + 1 + at];
            searched.get(at).stream().forEach(vertex -> sum[vertex] += figure);
        }
        double[] byElement = new double[root];
        Arrays.setAll(byElement, element -> sum[vertexOf[element]]);
        return byElement;
    }

    /** Whether the fault takes the element's supply. */
    boolean darkens(int fault, int element) {
        int dark = darkOf[fault];
        return dark > root
                ? searched.get(dark - root - 1).get(vertexOf[element])
                : dark != NOTHING && supplies(element) && tree.dominates(dark, vertexOf[element]);
    }

    private int[] findDarkness() {
        int[] dark = new int[root + gear.struck().length];
        Arrays.fill(dark, NOTHING);
        for (int at = 1; at < tree.order.length; at++) {
            int vertex = tree.order[at];
            int zone = zoneOf[vertex];
            if (dark[zone] == NOTHING) {
                dark[zone] = vertex;
            } else if (dark[zone] < root && !tree.dominates(dark[zone], vertex)) {
                dark[zone] = search(new int[] {zone});
            }
        }
        for (int element = 0; element < root; element++) {
            dark[element] = dark[zoneOf[element]];
        }
        for (int shock = 0; shock < gear.struck().length; shock++) {
            dark[root + shock] = search(gear.struck()[shock]);
        }
        return dark;
    }

    /** Finds the vertices that go dark with the zones of these elements, and returns their entry for darkOf. */
    private int search(int[] failed) {
        BitSet dead = new BitSet();
        for (int element : failed) {
            dead.set(zoneOf[element]);
        }
        BitSet dark = new BitSet();
        for (int at = 1; at < tree.order.length; at++) {
            dark.set(tree.order[at]);
        }
        int[] queue = new int[tree.order.length];
        queue[0] = root;
        for (int at = 0, count = 1; at < count; at++) {
            for (int arc = out.first[queue[at]]; arc >= 0; arc = out.next[arc]) {
                int vertex = out.head[arc];
                if (dark.get(vertex) && !dead.get(zoneOf[vertex])) {
                    dark.clear(vertex);
                    queue[count++] = vertex;
                }
            }
        }
        searched.add(dark);
        return root + searched.size();
    }
}
