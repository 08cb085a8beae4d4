package io.netbound.cli;

import io.netbound.analysis.Document;
import io.netbound.analysis.Method;
import io.netbound.analysis.Options;
import io.netbound.analysis.Result;
import io.netbound.present.Figures;
import io.netbound.report.content.ReportSubject;
import io.netbound.study.Answer;
import io.netbound.study.Budget;
import io.netbound.study.Computation;
import io.netbound.study.Finding;
import io.netbound.study.Sheet;
import io.netbound.study.Study;
import io.netbound.study.Topic;
import io.netbound.study.inquiry.Catalog;
import io.netbound.study.inquiry.Headline;
import io.netbound.study.inquiry.Inquiry;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

/** The subcommand of any finding in the catalog: the options of analyze, its answer, and the finding as text or JSON. */
@Command
class FindingCommand extends AnalysisCommand {

    /** The share of the time limit for the findings. The rest is kept for the answer. */
    private static final double SHARE = 0.85;

    /** An answer that no threshold or gap waits for is given this long, and more only to reach a gap of 1%. */
    private static final double BRIEF_SECONDS = 2;

    private static final double USEFUL_GAP = 0.01;

    private static final Duration AFTER_CTRL_C = Duration.ofMillis(300);

    @Option(
            names = "--top",
            paramLabel = "N",
            order = 1,
            converter = Converters.Count.class,
            description = "List only the first N of each. Default: 20, and in JSON all but for cuts.")
    @Nullable
    Integer top;

    private final List<Finding<?>> findings;

    private final String name;

    private record FoundSheet(Sheet sheet, Study answered) {}

    FindingCommand(Console console, String name) {
        super(console);
        this.name = name;
        findings = Catalog.all().stream()
                .filter(finding -> finding.subcommand().equals(name))
                .toList();
    }

    /** The subcommand with an option for each setting of its findings. */
    final CommandSpec withOptions() {
        CommandSpec spec = FindingOptions.specOf(this, name);
        spec.usageMessage().description(findings.get(0).purpose().replace("%", "%%"));
        return spec;
    }

    Inquiry open(Document document) {
        return Inquiry.of(Study.of(document.network(), document.question()), Topic.ofMeasure(document.question()));
    }

    Document load(Path file) {
        return load(file, network, question);
    }

    List<Finding<?>> findings() {
        return findings;
    }

    /** How many rows of each table to print. */
    int rows() {
        return Objects.requireNonNullElse(top, json ? Integer.MAX_VALUE : USUAL_ROWS);
    }

    @Override
    final Exit analyze(Path file, Options options) {
        Document document = load(file);

        Inquiry asked = open(document);
        Budget budget = budget(options);
        Budget own = beforeReport(asked.study(), budget);
        boolean anyApplies = findings().stream()
                .anyMatch(finding -> finding.whyNot(asked.study()).isEmpty());
        CommandSpec spec = Objects.requireNonNull(command);
        List<Finding<?>> chosen = Stream.concat(
                        findings().stream()
                                .filter(finding -> !anyApplies
                                        || finding.whyNot(asked.study()).isEmpty())
                                .<Finding<?>>map(finding -> FindingOptions.configured(finding, spec, asked)),
                        FindingOptions.joining(name, spec, asked).stream())
                .toList();
        boolean answers = chosen.get(0).needsFigures();
        Budget shared = own.part(asked.topic() == Topic.SERVICES || !answers ? 1 : SHARE);
        List<FoundSheet> found = new ArrayList<>();
        // What one finding leaves of its share goes to the next.
        chosen.forEach(finding ->
                found.add(find(finding, asked.study(), shared.part(found.size() + 1 < chosen.size() ? 0.6 : 1))));
        List<Sheet> sheets = found.stream().map(FoundSheet::sheet).toList();
        if (!answers && !report.wanted()) {
            return printAlone(file, sheets, budget);
        }
        Inquiry inquiry = Inquiry.of(found.get(0).answered, asked.topic());
        Answer answer = inquiry.topic() == Topic.SERVICES ? null : answer(inquiry.study(), own);
        Headline headline = answer == null ? inquiry.headline(own) : Headline.of(inquiry, answer.result());
        Stream.ofNullable(answer).flatMap(known -> known.trace().stream()).forEach(point -> trace.add(file, point));
        double seconds = budget.seconds();
        Result result = headline.result();
        warn(file, result.warnings());
        if (report.wanted()) {
            report(
                    file,
                    document,
                    inquiry,
                    headline,
                    answer == null ? List.of() : ReportSubject.charted(answer),
                    chosen,
                    List.of(),
                    budget);
        }
        if (!answers) {
            return printAlone(file, sheets, budget);
        } else if (!json) {
            if (answer == null) {
                console.say(file + ": " + headline.lead());
            } else {
                if (headline.indices() != null) {
                    console.say(file + ": " + headline.lead() + " · " + headline.details());
                }
                ResultText.print(console, file, document.network(), result);
            }
        }
        print(
                file,
                ResultJson.common(result, result.method(), seconds)
                        .putAll(ResultJson.downtime(result, document.network())),
                sheets,
                rows());
        return Exit.of(result.verdict());
    }

    /** For findings that go with no answer. */
    private Exit printAlone(Path file, List<Sheet> sheets, Budget budget) {
        if (!json) {
            console.say(file + ": " + findings.get(0).title());
        }
        print(file, new JsonFields().put("seconds", budget.seconds()), sheets, rows());
        return Exit.DONE;
    }

    private <R> FoundSheet find(Finding<R> finding, Study study, Budget budget) {
        console.begin(finding.title() + ", for up to " + Figures.duration(budget.secondsLeft()));
        R result = study.get(finding, budget);
        return new FoundSheet(finding.present(study, result), finding.answered(study, result));
    }

    /** It comes after the findings, so that it can use their work. A method that the user named is always run. */
    private Answer answer(Study study, Budget budget) {
        console.begin("The answer");
        boolean awaited =
                study.question().threshold() != null || budget.options().gap() > 0;
        Budget own = awaited ? budget.part(0.8) : budget.part(0.8).atMost(BRIEF_SECONDS);
        if (console.interrupted()) {
            // Ctrl-C came during the findings. A moment gives first bounds, in place of 0 to 1.
            Budget moment = Budget.of(own.options().withTimeLimit(AFTER_CTRL_C), () -> false);
            own = Budget.of(own.options().withTimeLimit(AFTER_CTRL_C.multipliedBy(2)), moment::isSpent);
        }
        Computation<Answer> watched = Answer.watchedBy(new Monitor(console, verbose, progress -> {}));
        if (method != Method.AUTO) {
            return watched.compute(study, own);
        }
        Answer brief = study.get(watched, own);
        return awaited
                        || brief.result().unreliability().gap() <= USEFUL_GAP
                        || budget.secondsLeft() < 2 * BRIEF_SECONDS
                        || console.interrupted()
                ? brief
                : study.get(watched, budget.part(0.9).with(options -> options.withGap(USEFUL_GAP)));
    }
}
