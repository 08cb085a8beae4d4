package io.netbound.engine.bounds;

import io.netbound.engine.problem.FailureCauses;
import io.netbound.engine.problem.Problem;
import io.netbound.model.Chance;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;

/**
 * A lower bound on the chance of getting from one place to another, by short routes that share no event and so fail
 * independently. Each route is a breadth-first search of bounded size. One thread only.
 */
final class DetourBound {
    private static final int MOST_ROUTES_ACROSS = 3;
    private static final int MOST_ROUTES = 12;

    private final Problem problem;
    private final FailureCauses causes;
    private final int[][] incidence;
    private final int mostSteps;
    private final int[] cameBy;
    private final int[] queue;

    /** Stamps: the last search that met each node, and the last call in which each event was used or was given. */
    private final int[] met;

    private final int[] used;
    private final int[] given;
    /** The events of the last call's routes, one route after another, and where each route ends. */
    private final IntArrayList taken = new IntArrayList();

    private final IntArrayList routeEnds = new IntArrayList();
    private int search;
    private int call;

    /** @param mostSteps how many links one search may look at */
    DetourBound(Problem problem, FailureCauses causes, int mostSteps) {
        this.problem = problem;
        this.causes = causes;
        this.mostSteps = mostSteps;
        incidence = problem.incidence();
        cameBy = new int[problem.nodeCount()];
        queue = new int[cameBy.length];
        met = new int[cameBy.length];
        used = new int[problem.events().length];
        given = new int[used.length];
    }

    /** From one end of a link to the other, by the link or by detours, given that both ends are up. */
    Chance across(int link, int start, boolean isBridge) {
        return across(link, start, isBridge ? 0 : MOST_ROUTES_ACROSS - 1);
    }

    /** The events of one detour from the link's first end to its second, but for the ends' own. Empty if none is near. */
    Optional<int[]> detour(int link) {
        across(link, problem.from()[link], 1);
        return lastRoutes().stream().skip(1).findFirst();
    }

    /**
     * From the start to any goal that is up, or from there to the start when not {@code outward}.
     *
     * @param alsoUp a node that is given to be up, as the start is
     * @param enough no more routes are sought once they fail less often than this
     */
    Chance toAny(int start, int alsoUp, boolean outward, IntPredicate isGoal, double enough) {
        begin(start, alsoUp);
        return withRoutes(Chance.FAILED, MOST_ROUTES, enough, start, outward, isGoal);
    }

    /** The events of each route that the last call found. */
    List<int[]> lastRoutes() {
        List<int[]> routes = new ArrayList<>();
        for (int route = 0, from = 0; route < routeEnds.size(); from = routeEnds.getInt(route++)) {
            routes.add(taken.subList(from, routeEnds.getInt(route)).toIntArray());
        }
        return routes;
    }

    private Chance across(int link, int start, int detours) {
        int end = problem.otherEnd(link, start);
        begin(start, end);
        Chance direct = take(link, Chance.PERFECT);
        routeEnds.add(taken.size());
        return withRoutes(direct, detours, 0, start, true, node -> node == end);
    }

    private void begin(int... nodesThatAreUp) {
        call++;
        taken.clear();
        routeEnds.clear();
        for (int node : nodesThatAreUp) {
            for (int event : causes.of(problem.nodeEvent(node))) {
                given[event] = call;
            }
        }
    }

    private Chance withRoutes(
            Chance first, int routes, double enough, int start, boolean outward, IntPredicate isGoal) {
        Chance some = first;
        for (int found = 0; found < routes && some.down() > enough; found++) {
            int end = find(start, outward, isGoal);
            if (end < 0) {
                break;
            }
            Chance route = Chance.PERFECT;
            for (int node = end; node != start; node = problem.otherEnd(cameBy[node], node)) {
                route = take(cameBy[node], take(problem.nodeEvent(node), route));
            }
            some = some.or(route);
            routeEnds.add(taken.size());
        }
        return some;
    }

    private Chance take(int element, Chance route) {
        Chance longer = route;
        for (int event : causes.of(element)) {
            if (used[event] != call && given[event] != call) {
                longer = longer.and(problem.events()[event]);
                used[event] = call;
                taken.add(event);
            }
        }
        return longer;
    }

    /** The nearest goal by way of unused events, or -1. */
    private int find(int start, boolean outward, IntPredicate isGoal) {
        met[start] = ++search;
        queue[0] = start;
        for (int next = 0, size = 1, steps = 0; next < size && steps < mostSteps; next++) {
            int node = queue[next];
            for (int index = 0; index < incidence[node].length && steps++ < mostSteps; index++) {
                int link = incidence[node][index];
                int head = problem.otherEnd(link, node);
                if (met[head] != search
                        && problem.leaves(link, outward ? node : head)
                        && isFree(link)
                        && isFree(problem.nodeEvent(head))) {
                    met[head] = search;
                    cameBy[head] = link;
                    queue[size++] = head;
                    if (isGoal.test(head)) {
                        return head;
                    }
                }
            }
        }
        return -1;
    }

    private boolean isFree(int element) {
        for (int event : causes.of(element)) {
            if (used[event] == call || problem.events()[event].up() == 0) {
                return false;
            }
        }
        return true;
    }
}
