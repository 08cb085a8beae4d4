package io.netbound.cli;

import io.netbound.analysis.Document;
import io.netbound.analysis.Options;
import io.netbound.io.Source;
import io.netbound.model.Network;
import io.netbound.present.chart.ConvergenceChart;
import io.netbound.report.content.ReportGroundwork;
import io.netbound.report.content.ReportSubject;
import io.netbound.report.content.Reports;
import io.netbound.report.page.Section;
import io.netbound.study.Budget;
import io.netbound.study.Finding;
import io.netbound.study.Study;
import io.netbound.study.inquiry.Headline;
import io.netbound.study.inquiry.Inquiry;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.Spec;

/** A subcommand that runs engines on a question, and so takes all the shared options. */
abstract class RunCommand extends Subcommand {
    /** Naming and printing each node's figure takes about a second on 50,000 nodes. Only this much may follow the limit. */
    private static final double SECONDS_LATE = 0.2;

    private static final double SECONDS_TO_PRINT_AN_ELEMENT = 8e-6;

    @Parameters(
            paramLabel = "FILE",
            arity = "1..*",
            description = "Networks, in any format that Netbound reads, or - for standard input.")
    List<Path> files = List.of();

    @Spec
    @Nullable
    CommandSpec command;

    @Mixin
    QuestionOptions question = new QuestionOptions();

    @Mixin
    NetworkOptions network = new NetworkOptions();

    @Mixin
    RunOptions run = new RunOptions();

    @Mixin
    Trace trace = new Trace();

    @Mixin
    ReportOption report = new ReportOption();

    private @Nullable ReportGroundwork groundwork;

    RunCommand(Console console) {
        super(console);
    }

    /**
     * Checks the outputs, does the work for each file, and returns the exit status.
     */
    final int run(Outputs outputs, Function<Path, Exit> work) {
        outputs.check("--trace", trace.file);
        report.check(files, outputs);
        network.map.keepTo(run.timeLimit, console::interrupted);
        int status = forEach(files, file -> {
            if (!report.wanted()) {
                warnOfIdle(
                        file,
                        "without --report",
                        "--title",
                        "--author",
                        "--notes",
                        "--omit",
                        "--paper",
                        "--appendix",
                        "--embed-model");
            }
            return work.apply(file);
        });
        trace.save();
        return status;
    }

    /** Warns of each of these options that was given. */
    final void warnOfIdle(Path file, String when, String... options) {
        warn(
                file,
                Stream.of(options)
                        .filter(parsed()::hasMatchedOption)
                        .map(option -> option + " plays no part " + when + ".")
                        .toList());
    }

    /** Its time starts now, less what ducts and hazards took and what printing will take. Ctrl-C ends it. */
    final Budget budget(Options options) {
        Budget whole = Budget.of(options.withTimeLimit(network.map.left(options.timeLimit())), console::interrupted);
        double toPrint = Math.min(whole.secondsLeft() / 4, SECONDS_TO_PRINT_AN_ELEMENT * elements - SECONDS_LATE);
        return toPrint > 0 ? whole.atMost(whole.secondsLeft() - toPrint) : whole;
    }

    /** The part of the time that is left for the subcommand's own work. A report's findings have the rest. */
    final Budget beforeReport(Network about, Budget budget) {
        return report.wanted() ? Reports.forAnswer(about, budget) : budget;
    }

    /** The same where the report is to be on this study, so that its groundwork can be done meanwhile. */
    final Budget beforeReport(Study study, Budget budget) {
        groundwork = report.wanted() ? new ReportGroundwork(study, budget) : null;
        return beforeReport(study.network(), budget);
    }

    /**
     * @param chosen the findings that the subcommand asked for
     * @param own its sections that are no finding's
     */
    final void report(
            Path file,
            Document document,
            Inquiry inquiry,
            Headline headline,
            List<ConvergenceChart.Curve> runs,
            List<Finding<?>> chosen,
            List<Section> own,
            Budget budget) {
        ReportSubject.Provenance provenance = new ReportSubject.Provenance(
                String.valueOf(file.getFileName()),
                inputs().stream()
                        // A pipe cannot be read twice.
                        .filter(Files::isRegularFile)
                        .map(input -> new ReportSubject.InputFile(
                                String.valueOf(input.getFileName()),
                                Source.of(input).digest()))
                        .toList(),
                document.warnings(),
                document.account(),
                Stream.concat(Stream.of("netbound"), parsed().originalArgs().stream())
                        .toList(),
                "");
        ReportSubject subject = new ReportSubject(provenance, inquiry, headline, chosen, runs);
        warn(file, report.write(document.network(), () -> Reports.of(subject, own, groundwork, budget), runs, console));
    }

    /** The files that are read, which no output may replace. */
    List<Path> inputs() {
        return network.inputs(files);
    }

    private ParseResult parsed() {
        return Objects.requireNonNull(command).commandLine().getParseResult();
    }
}
