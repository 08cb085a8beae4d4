package io.netbound.engine.bounds;

import io.netbound.engine.problem.Problem;
import io.netbound.engine.run.Halt;
import io.netbound.engine.run.Run;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;

/**
 * Nodes that are almost never apart, and a bound on how often they are. It grows from a root: a node joins if several
 * routes that share no event tie it to the members so far. Wiring all members to one hub by perfect links then changes
 * the network's behaviour only in the states in which they are apart. It takes a few local searches for each node.
 * docs/methods/auto.md has the proof.
 */
final class Core {
    private static final int MOST_STEPS = 3000;
    private static final int MOST_SWEEPS = 4;

    /**
     * With fewer members than this, all may be down at once, so a node's chance of being apart is also summed member by
     * member.
     */
    private static final int FEW = 6;

    private final Minors minors;
    private final DetourBound routes;
    private final boolean bothWays;
    private final boolean[] isMember;
    private final IntArrayList members = new IntArrayList();

    /** By node: about how often its best route to a member fails. It only decides which nodes are tried. */
    private final double[] distance;

    private final double[] apartThrough;
    private double apart;

    /** Routes that share no event, each as its events, and the chance that all of them fail. */
    private record Tie(List<int[]> routes, double fails) {}

    /** @param most a node joins only if it adds no more than this to {@link #apart} */
    Core(Minors minors, int root, double most, Run run) {
        this.minors = minors;
        Problem problem = minors.problem;
        routes = new DetourBound(problem, minors.causes, MOST_STEPS);
        bothWays = problem.hasDirectedLinks() && !(problem.picks() == 1 && root == problem.terminals()[0]);
        isMember = new boolean[problem.nodeCount()];

        distance = new double[isMember.length];
        Arrays.fill(distance, 1);
        apartThrough = new double[problem.events().length];
        add(root, List.of());
        int[] outward =
                minors.around(new int[] {root}, isMember.length, node -> true).toIntArray();
        for (int sweep = 0, before = 0; sweep < MOST_SWEEPS && members.size() > 1.05 * before; sweep++) {
            before = members.size();
            for (int node : outward) {
                if (!isMember[node] && likelyLeastRisk(node) <= most) {
                    Halt.ifStopped(run);
                    List<Tie> ties = new ArrayList<>(ties(node, false, most));
                    if (bothWays && risk(ties) <= most) {
                        ties.addAll(ties(node, true, most));
                    }
                    if (risk(ties) <= most) {
                        add(node, ties);
                    }
                }
            }
        }
    }

    boolean has(int node) {
        return isMember[node];
    }

    int size() {
        return members.size();
    }

    /** An upper bound on the chance that two members are up and not connected. */
    double apart() {
        return apart;
    }

    /** The most by which the event, once it has happened, can raise {@link #apart}. */
    double apartThrough(int event) {
        return apartThrough[event];
    }

    private void add(int node, List<Tie> ties) {
        isMember[node] = true;
        members.add(node);
        distance[node] = 0;
        apart += risk(ties);
        for (Tie tie : ties) {
            double[] fails = tie.routes.stream()
                    .mapToDouble(route -> minors.problem.noneOf(route).down())
                    .toArray();
            for (int route = 0; route < fails.length; route++) {
                double othersFail = 1;
                for (int other = 0; other < fails.length; other++) {
                    othersFail *= other == route ? 1 : fails[other];
                }
                for (int event : tie.routes.get(route)) {
                    apartThrough[event] += othersFail;
                }
            }
        }
    }

    /** A node has at most one route for each link, and none is better than its best. This spares most searches. */
    private double likelyLeastRisk(int node) {
        Problem problem = minors.problem;
        for (int link : minors.incidence[node]) {
            distance[node] = Math.min(
                    distance[node],
                    distance[problem.otherEnd(link, node)]
                            + problem.linkChance(link).down());
        }
        double risk = 1;
        for (int link : minors.incidence[node]) {
            risk *= Math.max(distance[node], problem.linkChance(link).down());
        }
        return risk;
    }

    /** If the node and some member are up, and it is connected to no member, then one of these has failed. */
    private List<Tie> ties(int node, boolean outward, double most) {
        Tie toAny = tie(node, node, outward, this::has, most);
        return toAny.fails <= most || members.size() >= FEW
                ? List.of(toAny)
                : members.intStream()
                        .mapToObj(member -> tie(node, member, outward, other -> other == member, most))
                        .toList();
    }

    private Tie tie(int node, int alsoUp, boolean outward, IntPredicate isGoal, double most) {
        double fails = routes.toAny(node, alsoUp, outward, isGoal, most / 100).down();
        return new Tie(routes.lastRoutes(), fails);
    }

    private static double risk(List<Tie> ties) {
        return ties.stream().mapToDouble(Tie::fails).sum();
    }
}
