package io.netbound.insight;

import io.netbound.analysis.Measure;
import io.netbound.engine.core.Problem;
import io.netbound.engine.graph.Hops;
import io.netbound.engine.graph.Suspects;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/** Who reaches whom when some events have happened. */
final class Reachability {
    private final Problem problem;
    private final boolean[] dead;
    private final int[][] incidence;

    Reachability(Problem problem, boolean[] eventDown) {
        this.problem = problem;
        int[][] causes = problem.causes();
        dead = new boolean[causes.length];
        for (int element = 0; element < dead.length; element++) {
            dead[element] = IntStream.of(causes[element]).anyMatch(event -> eventDown[event]);
        }
        incidence = problem.incidence();
        Arrays.setAll(
                incidence,
                node -> IntStream.of(incidence[node])
                        .filter(link -> !dead[link] && !dead[problem.nodeEvent(problem.otherEnd(link, node))])
                        .toArray());
    }

    /** The nodes that the source reaches within any hop limit, nearest first. None if it is down. */
    int[] from(int source) {
        int[] hops = Hops.from(problem, incidence, source);
        int limit = problem.measure() instanceof Measure.WithinHops within
                ? Math.min(within.maxHops(), Hops.FAR - 1)
                : Hops.FAR - 1;
        int[] reached = IntStream.range(0, hops.length)
                .filter(node -> hops[node] <= limit && !dead[problem.nodeEvent(source)])
                .toArray();
        IntArrays.stableSort(reached, (one, other) -> Integer.compare(hops[one], hops[other]));
        return reached;
    }

    /**
     * The nodes that a cut takes from the first terminal. Where no node is first, they are those that it takes from the
     * largest part that is left.
     */
    static int[] lostTo(int[] cut, Problem problem) {
        boolean[] state = new boolean[problem.events().length];
        IntStream.range(0, state.length).forEach(event -> state[event] = problem.events()[event].up() == 0);
        Reachability before = new Reachability(problem, state);
        Suspects.set(state, cut, true);
        Reachability after = new Reachability(problem, state);
        boolean alike = problem.measure() instanceof Measure.Pairwise
                || (problem.measure() instanceof Measure.Connectivity
                        && problem.terminals().length == problem.nodeCount()
                        && !problem.hasDirectedLinks());
        int root = alike ? after.widestSource() : problem.terminals()[0];
        BitSet lost = new BitSet();
        IntStream.of(before.from(root)).forEach(lost::set);
        IntStream.of(after.from(root)).forEach(lost::clear);
        return lost.stream().toArray();
    }

    private int widestSource() {
        BitSet seen = new BitSet();
        int widest = 0;
        int most = 0;
        for (int node = 0;
                node < incidence.length && most < incidence.length - seen.cardinality();
                node = seen.nextClearBit(node + 1)) {
            int[] reached = from(node);
            IntStream.of(reached).forEach(seen::set);
            widest = reached.length > most ? node : widest;
            most = Math.max(most, reached.length);
        }
        return widest;
    }
}
