package io.netbound.cli;

import io.netbound.analysis.Interval;
import io.netbound.analysis.Progress;
import io.netbound.io.Numbers;
import io.netbound.io.SafeFile;
import io.netbound.io.table.TableWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The {@code --trace} option: the bounds over time, as CSV. */
final class Trace {
    private static final List<String> HEADINGS = List.of(
            "seconds",
            "steps",
            "status",
            "reliability_lower",
            "reliability_upper",
            "reliability_estimate",
            "unreliability_lower",
            "unreliability_upper",
            "unreliability_estimate",
            "file");

    @Option(
            names = "--trace",
            paramLabel = "FILE.csv",
            order = 50,
            description = "Write the bounds over time to this file.")
    @Nullable
    Path file;

    private final List<List<String>> rows = new ArrayList<>(List.of(HEADINGS));

    /** Fails before the work starts if the trace could not be written, or would replace one of the inputs. */
    void check(List<Path> inputs) {
        if (file != null) {
            Outputs.check("--trace", file, inputs);
        }
    }

    void add(Path input, Progress progress) {
        if (file != null) {
            List<String> row = new ArrayList<>(List.of(
                    Numbers.text(progress.seconds()),
                    String.valueOf(progress.steps()),
                    ResultJson.id(progress.status())));
            for (Interval interval : List.of(progress.reliability(), progress.unreliability())) {
                row.addAll(List.of(
                        Numbers.text(interval.lower()),
                        Numbers.text(interval.upper()),
                        Numbers.text(interval.estimate())));
            }
            row.add(input.toString());
            rows.add(row);
        }
    }

    /** Leaves the file alone if there was nothing to trace. */
    void save() {
        if (file != null && rows.size() > 1) {
            SafeFile.writeText(file, out -> TableWriter.write(rows, ',', out));
        }
    }
}
