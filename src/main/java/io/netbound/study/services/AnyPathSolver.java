package io.netbound.study.services;

import io.netbound.analysis.Interval;
import io.netbound.analysis.Method;
import io.netbound.analysis.Options;
import io.netbound.analysis.Progress;
import io.netbound.analysis.Status;
import io.netbound.engine.auto.Engines;
import io.netbound.engine.measure.Measures;
import io.netbound.engine.problem.Bounds;
import io.netbound.engine.problem.Problem;
import io.netbound.engine.run.Run;
import io.netbound.engine.run.Workers;
import io.netbound.model.Chance;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;

/**
 * The two-terminal reliability of many pairs. One run of reach gives every node's figure from a source, so pairs that
 * share an end are solved together. Whatever that leaves inexact gets a run of its own.
 */
final class AnyPathSolver {
    /** Fewer pairs than this are quicker one by one, where the reductions apply. */
    private static final int FEWEST_SHARED = 4;

    /** The share of the time for the runs of reach. */
    private static final double SHARED_TIME = 0.6;

    /** Early runs, on a cold machine, may take this many times their even share of the time. */
    private static final double HEAD_START = 4;

    private static final double SECONDS_AN_EVENT = 1.5e-5;

    /** The bound through a root is seldom closer than this, however exact its nodes are. */
    private static final double ROOT_GAP = 0.03;

    /** Of so many pairs the last may get no run, so this share of the time bounds them all through a root first. */
    private static final int FEWEST_FOR_A_ROOT = 20;

    private static final double ROOT_TIME = 0.15;

    private final Problem problem;
    private final Run run;
    private final Map<ServiceEnds, Bounds> bounds = new ConcurrentHashMap<>();
    private final Map<ServiceEnds, Progress> estimates = new ConcurrentHashMap<>();

    /** The numbers of two nodes. */
    record ServiceEnds(int source, int target) {
        /** The end that is not this one. */
        int beside(int end) {
            return end == source ? target : source;
        }
    }

    AnyPathSolver(Problem problem, Run run) {
        this.problem = problem;
        this.run = run;
    }

    /** The pairs by an end that they share, most first. With one-way links only the source will do. */
    static Map<Integer, List<ServiceEnds>> byRoot(Problem problem, Collection<ServiceEnds> pairs) {
        boolean oneWay = problem.hasDirectedLinks();
        Map<Integer, Set<ServiceEnds>> left = new TreeMap<>();
        for (ServiceEnds pair : pairs) {
            left.computeIfAbsent(pair.source, end -> new LinkedHashSet<>()).add(pair);
            left.computeIfAbsent(oneWay ? pair.source : pair.target, end -> new LinkedHashSet<>())
                    .add(pair);
        }
        Map<Integer, List<ServiceEnds>> groups = new LinkedHashMap<>();
        while (!left.isEmpty()) {
            Map.Entry<Integer, Set<ServiceEnds>> busiest = Collections.max(
                    left.entrySet(),
                    Comparator.comparingInt(end -> end.getValue().size()));
            int root = busiest.getKey();
            List<ServiceEnds> group = List.copyOf(busiest.getValue());
            groups.put(root, group);
            left.remove(root);
            group.forEach(pair -> left.computeIfPresent(
                    pair.beside(root), (end, own) -> own.remove(pair) && own.isEmpty() ? null : own));
        }
        return groups;
    }

    void solve(Set<ServiceEnds> pairs) {
        Method method = run.options().method();
        if (method == Method.AUTO || method == Method.BDD) {
            inTurn(
                    byRoot(problem, pairs).entrySet().stream()
                            .filter(group -> group.getValue().size() >= FEWEST_SHARED)
                            .toList(),
                    run.part(SHARED_TIME * run.secondsLeft()),
                    HEAD_START,
                    (group, own) -> solveFrom(group.getKey(), group.getValue(), own));
            List<ServiceEnds> left = open(pairs);
            boolean tooMany = left.size() * leastSeconds() > run.options().threads() * run.secondsLeft();
            if (!problem.hasDirectedLinks() && (tooMany || left.size() >= FEWEST_FOR_A_ROOT)) {
                boundThroughRoot(left, run.part((tooMany ? SHARED_TIME : ROOT_TIME) * run.secondsLeft()));
            }
        }
        inTurn(open(pairs), run, 1, this::solveAlone);
        // Time that the easy pairs left over goes to those that ran out of it.
        if (method != Method.MONTE_CARLO) {
            inTurn(open(pairs), run, 1, this::solveAlone);
        }
    }

    Progress answer(ServiceEnds pair) {
        return estimates.getOrDefault(pair, known(pair).progress(0, 0));
    }

    private Bounds known(ServiceEnds pair) {
        return bounds.getOrDefault(pair, Bounds.UNKNOWN);
    }

    private List<ServiceEnds> open(Set<ServiceEnds> pairs) {
        return pairs.stream()
                .filter(pair -> !known(pair).isExact()
                        && (run.options().gap() == 0
                                || known(pair).gap() > run.options().gap()))
                .toList();
    }

    private void solveFrom(int root, List<ServiceEnds> pairs, Run own) {
        double[] weight = new double[problem.nodeCount()];
        pairs.forEach(pair -> weight[pair.beside(root)] = 1);
        Engines.solve(problem.withWeights(weight).asking(Measures.reach(), root), own);
        own.nodes()
                .ifPresent(nodes -> pairs.forEach(pair -> {
                    Interval down = nodes.of(pair.beside(root));
                    // A small reliability needs a sum of its own.
                    if (down.upper() <= 0.5) {
                        bounds.put(
                                pair,
                                new Bounds(Chance.ofUnreliability(down.upper()), Chance.ofUnreliability(down.lower())));
                    }
                }));
    }

    /** For pairs that may get no run of their own: two nodes are connected if both are connected to a third. */
    void boundThroughRoot(List<ServiceEnds> pairs, Run limit) {
        double[] weight = new double[problem.nodeCount()];
        pairs.forEach(pair -> {
            weight[pair.source] = 1;
            weight[pair.target] = 1;
        });
        int root = problem.busiestOf(IntStream.range(0, weight.length));
        Run own = new Run(limit.options().withGap(ROOT_GAP), limit::shouldStop);
        Engines.solve(problem.withWeights(weight).asking(Measures.reach(), root), own);
        own.nodes()
                .ifPresent(nodes -> pairs.forEach(pair -> {
                    double most = nodes.upper()[pair.source] + nodes.upper()[pair.target];
                    if (most <= 0.5) {
                        keep(pair, Bounds.atLeast(Chance.ofUnreliability(most)));
                    }
                }));
    }

    private void keep(ServiceEnds pair, Bounds found) {
        bounds.merge(
                pair,
                found,
                (before, now) -> now.isExact() ? now : before.tightenedBy("an earlier run", now, "a later one"));
    }

    /** A run that is shorter than this would end before its first bounds. */
    private double leastSeconds() {
        return SECONDS_AN_EVENT * problem.events().length;
    }

    private void solveAlone(ServiceEnds pair, Run own) {
        Engines.solve(problem.asking(Measures.connectivity(), pair.source, pair.target), own);
        if (own.progress().status() == Status.ESTIMATED) {
            estimates.put(pair, own.progress());
        } else {
            keep(pair, own.bounds());
        }
    }

    /** Works through the tasks on all threads. Each gets a multiple of its even share of the time that is left, but enough for first bounds. */
    private <T> void inTurn(List<T> tasks, Run run, double multiple, BiConsumer<T, Run> work) {
        int threads = Math.min(tasks.size(), run.options().threads());
        Workers.forEach(tasks.size(), threads, () -> task -> {
            if (!run.shouldStop()) {
                double seconds = Math.min(
                        run.secondsLeft(),
                        Math.max(leastSeconds(), run.secondsLeft() * multiple * threads / (tasks.size() - task)));
                Options own = run.share(threads)
                        .options()
                        .withGap(run.options().gap())
                        .withTimeLimit(Run.limit(seconds));
                work.accept(tasks.get(task), new Run(own, run::shouldStop));
            }
        });
    }
}
