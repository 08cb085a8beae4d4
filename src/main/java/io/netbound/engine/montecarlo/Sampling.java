package io.netbound.engine.montecarlo;

import io.netbound.analysis.Ending;
import io.netbound.engine.core.Bounds;
import io.netbound.engine.core.Detached;
import io.netbound.engine.core.Run;
import io.netbound.engine.graph.Scorer;
import io.netbound.model.Chance;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

/**
 * Draws batches on many threads. The size and the random stream of each batch depend on its number alone, and batches
 * are merged in the order of their numbers, so the threads make no difference to any result.
 */
final class Sampling {
    private static final long WORK_OF_A_BATCH = 1_000_000;
    private static final long FIRST_BATCH = 16;
    private static final int MOST_THREADS = 256;
    private static final int BATCHES_AHEAD_A_THREAD = 4;
    private static final long SCORER_BYTES_AN_EVENT = 120;

    /** Before this many samples, the width of the interval is itself too unsure to stop on. */
    private static final long FEWEST_FOR_GAP = 1_000;

    private final Chance factor;
    private final List<Sampler> samplers;
    private final Run run;
    private final List<Sampler.Batch> totals = new ArrayList<>();
    private long samples;

    private record Pending(long samples, Future<List<Sampler.Batch>> batches) {}

    /** The answer is the factor and all of the independent parts. */
    Sampling(Chance factor, List<Sampler> parts, Run run) {
        this.factor = parts.stream().map(Sampler::ceiling).reduce(factor, Chance::and);
        this.samplers = parts.stream().filter(part -> part.mixture() != null).toList();
        this.run = run;
        samplers.forEach(sampler -> totals.add(new Sampler.Batch()));
    }

    void draw(SplittableRandom streams) {
        if (samplers.isEmpty() || factor.up() == 0) {
            run.estimate(Bounds.exact(factor), factor);
            return;
        }
        long events = samplers.stream()
                .mapToLong(sampler -> sampler.problem().events().length)
                .sum();
        long affordable = Math.max(1, run.options().memoryBytes() / (SCORER_BYTES_AN_EVENT * events));
        int threads = (int) Math.min(Math.min(run.options().threads(), MOST_THREADS), affordable);
        ExecutorService pool = Executors.newFixedThreadPool(threads);
        try {
            draw(streams, Math.max(1, WORK_OF_A_BATCH / events), threads * BATCHES_AHEAD_A_THREAD, pool);
        } finally {
            pool.shutdownNow();
        }
    }

    private void draw(SplittableRandom streams, long largestBatch, int ahead, ExecutorService pool) {
        @SuppressWarnings("ThreadLocalUsage") // It ends with the pool's threads.
        ThreadLocal<List<Scorer>> scorers = ThreadLocal.withInitial(() -> samplers.stream()
                .map(sampler -> new Scorer(sampler.problem(), run))
                .toList());
        long wanted = run.options().samples() > 0 ? run.options().samples() : Long.MAX_VALUE;
        Deque<Pending> pending = new ArrayDeque<>();
        for (long ordered = 0; samples < wanted && !run.shouldStop(); ) {
            while (pending.size() < ahead && ordered < wanted) {
                long size = Math.min(wanted - ordered, Math.min(largestBatch, FIRST_BATCH + ordered / 4));
                SplittableRandom random = streams.split();
                pending.add(new Pending(size, pool.submit(() -> batch(size, random, scorers.get()))));
                ordered += size;
            }
            merge(pending.remove());
        }
    }

    private List<Sampler.Batch> batch(long size, SplittableRandom random, List<Scorer> scorers) {
        List<Sampler.Batch> batches = new ArrayList<>();
        for (int part = 0; part < samplers.size(); part++) {
            batches.add(samplers.get(part).draw(size, random, scorers.get(part)));
        }
        return batches;
    }

    private void merge(Pending next) {
        List<Sampler.Batch> batches = Detached.await(next.batches(), run);
        samples += next.samples();
        run.addSteps(next.samples());
        List<Sampler.Estimate> estimates = new ArrayList<>();
        for (int part = 0; part < samplers.size(); part++) {
            totals.get(part).add(batches.get(part));
            estimates.add(samplers.get(part).estimate(totals.get(part), samples));
        }
        Sampler.Estimate all = estimates.stream().reduce(new Sampler.Estimate(factor, 0, 0), Sampling::both);
        Bounds interval = new Bounds(shifted(all.mean(), all.worse()), shifted(all.mean(), -all.better()));
        run.estimate(interval, all.mean());
        if (samples >= FEWEST_FOR_GAP
                && run.options().gap() > 0
                && interval.gap() <= run.options().gap()) {
            run.end(Ending.GAP_REACHED);
        }
    }

    /** Errors that are independent add as the sides of a right triangle. Upward, the last term is all there may be. */
    private static Sampler.Estimate both(Sampler.Estimate one, Sampler.Estimate other) {
        double oneUp = one.mean().up();
        double otherUp = other.mean().up();
        return new Sampler.Estimate(
                one.mean().and(other.mean()),
                Math.hypot(one.worse() * otherUp, other.worse() * oneUp),
                Math.hypot(one.better() * otherUp, other.better() * oneUp) + one.better() * other.better());
    }

    private static Chance shifted(Chance chance, double towardFailure) {
        double shift = Math.max(-chance.down(), Math.min(chance.up(), towardFailure));
        return new Chance(chance.up() - shift, chance.down() + shift);
    }
}
