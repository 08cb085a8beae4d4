package io.netbound.engine.bounds;

import io.netbound.engine.graph.ShortestPathTree;
import io.netbound.engine.problem.FailureCauses;
import io.netbound.engine.problem.Problem;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Bounds how much each node's figure gains when a {@link Core} is wired to a hub. It gains only if the core is apart and
 * the node's own path to the root is broken too, so members far from that path hardly count, however many there are. It
 * takes one shortest-path tree, O(m log n). docs/methods/auto.md has the proof.
 */
final class WiringError {
    private static final int MOST_STEPS = 300;
    private static final int CENTRAL_NODES = 24;

    private final Problem problem;
    private final FailureCauses causes;
    private final DetourBound searches;
    private final int root;

    /** By link: the events of a detour. They are the same for every core. */
    private final Int2ObjectMap<Optional<int[]>> detours = new Int2ObjectOpenHashMap<>();

    /** A detour is for one direction, and a path may take a link in either. */
    private final boolean oneWay;

    WiringError(Minors minors) {
        problem = minors.problem;
        causes = minors.causes;
        searches = new DetourBound(problem, causes, MOST_STEPS);
        oneWay = problem.hasDirectedLinks();
        root = minors.root(CENTRAL_NODES);
    }

    double[] byNode(Core core) {
        double[] error = alongPaths(core, true);
        if (problem.picks() == 2) {
            double[] outward = error;
            double[] inward = oneWay ? alongPaths(core, false) : outward;
            double[] own = new double[error.length];
            Arrays.setAll(own, node -> (inward[node] + outward[node]) / 2);
            error = TreeBounds.throughRoot(problem.weight(), own);
        }
        return DoubleStream.of(error).map(own -> Math.min(core.apart(), own)).toArray();
    }

    private double[] alongPaths(Core core, boolean outward) {
        ShortestPathTree paths = new ShortestPathTree(problem);
        paths.search(root, outward, element -> apartAndBroken(core, element));
        return IntStream.range(0, problem.nodeCount())
                .mapToDouble(node -> Math.min(core.apart(), paths.distance(node)))
                .toArray();
    }

    /** At least the chance that the core is apart, the element is down, and so is its detour if it has one. */
    private double apartAndBroken(Core core, int element) {
        double elsewhere = core.apart();
        if (element < problem.linkCount() && !oneWay && causes.of(element).length > 0) {
            Optional<int[]> detour = detours.computeIfAbsent(element, (int link) -> searches.detour(link));
            if (detour.isPresent()) {
                elsewhere = Math.min(elsewhere, apartAndAnyOf(detour.get(), core, elsewhere));
            }
        }
        return apartAndAnyOf(causes.of(element), core, elsewhere);
    }

    /** @param elsewhere stands for the ties that an event has no part in */
    private double apartAndAnyOf(int[] events, Core core, double elsewhere) {
        double sum = 0;
        for (int event : events) {
            sum += problem.events()[event].down() * (core.apartThrough(event) + elsewhere);
        }
        return sum;
    }
}
