package io.netbound.engine.factoring;

import io.netbound.analysis.Measure;
import io.netbound.engine.core.Bounds;
import io.netbound.engine.core.Problem;
import io.netbound.engine.core.Run;
import io.netbound.engine.graph.Causes;
import io.netbound.engine.graph.CheapestPaths;
import io.netbound.engine.graph.Scorer;
import io.netbound.engine.graph.Stars;
import io.netbound.model.Chance;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.stream.IntStream;

/** Bounds in near-linear time, for networks so large that factoring is slow to settle anything. */
final class FirstBounds {
    private FirstBounds() {}

    /** No better than if the only failures were those that isolate one node. */
    static Bounds fromStars(Problem problem) {
        boolean graded = Scorer.isGraded(problem.measure());
        BitSet taken = new BitSet();
        Chance all = Chance.PERFECT;
        double lost = 0;
        for (Stars.Star star : Stars.of(problem)) {
            Chance served = Chance.FAILED;
            for (int link : star.links()) {
                served = served.or(problem.linkChance(link));
            }
            Chance node = problem.nodeChance(star.node());
            lost += star.loss() * node.and(served).down();
            // Only stars with no link in common are independent.
            boolean independent = IntStream.of(star.links()).noneMatch(taken::get);
            all = all.and(independent ? node.and(served) : node);
            IntStream.of(star.links()).filter(link -> independent).forEach(taken::set);
        }
        // The complement of a sum near 1 has no digits, so such a sum is weakened.
        lost = Math.min(lost, 0.999);
        return Bounds.atMost(graded ? new Chance(1 - lost, lost) : all);
    }

    /**
     * No worse than if one way to each node were all there is. Shocks only make elements survive together more often,
     * so multiplying their chances errs on the safe side.
     */
    static Bounds fromPaths(Problem problem, Run run) {
        if (Scorer.isGraded(problem.measure())) {
            return Bounds.atLeast(throughHub(problem, new Causes(problem)));
        }
        Scorer scorer = new Scorer(problem, run);
        BitSet support = new BitSet();
        Chance best = scorer.score(scorer.bestState(), support);
        Chance holds =
                scorer.causes().allUp(scorer.causes().of(support).stream().toArray());
        return new Bounds(best.and(holds), best);
    }

    private static Chance throughHub(Problem problem, Causes causes) {
        double[] weight = problem.weight();
        double works = 0;
        double fails = 0;
        if (problem.measure() instanceof Measure.Reach) {
            Chance[] outward = paths(problem, causes, problem.terminals()[0], true);
            for (int node = 0; node < weight.length; node++) {
                works += weight[node] * outward[node].up();
                fails += weight[node] * outward[node].down();
            }
            return new Chance(works / (works + fails), fails / (works + fails));
        }
        int[][] incidence = problem.incidence();
        int hub = IntStream.range(0, weight.length)
                .boxed()
                .max(Comparator.comparingInt(node -> incidence[node].length))
                .orElseThrow();
        Chance[] outward = paths(problem, causes, hub, true);
        Chance[] inward = problem.hasDirectedLinks() ? paths(problem, causes, hub, false) : outward;
        for (boolean earlierLeaves : new boolean[] {true, false}) {
            double earlierUp = 0;
            double earlierDown = 0;
            for (int node = 0; node < weight.length; node++) {
                Chance asLater = earlierLeaves ? outward[node] : inward[node];
                Chance asEarlier = earlierLeaves ? inward[node] : outward[node];
                works += weight[node] * earlierUp * asLater.up();
                fails += weight[node] * (earlierDown + earlierUp * asLater.down());
                earlierUp += weight[node] * asEarlier.up();
                earlierDown += weight[node] * asEarlier.down();
            }
        }
        return new Chance(works / (works + fails), fails / (works + fails));
    }

    private static Chance[] paths(Problem problem, Causes causes, int root, boolean outward) {
        CheapestPaths paths = new CheapestPaths(problem);
        paths.search(root, outward, element -> CheapestPaths.surprise(causes.allUp(causes.of(element))));
        Chance[] chances = new Chance[problem.nodeCount()];
        Arrays.setAll(chances, node -> new Chance(Math.exp(-paths.distance(node)), -Math.expm1(-paths.distance(node))));
        return chances;
    }
}
