package io.netbound.cli;

import io.netbound.analysis.Document;
import io.netbound.analysis.Method;
import io.netbound.analysis.Progress;
import io.netbound.analysis.Result;
import io.netbound.insight.Study;
import io.netbound.model.InputException;
import io.netbound.report.chart.ConvergenceChart;
import io.netbound.report.content.Findings;
import io.netbound.report.content.Reports;
import io.netbound.report.content.Subject;
import io.netbound.report.page.Export;
import io.netbound.report.page.Section;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The {@code --report} option. What draws and writes a report is loaded only when one is asked for. */
final class ReportOption {
    @Option(
            names = "--report",
            paramLabel = "FILE",
            order = 51,
            description = "Write a report, as FILE.html or FILE.pdf.")
    @Nullable
    Path file;

    @Spec(Spec.Target.MIXEE)
    @Nullable
    CommandSpec command;

    boolean wanted() {
        return file != null;
    }

    /** Fails before the work starts if the report could not be written. */
    void check(List<Path> files, NetworkOptions network) {
        Path report = file;
        if (report == null) {
            return;
        } else if (files.size() > 1) {
            throw new InputException("--report takes one network, not " + files.size());
        }
        // A DISPLAY that leads nowhere must not matter.
        System.setProperty("java.awt.headless", "true");
        Export.checkReportName(report);
        Outputs.check(
                "--report",
                report,
                Stream.concat(files.stream(), network.tables().stream()).toList());
    }

    /**
     * Writes the report if one is wanted, and returns in sentences what it could not show.
     *
     * @param points how the result came about
     * @param own the subcommand's own sections, which come before the weak spots
     */
    List<String> write(
            Console console, Path input, Document document, Result result, List<Progress> points, List<Section> own) {
        return wanted()
                ? write(
                        console,
                        input,
                        document,
                        result,
                        points,
                        own,
                        new Study(
                                document.network(),
                                result.question(),
                                result.options().withMethod(Method.AUTO),
                                console::interrupted))
                : List.of();
    }

    /** The same for a subcommand that has some of the findings already. */
    List<String> write(
            Console console,
            Path input,
            Document document,
            Result result,
            List<Progress> points,
            List<Section> own,
            Study study) {
        Path report = Objects.requireNonNull(file);
        console.status("Writing " + report);
        Subject subject = new Subject(
                String.valueOf(input.getFileName()),
                document.network(),
                document.warnings(),
                result,
                List.of(new ConvergenceChart.Curve(result.method().id(), 0, points)),
                words());
        return Export.report(
                report,
                Reports.of(
                        subject,
                        Stream.concat(own.stream(), Findings.sections(study, result).stream())
                                .toList()));
    }

    private List<String> words() {
        List<String> typed = Objects.requireNonNull(command)
                .root()
                .commandLine()
                .getParseResult()
                .originalArgs();
        return Stream.concat(Stream.of("netbound"), typed.stream()).toList();
    }
}
