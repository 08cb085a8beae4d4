package io.netbound.analysis;

import io.netbound.model.InputException;
import java.time.Duration;

/**
 * How to answer a question. Start from {@link #defaults}.
 *
 * @param gap stop once (upper - lower) / upper of unreliability is at most this
 * @param stopAtVerdict stop once the bounds settle the question's threshold
 * @param memoryBytes what an engine may use for its tables
 * @param samples how many samples Monte Carlo draws, or 0 to draw until the time limit
 */
public record Options(
        Method method,
        Duration timeLimit,
        double gap,
        boolean stopAtVerdict,
        long memoryBytes,
        int threads,
        long seed,
        long samples) {

    public Options {
        require(!timeLimit.isNegative() && !timeLimit.isZero(), "the time limit must be above 0");
        require(gap >= 0 && gap < 1, "the gap must be at least 0 and below 1, not " + gap);
        require(memoryBytes > 0, "the memory budget must be above 0");
        require(threads > 0, "the number of threads must be at least 1, not " + threads);
        require(samples >= 0, "the number of samples must be 0 or more, not " + samples);
    }

    /** The auto method for up to 30 seconds, on every core and in half of the heap. */
    public static Options defaults() {
        Runtime jvm = Runtime.getRuntime();
        return new Options(
                Method.AUTO, Duration.ofSeconds(30), 0, true, jvm.maxMemory() / 2, jvm.availableProcessors(), 1, 0);
    }

    private static void require(boolean holds, String message) {
        if (!holds) {
            throw new InputException(message);
        }
    }

    public Options withMethod(Method method) {
        return new Options(method, timeLimit, gap, stopAtVerdict, memoryBytes, threads, seed, samples);
    }

    public Options withTimeLimit(Duration timeLimit) {
        return new Options(method, timeLimit, gap, stopAtVerdict, memoryBytes, threads, seed, samples);
    }

    public Options withGap(double gap) {
        return new Options(method, timeLimit, gap, stopAtVerdict, memoryBytes, threads, seed, samples);
    }

    public Options withStopAtVerdict(boolean stopAtVerdict) {
        return new Options(method, timeLimit, gap, stopAtVerdict, memoryBytes, threads, seed, samples);
    }

    public Options withMemoryBytes(long memoryBytes) {
        return new Options(method, timeLimit, gap, stopAtVerdict, memoryBytes, threads, seed, samples);
    }

    public Options withThreads(int threads) {
        return new Options(method, timeLimit, gap, stopAtVerdict, memoryBytes, threads, seed, samples);
    }

    public Options withSeed(long seed) {
        return new Options(method, timeLimit, gap, stopAtVerdict, memoryBytes, threads, seed, samples);
    }

    public Options withSamples(long samples) {
        return new Options(method, timeLimit, gap, stopAtVerdict, memoryBytes, threads, seed, samples);
    }
}
