package io.netbound.engine.reduction;

import io.netbound.engine.graph.Ints;
import io.netbound.engine.problem.Problem;
import io.netbound.model.Chance;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A piece of a problem, numbered afresh.
 *
 * @param origin for each of its events, the event's number in the whole
 */
public record Subproblem(Problem problem, int[] origin) {

    /** All of it, under the same numbers. */
    public static Subproblem of(Problem whole) {
        return new Subproblem(whole, IntStream.range(0, whole.events().length).toArray());
    }

    /** Keeps these links, their ends and the terminals, and the shocks that strike any of them. */
    static Subproblem of(Problem whole, int[] links, int[] terminals) {
        int[] ends = Arrays.copyOf(terminals, terminals.length + 2 * links.length);
        for (int i = 0; i < links.length; i++) {
            ends[terminals.length + 2 * i] = whole.from()[links[i]];
            ends[terminals.length + 2 * i + 1] = whole.to()[links[i]];
        }
        return of(whole, links, Ints.sortedSet(ends), terminals);
    }

    /** The same with the nodes to keep given, in ascending order. */
    public static Subproblem of(Problem whole, int[] someLinks, int[] nodes, int[] terminals) {
        int[] links = Ints.sortedSet(someLinks);
        List<Problem.ShockScope> shocks = new ArrayList<>();
        int[] origin = Arrays.copyOf(
                links, links.length + nodes.length + whole.shocks().size());
        double[] weight = new double[nodes.length];
        for (int node = 0; node < nodes.length; node++) {
            origin[links.length + node] = whole.nodeEvent(nodes[node]);
            weight[node] = whole.weight()[nodes[node]];
        }
        for (int shock = 0; shock < whole.shocks().size(); shock++) {
            Problem.ShockScope strike = whole.shocks().get(shock);
            Problem.ShockScope kept =
                    new Problem.ShockScope(placesIn(links, strike.links()), placesIn(nodes, strike.nodes()));
            if (kept.links().length + kept.nodes().length > 0
                    && whole.shockChance(shock).down() > 0) {
                origin[links.length + nodes.length + shocks.size()] = whole.shockEvent(shock);
                shocks.add(kept);
            }
        }
        Chance[] events = new Chance[links.length + nodes.length + shocks.size()];
        Arrays.setAll(events, event -> whole.events()[origin[event]]);
        int[] from = new int[links.length];
        int[] to = new int[links.length];
        boolean[] directed = new boolean[links.length];
        double[] capacity = new double[links.length];
        for (int link = 0; link < links.length; link++) {
            from[link] = Arrays.binarySearch(nodes, whole.from()[links[link]]);
            to[link] = Arrays.binarySearch(nodes, whole.to()[links[link]]);
            directed[link] = whole.directed()[links[link]];
            capacity[link] = whole.capacity()[links[link]];
        }
        return new Subproblem(
                new Problem(
                        whole.objective(),
                        placesIn(nodes, terminals),
                        weight,
                        from,
                        to,
                        directed,
                        capacity,
                        shocks,
                        events,
                        whole.origin().renumbered(origin)),
                Arrays.copyOf(origin, events.length));
    }

    /** A piece of this piece, with its origins traced back to the whole. */
    public Subproblem then(Subproblem inner) {
        return new Subproblem(
                inner.problem,
                IntStream.of(inner.origin).map(event -> origin[event]).toArray());
    }

    private static int[] placesIn(int[] sorted, int[] wanted) {
        return IntStream.of(wanted)
                .map(element -> Arrays.binarySearch(sorted, element))
                .filter(place -> place >= 0)
                .toArray();
    }
}
