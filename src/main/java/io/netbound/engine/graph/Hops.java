package io.netbound.engine.graph;

import io.netbound.engine.core.Problem;
import java.util.Arrays;

/** Distances in links, with everything up. */
public final class Hops {
    /** The distance of a node that cannot be reached. Two of these can be added. */
    public static final int FAR = Integer.MAX_VALUE / 4;

    private Hops() {}

    /** From the nearest of the sources, along the links' directions. */
    public static int[] from(Problem problem, int[][] incidence, int... sources) {
        return search(problem, incidence, sources, true);
    }

    /** To the nearest of the targets. */
    public static int[] to(Problem problem, int[][] incidence, int... targets) {
        return search(problem, incidence, targets, false);
    }

    private static int[] search(Problem problem, int[][] incidence, int[] starts, boolean forward) {
        int[] hops = new int[problem.nodeCount()];
        Arrays.fill(hops, FAR);
        int[] queue = Arrays.copyOf(starts, hops.length);
        for (int start : starts) {
            hops[start] = 0;
        }
        for (int head = 0, tail = starts.length; head < tail; head++) {
            int node = queue[head];
            for (int link : incidence[node]) {
                int next = problem.otherEnd(link, node);
                if (hops[next] == FAR && problem.leaves(link, forward ? node : next)) {
                    hops[next] = hops[node] + 1;
                    queue[tail++] = next;
                }
            }
        }
        return hops;
    }
}
