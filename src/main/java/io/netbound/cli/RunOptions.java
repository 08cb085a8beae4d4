package io.netbound.cli;

import io.netbound.analysis.Method;
import io.netbound.analysis.Options;
import io.netbound.model.InputException;
import java.time.Duration;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that bound the work. {@code --method} is each subcommand's own, since their methods differ. */
final class RunOptions {
    /** The help for a {@code --method} that {@link #options(String)} reads. */
    static final String METHODS = "auto (default), bdd, factoring, paths-cuts or monte-carlo.";

    private final Options defaults = Options.defaults();

    @Option(
            names = "--time-limit",
            paramLabel = "TIME",
            order = 41,
            description = "For each file, such as 500ms, 10s or 2min. Default: 30s.")
    Duration timeLimit = defaults.timeLimit();

    @Option(
            names = "--gap",
            paramLabel = "G",
            order = 42,
            description = "Stop once (upper - lower) / upper of unreliability is at most G.")
    double gap;

    @Option(names = "--keep-going", order = 43, description = "Do not stop when the threshold is settled.")
    boolean keepGoing;

    @Option(
            names = "--samples",
            paramLabel = "N",
            order = 44,
            description = "How many samples to draw. Default: until the time limit.")
    @Nullable
    Double samples;

    @Option(names = "--seed", paramLabel = "N", order = 45, description = "The seed of all random choices. Default: 1.")
    long seed = defaults.seed();

    @Option(names = "--threads", paramLabel = "N", order = 46, description = "Default: one for each core.")
    int threads = defaults.threads();

    /** With the auto method. */
    Options options() {
        if (samples != null && (samples < 1 || samples != Math.rint(samples))) {
            throw new InputException("--samples must be a whole number, at least 1");
        }
        return defaults.withTimeLimit(timeLimit)
                .withGap(gap)
                .withStopAtVerdict(!keepGoing)
                .withSamples(samples == null ? 0 : samples.longValue())
                .withSeed(seed)
                .withThreads(threads);
    }

    Options options(String method) {
        return options()
                .withMethod(Arrays.stream(Method.values())
                        .filter(known -> known.id().equalsIgnoreCase(method))
                        .findFirst()
                        .orElseThrow(() ->
                                new InputException("there is no method '" + method + "'. --method may be " + METHODS)));
    }
}
