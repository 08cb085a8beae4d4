package io.netbound.engine.graph;

import java.util.Arrays;

/**
 * The dominator tree of a directed graph: v dominates w if every path from the root to w passes v. This is the simple
 * form of Lengauer and Tarjan, "A fast algorithm for finding dominators in a flowgraph" (1979), finished by nearest
 * common ancestors (semi-NCA). JGraphT has none. It takes O(m log n) on all but contrived graphs.
 */
public final class DominatorTree {
    private static final int NONE = -1;

    /** The vertices that the root reaches, each after its dominator. */
    public final int[] order;

    /** By vertex, its immediate dominator. */
    public final int[] above;

    private final int[] number;
    private final int[] entry;
    private final int[] size;

    /** Arcs as linked lists: those out of v are first[v], next[first[v]] and so on, and arc a leads to head[a]. */
    public static final class ArcLists {
        public final int[] first;
        public final int[] next;
        public final int[] head;
        private int count;

        public ArcLists(int vertices, int mostArcs) {
            first = new int[vertices];
            next = new int[mostArcs];
            head = new int[mostArcs];
            Arrays.fill(first, NONE);
        }

        public void add(int from, int to) {
            head[count] = to;
            next[count] = first[from];
            first[from] = count++;
        }
    }

    public DominatorTree(ArcLists out, ArcLists in, int root) {
        int vertices = out.first.length;
        number = new int[vertices];
        int[] parent = new int[vertices];
        order = depthFirst(out, root, parent);
        int[] semi = semidominators(in, parent);
        above = new int[vertices];
        size = new int[vertices];
        entry = new int[vertices];
        for (int at = 1; at < order.length; at++) {
            while (parent[at] > semi[at]) {
                parent[at] = parent[parent[at]];
            }
            above[order[at]] = order[parent[at]];
        }
        for (int at = order.length - 1; at > 0; at--) {
            size[above[order[at]]] += ++size[order[at]];
        }
        size[root]++;
        int[] used = new int[vertices];
        for (int at = 1; at < order.length; at++) {
            int vertex = order[at];
            entry[vertex] = entry[above[vertex]] + 1 + used[above[vertex]];
            used[above[vertex]] += size[vertex];
        }
    }

    public boolean reaches(int vertex) {
        return number[vertex] != NONE;
    }

    /** For two vertices that the root reaches. Each dominates itself. */
    public boolean dominates(int upper, int lower) {
        return entry[upper] <= entry[lower] && entry[lower] < entry[upper] + size[upper];
    }

    /** Numbers the vertices in preorder, and fills in each number's parent. */
    private int[] depthFirst(ArcLists out, int root, int[] parent) {
        Arrays.fill(number, NONE);
        int[] found = new int[number.length];
        int[] pending = out.first.clone();
        int count = 1;
        found[0] = root;
        number[root] = 0;
        int at = 0;
        while (at > 0 || pending[root] != NONE) {
            int arc = pending[found[at]];
            if (arc == NONE) {
                at = parent[at];
            } else {
                pending[found[at]] = out.next[arc];
                if (number[out.head[arc]] == NONE) {
                    found[count] = out.head[arc];
                    number[found[count]] = count;
                    parent[count] = at;
                    at = count++;
                }
            }
        }
        return Arrays.copyOf(found, count);
    }

    /** All by preorder number. {@code least[v]} is the least semidominator from v up to, but without, {@code linked[v]}. */
    private int[] semidominators(ArcLists in, int[] parent) {
        int[] semi = new int[order.length];
        int[] least = new int[order.length];
        int[] linked = Arrays.copyOf(parent, order.length);
        int[] path = new int[order.length];
        for (int at = order.length - 1; at > 0; at--) {
            semi[at] = parent[at];
            for (int arc = in.first[order[at]]; arc != NONE; arc = in.next[arc]) {
                int from = number[in.head[arc]];
                if (from > at) {
                    int length = 0;
                    for (int step = from; linked[step] > at; step = linked[step]) {
                        path[length++] = step;
                    }
                    while (length > 0) {
                        int step = path[--length];
                        least[step] = Math.min(least[step], least[linked[step]]);
                        linked[step] = linked[linked[step]];
                    }
                    semi[at] = Math.min(semi[at], least[from]);
                } else if (from != NONE) {
                    semi[at] = Math.min(semi[at], from);
                }
            }
            least[at] = semi[at];
        }
        return semi;
    }
}
