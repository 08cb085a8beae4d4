package io.netbound.engine.cuts;

import io.netbound.engine.graph.Dominators;
import io.netbound.engine.problem.Chances;
import io.netbound.engine.problem.FailureCauses;
import io.netbound.engine.problem.Problem;
import io.netbound.engine.run.Halt;
import io.netbound.engine.run.Run;
import io.netbound.engine.structure.GroupTesting;
import io.netbound.engine.structure.StructureFunction;
import io.netbound.model.Chance;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.Random;
import java.util.TreeSet;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Lists minimal cuts over events, likeliest first, by Lawler's partition. An event weighs minus the logarithm of its
 * chance. A class holds the cuts that have some events and lack others. A {@link CutBound} bounds their weight and
 * names one of them, and the rest of the class splits by the first of that cut's events which they lack. Without
 * shocks, k cuts of c events take O(k c) maximum flows, beside one for each terminal.
 */
public final class CutRanking {
    /** Weights this close are tied, and one such cut is as good as another. */
    private static final double TIE = 1e-11;

    private static final int BYTES_A_BRANCH = 200;

    private final Problem problem;
    private final int count;
    private final Run run;
    private final StructureFunction structure;
    private final boolean[] best;
    private final double[] weight;

    private final NavigableSet<int[]> found;
    private final NavigableSet<int[]> singlePoints;
    private final PriorityQueue<CutClass> open = new PriorityQueue<>(Comparator.comparingDouble(CutClass::bound));
    private Chance ceiling = Chance.PERFECT;
    private long workLeft;

    /** No cut that the search has yet to meet weighs less. */
    private double searchedUpTo;

    /** A list of choices, latest first, whose tail is shared with other branches. */
    private record EventChoice(
            int event, boolean happens, @Nullable EventChoice earlier) {}

    /** @param cut null until the branch is bounded for itself */
    private record CutClass(int way, @Nullable EventChoice choices, double bound, int @Nullable [] cut) {}

    /** Searches until it has the likeliest cuts, or the run stops. What it has found by then stands. */
    public static CutRanking of(Problem problem, int count, Run run) {
        return within(problem, count, Long.MAX_VALUE, run);
    }

    /** The same for up to this much work, counted as {@link StructureFunction#work} is. */
    public static CutRanking within(Problem problem, int count, long mostWork, Run run) {
        CutRanking ranking = new CutRanking(problem, count, mostWork, run);
        Halt.quietly(ranking::search);
        return ranking;
    }

    private CutRanking(Problem given, int count, long mostWork, Run run) {
        // A cut depends only on which nodes have any weight, so weights become 0 or 1, which cannot round.
        problem = given.picks() == 0
                ? given
                : given.withWeights(
                        DoubleStream.of(given.weight()).map(Math::signum).toArray());
        this.count = count;
        workLeft = mostWork;
        this.run = run;
        structure = new StructureFunction(problem, run);
        best = problem.bestState();
        weight = Stream.of(problem.events()).mapToDouble(Chances::rarity).toArray();
        Comparator<int[]> likeliestFirst =
                Comparator.comparingDouble(this::weightOf).thenComparing(Arrays::compare);
        found = new TreeSet<>(likeliestFirst);
        singlePoints = new TreeSet<>(likeliestFirst);
    }

    private void search() {
        BitSet support = new BitSet();
        ceiling = structure.score(best, support);
        if (ceiling.up() > 0) {
            findSinglePoints(support);
            double[] others = weight.clone();
            singlePoints.forEach(point -> others[point[0]] = Double.POSITIVE_INFINITY);
            rank(
                    problem.objective().picks().isPresent()
                            ? new MaxFlowCutBound(problem, others, this::spend)
                            : new PathPackingCutBound(problem, structure, others, this::spend));
        }
        searchedUpTo = Double.POSITIVE_INFINITY;
    }

    public List<int[]> likeliest() {
        return List.copyOf(found);
    }

    public List<int[]> singlePoints() {
        return List.copyOf(singlePoints);
    }

    public boolean isComplete() {
        return searchedUpTo == Double.POSITIVE_INFINITY;
    }

    /** How likely a cut can be that belongs on the list and is not on it. */
    public double likeliestMissed() {
        return Math.exp(-searchedUpTo);
    }

    /**
     * A single point of failure must strike the support of the best state. Those that dominators do not settle are tested
     * in groups, shuffled since events far apart seldom form a cut together.
     */
    private void findSinglePoints(BitSet support) {
        double[] lost = lossByElement(problem);
        BitSet suspects = structure.causes().of(support);
        suspects.stream()
                .filter(event -> event < lost.length && lost[event] > 0)
                .forEach(this::addSinglePoint);
        int[] candidates =
                suspects.stream().filter(event -> event >= lost.length).toArray();
        GroupTesting.among(IntArrays.shuffle(candidates, new Random(1)), group -> {
            spend(0);
            boolean fails = Chances.loss(ceiling, structure.scoreWith(best, group, true)) > 0;
            if (fails && group.length == 1) {
                addSinglePoint(group[0]);
            }
            return !fails;
        });
    }

    private void addSinglePoint(int event) {
        singlePoints.add(new int[] {event});
        keep(new int[] {event});
    }

    /**
     * For connectivity and reach, the share of the terminals or of the weight that each link and node alone cuts off, from
     * one dominator tree. It is empty for the other measures.
     */
    public static double[] lossByElement(Problem problem) {
        if (!problem.isConnectivity() && problem.picks() != 1) {
            return new double[0];
        }
        boolean[] dead = new boolean[problem.shockEvent(0)];
        new FailureCauses(problem).spread(problem.bestState(), dead);
        boolean[] isTerminal = problem.terminalFlags();
        double[] shares = problem.nodeShares();
        return new Dominators(problem, problem.terminals()[0], dead)
                .sumsBehind(node ->
                        problem.picks() == 1 ? shares[node] : isTerminal[node] ? 1.0 / problem.terminals().length : 0);
    }

    private void rank(CutBound cutBound) {

        for (int way = 0; way < cutBound.ways(); way++) {
            bound(new CutClass(way, null, 0, null), cutBound);
        }
        while (!open.isEmpty() && open.element().bound < worthwhile()) {
            CutClass branch = open.remove();
            searchedUpTo = branch.bound;
            if (branch.cut == null) {
                bound(branch, cutBound);
            } else {
                split(branch, minimal(branch.cut));
            }
            if (open.size() > run.options().memoryBytes() / BYTES_A_BRANCH) {
                throw Halt.outOfMemory(run);
            }
        }
    }

    private void bound(CutClass branch, CutBound cutBound) {
        spend(1);
        int[] down = chosen(branch, true);
        double paid = weightOf(down);
        cutBound.solve(branch.way, down, chosen(branch, false), worthwhile() - paid)
                .ifPresent(outcome -> {
                    int[] cut = IntStream.concat(IntStream.of(outcome.events()), IntStream.of(down))
                            .toArray();
                    if (branch.choices == null && weightOf(cut) < worthwhile()) {
                        // Keeping a cut at once raises the bar for the list, so the other classes are dismissed sooner.
                        keep(minimal(cut));
                    }
                    open.add(new CutClass(
                            branch.way, branch.choices, Math.max(branch.bound, paid + outcome.bound()), cut));
                });
    }

    /**
     * Lawler's split: no other minimal cut holds all of this one's events, so the rest of the class splits by the first
     * that they lack.
     */
    private void split(CutClass branch, int[] cut) {
        keep(cut);
        int[] down = chosen(branch, true);
        double paid = weightOf(down);
        EventChoice choices = branch.choices;
        // Shocks come last in a cut, and settling them first tightens the bounds most.
        for (int event : IntArrays.reverse(cut.clone())) {
            if (IntStream.of(down).noneMatch(old -> old == event) && paid < worthwhile()) {
                open.add(new CutClass(
                        branch.way, new EventChoice(event, false, choices), Math.max(branch.bound, paid), null));
                choices = new EventChoice(event, true, choices);
                paid += weight[event];
            }
        }
    }

    /** A minimal cut among these events, in ascending order. The first are dropped first. */
    private int[] minimal(int[] cut) {
        return structure.minimalCut(best, ceiling, cut);
    }

    /** Counts work besides the structure's, and throws {@link Halt} when the search must end. */
    private void spend(long work) {
        Halt.ifStopped(run);
        workLeft -= work;
        if (workLeft < structure.work()) {
            throw new Halt();
        }
    }

    private void keep(int[] cut) {
        if (found.add(cut) && found.size() > count) {
            found.pollLast();
        }
    }

    /** The weight below which a cut would join the list. */
    private double worthwhile() {
        return found.size() < count ? Double.POSITIVE_INFINITY : weightOf(found.last()) * (1 - TIE);
    }

    private double weightOf(int[] events) {
        return events.length == 1
                ? weight[events[0]]
                : IntStream.of(events).mapToDouble(event -> weight[event]).sum();
    }

    private static int[] chosen(CutClass branch, boolean happens) {
        return Stream.iterate(branch.choices, Objects::nonNull, EventChoice::earlier)
                .filter(choice -> choice.happens == happens)
                .mapToInt(EventChoice::event)
                .toArray();
    }
}
