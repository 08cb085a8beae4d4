package io.netbound.cli;

import io.netbound.analysis.Document;
import io.netbound.engine.run.Halt;
import io.netbound.engine.run.Interruptible;
import io.netbound.engine.run.Run;
import io.netbound.geography.DuctUpkeep;
import io.netbound.geography.EstimatedLengths;
import io.netbound.geography.SharedDucts;
import io.netbound.io.NetworkFiles;
import io.netbound.io.Source;
import io.netbound.io.draft.ReadOptions;
import io.netbound.layout.LengthEstimates;
import io.netbound.model.InputException;
import io.netbound.model.Network;
import java.nio.file.Path;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.FutureTask;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that work on a network's geography. */
final class MapOptions {
    private static final int LEAST_PART = 20;

    /** A search may end this much after the time limit, since half of its result is of no use. */
    private static final Duration GRACE = Duration.ofMillis(800);

    @Option(
            names = "--hazards",
            paramLabel = "FILE",
            order = 34,
            description = "A table of circles, or a map of polygons: each is a shock on what lies there.")
    @Nullable
    Path hazards;

    @Option(
            names = "--shared-ducts",
            paramLabel = "DISTANCE",
            order = 35,
            converter = Converters.Kilometres.class,
            description = "Make a shock of each stretch where routes run within this distance, such as 20m.")
    @Nullable
    Double ductKm;

    @Option(
            names = "--estimate-lengths",
            order = 36,
            description = "Estimate the lengths that cuts per km-year need and the file lacks.")
    boolean estimateLengths;

    @Option(names = "--no-map", order = 37, description = "Draw no land and borders behind the network.")
    boolean noMap;

    @Option(
            names = "--snap",
            paramLabel = "DISTANCE",
            order = 68,
            converter = Converters.Kilometres.class,
            description = "The widest gap to close between the lines of a map. Default: 50m, unless they meet exactly.")
    @Nullable
    Double snapKm;

    private Duration timeLimit = ChronoUnit.FOREVER.getDuration();
    private BooleanSupplier interrupted = () -> false;
    private Duration spent = Duration.ZERO;

    /** Makes the work on a file's geography count against the command's time. */
    void keepTo(Duration timeLimit, BooleanSupplier interrupted) {
        this.timeLimit = timeLimit;
        this.interrupted = interrupted;
    }

    /** What the last file's hazards and ducts left of the time, but enough for first bounds. */
    Duration left(Duration time) {
        Duration least = time.dividedBy(LEAST_PART);
        return time.minus(spent).compareTo(least) > 0 ? time.minus(spent) : least;
    }

    /** @param forHazards how to read their file */
    Document applyTo(Document given, ReadOptions forHazards) {
        long start = System.nanoTime();
        Document document = hazards == null ? given : withHazards(given, Source.of(hazards), forHazards, start);
        Network network = DuctUpkeep.rated(document.network());
        List<String> warnings = new ArrayList<>(document.warnings());
        if (estimateLengths) {
            network = LengthEstimates.fill(network);
        }
        EstimatedLengths.sentence(network).ifPresent(warnings::add);
        if (ductKm != null) {
            SharedDucts ducts = ducts(network, ductKm, start);
            if (ducts.lacksRates()) {
                throw new InputException(
                        "--shared-ducts needs links with cuts per km-year, as in --link-failure cuts_per_km_year=0.002,mttr=12");
            }
            warnings.addAll(ducts.sentences());
            network = ducts.network();
        }
        if (noMap) {
            network = network.withBackdrop(network.backdrop().withBaseMap(false));
        }
        spent = hazards == null && ductKm == null ? Duration.ZERO : Duration.ofNanos(System.nanoTime() - start);
        return document.withNetwork(network).withWarnings(warnings);
    }

    private Document withHazards(Document given, Source file, ReadOptions options, long start) {
        try {
            Run run = Run.until(() -> isStopped(start));
            Halt.ifStopped(run);
            return Interruptible.await(
                    Interruptible.started(new FutureTask<>(() -> NetworkFiles.addHazards(given, file, options))), run);
        } catch (Halt stopped) {
            throw unfinished("what the hazards strike", stopped);
        }
    }

    private SharedDucts ducts(Network network, double withinKm, long start) {
        try {
            return SharedDucts.find(network, withinKm, () -> isStopped(start));
        } catch (CancellationException stopped) {
            throw unfinished("shared ducts", stopped);
        }
    }

    private boolean isStopped(long start) {
        return interrupted.getAsBoolean()
                || Duration.ofNanos(System.nanoTime() - start).minus(GRACE).compareTo(timeLimit) > 0;
    }

    private static InputException unfinished(String sought, RuntimeException cause) {
        return new InputException(
                "the search for " + sought
                        + " was stopped, and an answer without it would look too safe. Give a longer --time-limit",
                cause);
    }
}
