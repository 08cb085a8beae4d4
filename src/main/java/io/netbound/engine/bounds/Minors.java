package io.netbound.engine.bounds;

import io.netbound.engine.graph.BreadthFirstSearch;
import io.netbound.engine.problem.FailureCauses;
import io.netbound.engine.problem.Objective;
import io.netbound.engine.problem.Problem;
import io.netbound.model.Chance;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * Cuts small problems out of a large one, in time that depends on the small one alone. Deleting a node can only do
 * harm, and merging nodes into a hub that never fails can only help.
 */
final class Minors {
    /** What becomes of a node that is neither kept nor merged. */
    static final int DELETED = -1;

    final Problem problem;
    final int[][] incidence;
    final FailureCauses causes;

    Minors(Problem problem) {
        this.problem = problem;
        incidence = problem.incidence();
        causes = new FailureCauses(problem);
    }

    /** The source of reach. For pairwise, the node with the most links among so many that lie halfway along a longest route. */
    int root(int among) {
        if (problem.picks() == 1) {
            return problem.terminals()[0];
        }
        int[] fromAny = BreadthFirstSearch.hopsFrom(problem, problem.busiestOf(IntStream.range(0, incidence.length)));
        int[] fromEnd = BreadthFirstSearch.hopsFrom(problem, farthest(fromAny));
        int[] fromOtherEnd = BreadthFirstSearch.hopsFrom(problem, farthest(fromEnd));
        return problem.busiestOf(IntStream.range(0, incidence.length)
                .boxed()
                .sorted(Comparator.comparingInt(node -> Math.max(fromEnd[node], fromOtherEnd[node])))
                .mapToInt(Integer::intValue)
                .limit(Math.max(1, among)));
    }

    private static int farthest(int[] hops) {
        return IntStream.range(0, hops.length)
                .filter(node -> hops[node] < BreadthFirstSearch.FAR)
                .reduce((one, other) -> hops[other] > hops[one] ? other : one)
                .orElseThrow();
    }

    /** The seeds, then up to {@code more} allowed nodes around them, nearest first. */
    IntSet around(int[] seeds, long more, IntPredicate allowed) {
        IntSet found = new IntLinkedOpenHashSet(seeds);
        IntArrayList queue = new IntArrayList(found);
        long size = found.size() + more;
        for (int head = 0; head < queue.size() && found.size() < size; head++) {
            for (int link : incidence[queue.getInt(head)]) {
                int next = problem.otherEnd(link, queue.getInt(head));
                if (found.size() == size) {
                    break;
                }
                if (allowed.test(next) && found.add(next)) {
                    queue.add(next);
                }
            }
        }
        return found;
    }

    /** The seeds, and the allowed nodes within so many links of them, but no more than {@code most} of those. */
    IntSet within(int[] seeds, int hops, long most, IntPredicate allowed) {
        IntSet found = new IntLinkedOpenHashSet(seeds);
        long size = found.size() + most;
        int[] layer = seeds;
        for (int depth = 0; depth < hops; depth++) {
            IntArrayList next = new IntArrayList();
            for (int node : layer) {
                for (int i = 0; i < incidence[node].length && found.size() < size; i++) {
                    int other = problem.otherEnd(incidence[node][i], node);
                    if (allowed.test(other) && found.add(other)) {
                        next.add(other);
                    }
                }
            }
            layer = next.toIntArray();
        }
        return found;
    }

    /**
     * A minor whose first nodes are the hubs. Links between two hubs are left out.
     *
     * @param fate for a node that is not kept, its hub or {@link #DELETED}
     * @param terminals kept nodes, or hubs as {@code ~hub}
     */
    Problem of(
            IntSet kept,
            IntPredicate keptLink,
            int hubs,
            IntUnaryOperator fate,
            Objective objective,
            int... terminals) {
        Int2IntMap numberOf = new Int2IntOpenHashMap();
        kept.forEach((int node) -> numberOf.put(node, hubs + numberOf.size()));
        IntUnaryOperator image = node -> numberOf.containsKey(node) ? numberOf.get(node) : fate.applyAsInt(node);
        IntArrayList links = new IntArrayList();
        kept.forEach((int node) -> {
            for (int link : incidence[node]) {
                int other = image.applyAsInt(problem.otherEnd(link, node));
                if (other != DELETED && other < numberOf.get(node) && keptLink.test(link)) {
                    links.add(link);
                }
            }
        });
        int[] from = new int[links.size()];
        int[] to = new int[from.length];
        boolean[] directed = new boolean[from.length];
        double[] capacity = new double[from.length];
        List<Chance> events = new ArrayList<>();
        Map<Integer, StruckElements> struck = new LinkedHashMap<>();
        IntFunction<StruckElements> victimsOf = shock -> struck.computeIfAbsent(shock, first -> new StruckElements());
        for (int i = 0; i < from.length; i++) {
            int link = links.getInt(i);
            from[i] = image.applyAsInt(problem.from()[link]);
            to[i] = image.applyAsInt(problem.to()[link]);
            directed[i] = problem.directed()[link];
            capacity[i] = problem.capacity()[link];
            events.add(problem.linkChance(link));
            int number = i;
            causes.shocksOn(link)
                    .forEach(shock -> victimsOf.apply(shock).links().add(number));
        }
        events.addAll(Collections.nCopies(hubs, Chance.PERFECT));
        kept.forEach((int node) -> {
            events.add(problem.nodeChance(node));
            causes.shocksOn(problem.nodeEvent(node))
                    .forEach(shock -> victimsOf.apply(shock).nodes().add(numberOf.get(node)));
        });
        struck.keySet().forEach(shock -> events.add(problem.events()[shock]));
        return new Problem(
                objective,
                IntStream.of(terminals)
                        .map(node -> node < 0 ? ~node : numberOf.get(node))
                        .toArray(),
                new double[hubs + kept.size()],
                from,
                to,
                directed,
                capacity,
                struck.values().stream()
                        .map(victims -> new Problem.ShockScope(
                                victims.links().toIntArray(), victims.nodes().toIntArray()))
                        .toList(),
                events.toArray(Chance[]::new));
    }

    /** The links and nodes of a minor that one shock strikes. */
    private record StruckElements(IntArrayList links, IntArrayList nodes) {
        StruckElements() {
            this(new IntArrayList(), new IntArrayList());
        }
    }
}
