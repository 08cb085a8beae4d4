package io.netbound.cli;

import io.netbound.model.InputException;
import io.netbound.model.Network;
import io.netbound.present.ReportChoices;
import io.netbound.present.chart.ConvergenceChart;
import io.netbound.present.table.DataColumns;
import io.netbound.report.content.Reports;
import io.netbound.report.page.Export;
import io.netbound.report.page.Report;
import io.netbound.report.page.ReportFiles;
import io.netbound.report.page.Table;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The {@code --report} and {@code --export} options. What draws and writes a report is loaded only when one is asked for. */
final class ReportOption {
    /** After Ctrl-C a report has this long to be finished. It is then given up, so that the answer is not lost with it. */
    private static final long MILLIS_TO_FINISH = 2000;

    private static final long MILLIS_BETWEEN_LOOKS = 50;

    @Option(
            names = "--report",
            paramLabel = "FILE",
            order = 51,
            description = "Write a report, as FILE.pdf, FILE.html or FILE.xlsx.")
    @Nullable
    Path file;

    @Option(
            names = "--export",
            paramLabel = "FOLDER",
            order = 52,
            description = "Write the report's pictures as SVG and PNG, and its tables as CSV.")
    @Nullable
    Path folder;

    @Option(names = "--title", paramLabel = "TEXT", order = 53, description = "The report's title.")
    @Nullable
    String title;

    @Option(names = "--author", paramLabel = "NAME", order = 53, description = "Who the report is by.")
    @Nullable
    String author;

    @Option(names = "--notes", paramLabel = "TEXT", order = 53, description = "Your own words, to follow page 1.")
    @Nullable
    String notes;

    @Option(
            names = "--omit",
            paramLabel = "LIST",
            order = 53,
            description = "Sections to leave out, such as cuts,over-time, or none.")
    @Nullable
    String omit;

    @Option(names = "--paper", paramLabel = "SIZE", order = 53, description = "a4 (default) or letter.")
    @Nullable
    String paper;

    @Option(
            names = "--appendix",
            negatable = true,
            order = 53,
            description = "Follow the report with its tables in full.")
    @Nullable
    Boolean appendix;

    @Option(
            names = "--embed-model",
            negatable = true,
            order = 53,
            description = "Let an HTML report carry the network, so that Netbound can open it.")
    @Nullable
    Boolean embedModel;

    boolean wanted() {
        return file != null || folder != null;
    }

    /** Fails before the work starts if the report could not be written. */
    void check(List<Path> files, Outputs outputs) {
        if (!wanted()) {
            return;
        } else if (files.size() > 1) {
            throw new InputException(
                    (file != null ? "--report" : "--export") + " takes one network, not " + files.size());
        }
        // A DISPLAY that leads nowhere must not matter.
        System.setProperty("java.awt.headless", "true");
        over(ReportChoices.USUAL);
        boolean html = file != null && Export.reportFormat(file).equals("html");
        if (Boolean.TRUE.equals(embedModel) && !html) {
            throw new InputException("only a web page can carry the model, so --embed-model needs --report FILE.html");
        }
        if (file != null) {
            outputs.check("--report", file);
        }
        if (folder != null) {
            Outputs.checkEmpty("--export", folder);
        }
    }

    /**
     * Makes the report on a thread of its own, and writes it once it is whole.
     *
     * @param network holds the choices that the options do not replace
     * @return in sentences, what the report could not show
     */
    List<String> write(Network network, Supplier<Report> work, List<ConvergenceChart.Curve> runs, Console console) {
        console.begin("Preparing the report");
        FutureTask<ReportFiles> making = new FutureTask<>(() -> {
            Report report = work.get().with(over(ReportChoices.of(network)));
            ReportFiles files = new ReportFiles();
            if (file != null) {
                files.addReport(file, report);
            }
            if (folder != null) {
                files.addParts(folder, report, Table.of(DataColumns.trace(runs), 0));
            }
            return files;
        });
        Thread maker = new Thread(making, "netbound-report");
        maker.setDaemon(true);
        maker.start();
        try {
            while (maker.isAlive() && console.millisSinceInterrupt() < MILLIS_TO_FINISH) {
                maker.join(MILLIS_BETWEEN_LOOKS);
            }
            return making.get(0, TimeUnit.SECONDS).save();
        } catch (TimeoutException | InterruptedException stopped) {
            return List.of("The report was not written, since the run was stopped.");
        } catch (ExecutionException failed) {
            if (failed.getCause() instanceof Error error) {
                throw error;
            }
            throw (RuntimeException) Objects.requireNonNull(failed.getCause());
        }
    }

    /** The document's choices, with those of the options in their place. */
    private ReportChoices over(ReportChoices saved) {
        return new ReportChoices(
                Objects.requireNonNullElse(title, saved.title()),
                Objects.requireNonNullElse(author, saved.author()),
                Objects.requireNonNullElse(notes, saved.notes()),
                omit == null ? saved.omitted() : sections(omit),
                paper == null ? saved.paper() : paper(paper),
                Objects.requireNonNullElse(appendix, saved.appendix()),
                Objects.requireNonNullElse(embedModel, saved.embedModel()));
    }

    private static Set<String> sections(String list) {
        List<String> ids = Stream.of(list.split(",", -1))
                .map(Export::stem)
                .filter(id -> !id.isEmpty() && !id.equals("none"))
                .toList();
        for (String id : ids) {
            if (!Reports.optionalSections().contains(id)) {
                throw new InputException("--omit: '" + id + "' is no section that can be left out. Choose from "
                        + String.join(", ", Reports.optionalSections()));
            }
        }
        return Set.copyOf(ids);
    }

    private static ReportChoices.Paper paper(String name) {
        return Stream.of(ReportChoices.Paper.values())
                .filter(size -> size.title().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> new InputException("--paper: '" + name + "' is neither a4 nor letter"));
    }
}
