package io.netbound.ui.files;

import io.netbound.analysis.Method;
import io.netbound.analysis.Options;
import io.netbound.analysis.Result;
import io.netbound.insight.Study;
import io.netbound.io.Numbers;
import io.netbound.report.chart.ConvergenceChart;
import io.netbound.report.chart.Trace;
import io.netbound.report.content.Findings;
import io.netbound.report.content.Pictures;
import io.netbound.report.content.Reports;
import io.netbound.report.content.Subject;
import io.netbound.report.drawing.Overlay;
import io.netbound.report.page.Block;
import io.netbound.report.page.Export;
import io.netbound.report.page.Picture;
import io.netbound.report.page.Section;
import io.netbound.report.page.Table;
import io.netbound.ui.answer.LiveAnswer;
import io.netbound.ui.control.Command;
import io.netbound.ui.control.WorkTab;
import io.netbound.ui.runs.QueuedRun;
import io.netbound.ui.runs.Runs;
import io.netbound.ui.service.Dialogs.FileType;
import io.netbound.ui.service.Job;
import io.netbound.ui.state.Snapshot;
import io.netbound.ui.state.Workspace;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Saves the report, the drawing, and the charts and tables of the tabs. */
public final class Exports {
    private static final List<FileType> REPORTS =
            List.of(new FileType("Web page", List.of("html")), new FileType("PDF", List.of("pdf")));
    private static final List<FileType> PICTURES =
            List.of(new FileType("SVG", List.of("svg")), new FileType("PNG", List.of("png")));
    private static final List<FileType> TABLES = List.of(new FileType("CSV", List.of("csv")));

    private final Workspace workspace;
    private final Documents documents;
    private final Runs runs;
    private final LiveAnswer live;
    private final List<WorkTab> tabs;

    /** An answer, and the runs to chart with it. */
    private record Answer(Result result, List<ConvergenceChart.Curve> curves) {}

    public Exports(Workspace workspace, Documents documents, Runs runs, LiveAnswer live, List<WorkTab> tabs) {
        this.workspace = workspace;
        this.documents = documents;
        this.runs = runs;
        this.live = live;
        this.tabs = tabs;
    }

    public void report() {
        Snapshot snapshot = workspace.editor().snapshot();
        String missing = LiveAnswer.missing(snapshot);
        if (!missing.isEmpty()) {
            workspace.dialogs().inform("There is nothing to report yet", missing);
            return;
        }
        workspace
                .dialogs()
                .fileToSave("Export the report", documents.stem() + "-report.html", REPORTS)
                .ifPresent(target -> report(snapshot, target));
    }

    /** The whole network, with the results that the canvas shows. */
    public void drawing() {
        Snapshot snapshot = workspace.editor().snapshot();
        Overlay overlay = workspace.overlay().get();
        save(
                "Drawing",
                PICTURES,
                target -> Export.picture(
                        target, Pictures.drawing("Drawing", snapshot.network(), snapshot.question(), overlay)));
    }

    /** One command for each chart and table of the open tab. */
    public List<Command> ofOpenTab() {
        List<Command> commands = new ArrayList<>();
        for (Block block : tabs.stream()
                .filter(WorkTab::isSelected)
                .flatMap(tab -> tab.exhibits().stream())
                .toList()) {
            if (block instanceof Picture picture) {
                commands.add(Command.of(
                        picture.title() + " as SVG or PNG…",
                        "",
                        () -> save(picture.title(), PICTURES, target -> Export.picture(target, picture))));
            } else if (block instanceof Table table) {
                commands.add(Command.of(
                        table.title() + " as CSV…",
                        "",
                        () -> save(table.title(), TABLES, target -> Export.table(target, table))));
            }
        }
        return commands;
    }

    private void report(Snapshot snapshot, Path target) {
        Optional<Answer> known = answerAtHand();
        Options options = runs.options().withMethod(Method.AUTO);
        String file = documents.stem() + ".netbound";
        List<String> warnings = Stream.concat(
                        documents.warnings().stream(),
                        Stream.of("This report was made in the window. Its command needs the network saved as " + file
                                + "."))
                .toList();
        List<Section> ofTabs =
                tabs.stream().flatMap(tab -> tab.reportSections().stream()).toList();
        workspace
                .tasks()
                .submit(
                        "Preparing the report",
                        job -> {
                            Answer answer = known.orElseGet(() -> analyze(snapshot, options, job));
                            Result result = answer.result;
                            List<Section> findings = Findings.sections(
                                    new Study(snapshot.network(), snapshot.question(), options, job::cancelled),
                                    result);
                            if (job.cancelled()) {
                                throw new CancellationException();
                            }
                            return Reports.of(
                                    new Subject(
                                            file,
                                            snapshot.network(),
                                            warnings,
                                            result,
                                            answer.curves,
                                            command(file, result.options(), target)),
                                    Stream.concat(ofTabs.stream(), findings.stream())
                                            .toList());
                        },
                        report -> write(target, () -> Export.report(target, report)));
    }

    /** That of the latest run on the document as it is now, or else the live one. */
    private Optional<Answer> answerAtHand() {
        List<QueuedRun> done = runs.all().stream()
                .filter(run -> run.result() != null && workspace.editor().isCurrent(run.snapshot()))
                .toList();
        return done.isEmpty()
                ? Optional.ofNullable(live.result()).map(result -> alone(result, live.trace()))
                : Optional.ofNullable(done.get(done.size() - 1).result())
                        .map(result -> new Answer(
                                result, done.stream().map(QueuedRun::curve).toList()));
    }

    private static Answer analyze(Snapshot snapshot, Options options, Job job) {
        Trace trace = new Trace();
        Study study = new Study(snapshot.network(), snapshot.question(), options, job::cancelled);
        return alone(study.answer(options.timeLimit().toMillis() / 1e3, trace::progress), trace);
    }

    private static Answer alone(Result result, Trace trace) {
        return new Answer(
                result, List.of(new ConvergenceChart.Curve(result.method().id(), 0, trace.points())));
    }

    private static List<String> command(String file, Options options, Path target) {
        List<String> words = new ArrayList<>(List.of(
                "netbound",
                "analyze",
                file,
                "--method",
                options.method().id(),
                "--time-limit",
                Numbers.text(options.timeLimit().toMillis() / 1e3) + "s",
                "--seed",
                String.valueOf(options.seed())));
        if (options.gap() > 0) {
            words.addAll(List.of("--gap", Numbers.text(options.gap())));
        }
        if (options.samples() > 0) {
            words.addAll(List.of("--samples", String.valueOf(options.samples())));
        }
        if (!options.stopAtVerdict()) {
            words.add("--keep-going");
        }
        words.addAll(List.of("--report", String.valueOf(target.getFileName())));
        return words;
    }

    private void save(String title, List<FileType> types, Consumer<Path> export) {
        String name = documents.stem() + "-" + Export.stem(title) + "."
                + types.get(0).extensions().get(0);
        workspace
                .dialogs()
                .fileToSave("Export", name, types)
                .ifPresent(target -> write(target, () -> {
                    export.accept(target);
                    return List.of();
                }));
    }

    /** @param export returns what the file could not show */
    private void write(Path target, Supplier<List<String>> export) {
        workspace.tasks().write("Exporting", job -> export.get(), warnings -> {
            workspace.notice().set("Exported to " + target + ".");
            if (!warnings.isEmpty()) {
                workspace.dialogs().inform("Exported, with a note", String.join("\n\n", warnings));
            }
        });
    }
}
