package io.netbound.cli;

import io.netbound.analysis.Document;
import io.netbound.analysis.Method;
import io.netbound.analysis.Progress;
import io.netbound.analysis.Result;
import io.netbound.insight.Study;
import io.netbound.model.InputException;
import io.netbound.report.chart.ConvergenceChart;
import io.netbound.report.content.Data;
import io.netbound.report.content.Findings;
import io.netbound.report.content.Reports;
import io.netbound.report.content.Subject;
import io.netbound.report.page.Export;
import io.netbound.report.page.Report;
import io.netbound.report.page.Section;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The {@code --report} and {@code --export} options. What draws and writes a report is loaded only when one is asked for. */
final class ReportOption {
    @Option(
            names = "--report",
            paramLabel = "FILE",
            order = 51,
            description = "Write a report, as FILE.html or FILE.pdf.")
    @Nullable
    Path file;

    @Option(
            names = "--export",
            paramLabel = "FOLDER",
            order = 52,
            description = "Write the report's pictures as SVG and PNG, and its tables as CSV.")
    @Nullable
    Path folder;

    @Spec(Spec.Target.MIXEE)
    @Nullable
    CommandSpec command;

    boolean wanted() {
        return file != null || folder != null;
    }

    /** Fails before the work starts if the report could not be written. */
    void check(List<Path> files, NetworkOptions network) {
        if (!wanted()) {
            return;
        } else if (files.size() > 1) {
            throw new InputException(
                    (file != null ? "--report" : "--export") + " takes one network, not " + files.size());
        }
        // A DISPLAY that leads nowhere must not matter.
        System.setProperty("java.awt.headless", "true");
        if (file != null) {
            Export.checkReportName(file);
            Outputs.check(
                    "--report",
                    file,
                    Stream.concat(files.stream(), network.tables().stream()).toList());
        }
        if (folder != null) {
            Outputs.checkEmpty("--export", folder);
        }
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
        console.status("Preparing the report");
        Subject subject = new Subject(
                String.valueOf(input.getFileName()),
                document.network(),
                document.warnings(),
                result,
                List.of(new ConvergenceChart.Curve(result.method().id(), 0, points)),
                words());
        Report report = Reports.of(
                subject,
                Stream.concat(own.stream(), Findings.sections(study, result).stream())
                        .toList());
        return write(report, subject.runs());
    }

    /** The same for a report that is already put together. */
    List<String> write(Report report, List<ConvergenceChart.Curve> runs) {
        List<String> warnings = new ArrayList<>();
        if (file != null) {
            warnings.addAll(Export.report(file, report));
        }
        if (folder != null) {
            warnings.addAll(Export.parts(folder, report, Data.trace(runs)));
        }
        return warnings;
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
