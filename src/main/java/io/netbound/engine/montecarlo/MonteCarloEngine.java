package io.netbound.engine.montecarlo;

import io.netbound.analysis.Status;
import io.netbound.engine.core.Bounds;
import io.netbound.engine.core.Detached;
import io.netbound.engine.core.Engine;
import io.netbound.engine.core.Halt;
import io.netbound.engine.core.Problem;
import io.netbound.engine.core.Run;
import io.netbound.engine.graph.Reduction;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Importance sampling for every measure and failure model, after the exact reductions. It gives an estimate with a 95%
 * interval, never a bound. A step is one sample. See docs/methods/monte-carlo.md.
 */
public final class MonteCarloEngine implements Engine {
    /** The search for cuts may visit this many links and nodes, and less when few samples are asked for. */
    private static final double MOST_STUDY = 1e8;

    private static final double FEWEST_STUDY_SCORES = 20_000;

    @Override
    public void solve(Problem problem, Run run) {
        Halt.quietly(() -> sample(problem, run));
        if (run.progress().status() != Status.ESTIMATED) {
            run.estimate(Bounds.UNKNOWN, Bounds.UNKNOWN.trend());
            run.warn("The run ended before its first samples were in, so the estimate says nothing.");
        }
    }

    private static void sample(Problem problem, Run run) {
        Reduction reduction = Detached.compute(problem, run, () -> Reduction.of(problem));
        List<Problem> parts = reduction.parts();
        SplittableRandom random = new SplittableRandom(run.options().seed());
        long samples = run.options().samples();
        double events = parts.stream().mapToDouble(part -> part.events().length).sum();
        double scores = Math.min(MOST_STUDY / events, samples > 0 ? FEWEST_STUDY_SCORES + samples : MOST_STUDY);
        List<Sampler> samplers = new ArrayList<>();
        for (Problem part : parts) {
            long work = (long) (scores * part.events().length);
            SplittableRandom stream = random.split();
            Halt.ifStopped(run);
            samplers.add(Detached.compute(part, run, () -> Sampler.plan(part, work, stream, run)));
        }
        new Sampling(reduction.factor(), samplers, run).draw(random);
    }
}
