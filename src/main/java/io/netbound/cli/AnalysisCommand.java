package io.netbound.cli;

import io.netbound.analysis.Method;
import io.netbound.analysis.Options;
import io.netbound.analysis.Progress;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A subcommand that asks a question of each file's network, and can trace and report the answer. */
abstract class AnalysisCommand extends RunCommand {
    @Parameters(paramLabel = "FILE", arity = "1..*", description = "Networks, in any format that Netbound reads.")
    List<Path> files = List.of();

    @Option(names = "--method", paramLabel = "NAME", order = 40, description = RunOptions.METHODS)
    String method = Method.AUTO.id();

    AnalysisCommand(Console console) {
        super(console);
    }

    @Override
    public Integer call() {
        Options options = run.options(method);
        trace.check(Stream.concat(files.stream(), network.tables().stream()).toList());
        report.check(files, network);
        int status = forEach(files, file -> analyze(file, options));
        trace.save();
        return status;
    }

    abstract Exit analyze(Path file, Options options);

    /** Follows a file's analysis for the terminal and the trace, and keeps its points for the report. */
    final Monitor monitor(Path file, List<Progress> points) {
        return new Monitor(console, progress -> {
            trace.add(file, progress);
            points.add(progress);
        });
    }
}
