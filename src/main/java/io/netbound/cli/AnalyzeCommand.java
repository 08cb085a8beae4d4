package io.netbound.cli;

import io.netbound.analysis.Document;
import io.netbound.analysis.Method;
import io.netbound.analysis.Options;
import io.netbound.analysis.Question;
import io.netbound.analysis.Result;
import io.netbound.engine.auto.Analyzer;
import io.netbound.engine.auto.Engines;
import io.netbound.engine.run.Run;
import io.netbound.model.Network;
import io.netbound.present.Words;
import io.netbound.present.chart.ChartQuantity;
import io.netbound.present.chart.ConvergenceChart;
import io.netbound.present.table.Listing;
import io.netbound.report.content.ReportSubject;
import io.netbound.study.Answer;
import io.netbound.study.Budget;
import io.netbound.study.Dependence;
import io.netbound.study.Finding;
import io.netbound.study.Sheet;
import io.netbound.study.Study;
import io.netbound.study.Topic;
import io.netbound.study.inquiry.Headline;
import io.netbound.study.inquiry.Inquiry;
import io.netbound.study.methods.MethodComparison;
import io.netbound.study.methods.MethodComparison.MethodRun;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code netbound analyze}: the reliability of each file's network. */
@Command(description = "Compute the reliability of networks.")
final class AnalyzeCommand extends AnalysisCommand {
    /** With shocks, this share of the time limit is kept for the answer under independence. */
    private static final double INDEPENDENT_SHARE = 0.1;

    /** The share of the time for the answer, if a finding is asked for too. */
    private static final double SHARE_BESIDE_FINDINGS = 0.25;

    @Mixin
    AnimationOption animation = new AnimationOption();

    @Mixin
    DiagramOption diagram = new DiagramOption();

    @Option(
            names = "--compare-methods",
            order = 40,
            description = "Run each method that applies, with an equal share of the time, and compare them."
                    + " Paths and cuts is among them only with --method paths-cuts.")
    boolean compareMethods;

    AnalyzeCommand(Console console) {
        super(console);
    }

    @Override
    void checkOwn(Outputs outputs) {
        animation.check(files, outputs);
        diagram.check(files, outputs);
    }

    @Override
    Exit analyze(Path file, Options options) {
        Document document = load(file, network, question);
        if (options.method() != Method.MONTE_CARLO && !compareMethods && !report.wanted()) {
            warnOfIdle(file, "without --method monte-carlo", "--samples");
        }
        warn(file, Words.candidates(document.network()).stream().toList());
        boolean shocks = !document.network().shocks().isEmpty();
        Budget budget = budget(options);
        Inquiry inquiry =
                Inquiry.of(Study.of(document.network(), document.question()), Topic.ofMeasure(document.question()));
        List<Finding<?>> joining = FindingOptions.joining("analyze", Objects.requireNonNull(command), inquiry);
        diagram.write(inquiry.study(), budget);
        Budget own = beforeReport(inquiry.study(), budget);
        Budget main = own.part(shocks ? 1 - INDEPENDENT_SHARE : 1);
        Map<Method, Answer> answers =
                answers(file, inquiry.study(), main.part(joining.isEmpty() ? 1 : SHARE_BESIDE_FINDINGS));
        Answer answer = Objects.requireNonNull(answers.get(options.method()));
        Listing<MethodRun> compared = compareMethods ? compared(answers, document.question()) : null;
        List<Sheet> sheets = joining.stream()
                .map(finding -> finding.sheet(inquiry.study(), main))
                .toList();
        Result result = answer.result();
        warn(file, result.warnings());
        Result independent = !shocks || console.interrupted()
                ? null
                : assumingIndependence(
                        document,
                        options.withTimeLimit(Run.limit(
                                INDEPENDENT_SHARE * options.timeLimit().toMillis() / 1e3)));
        if (report.wanted()) {
            report(
                    file,
                    document,
                    inquiry,
                    Headline.of(inquiry, result),
                    compared == null
                            ? ReportSubject.charted(answer)
                            : compared.rows().stream().map(MethodRun::curve).toList(),
                    joining,
                    List.of(),
                    budget);
        }
        animation.write(file, document, options, console);
        if (!json) {
            ResultText.print(console, file, document.network(), result);
            if (independent != null) {
                console.say(
                        "If independent",
                        "the unreliability would seem to be " + ResultText.unreliability(independent));
            }
            if (compared != null) {
                ResultText.print(console, compared);
            }
        }
        print(
                file,
                ResultJson.common(result, result.method(), result.seconds())
                        .putAll(ResultJson.details(result, document.network()))
                        .putIfAny("methods", compared == null ? null : compared.records(Integer.MAX_VALUE))
                        .putIfAny("assumingIndependence", independent == null ? null : ResultJson.answer(independent)),
                sheets,
                USUAL_ROWS);
        return Exit.of(result.verdict());
    }

    /** The answer of the method that was asked for, and of those that it is compared with. */
    private Map<Method, Answer> answers(Path file, Study study, Budget budget) {
        Map<Method, Answer> answers = new EnumMap<>(Method.class);
        if (!compareMethods) {
            answers.put(method, Answer.run(study, budget, monitor(file)));
            return answers;
        }
        List<Options> plan = MethodComparison.plan(
                budget.options(), Engines.refusals(study.problem()).keySet(), method == Method.PATHS_CUTS);
        // The one that was asked for goes first, so that its refusal comes at once and Ctrl-C leaves its answer.
        answers.put(
                method,
                Answer.run(study, Budget.of(plan.get(0).withMethod(method), console::interrupted), monitor(file)));
        for (Options options : plan) {
            if (options.method() != method && !console.interrupted()) {
                answers.put(
                        options.method(),
                        Answer.run(
                                study,
                                Budget.of(options, console::interrupted).atMost(budget.secondsLeft()),
                                new Monitor(console)));
            }
        }
        return answers;
    }

    private static Listing<MethodRun> compared(Map<Method, Answer> answers, Question question) {
        List<MethodRun> runs = new ArrayList<>();
        answers.forEach((used, answer) -> runs.add(
                new MethodRun(used, new ConvergenceChart.Curve(Words.method(used), runs.size(), answer.trace()))));
        return MethodComparison.table(runs, ChartQuantity.RELIABILITY, question.threshold(), null);
    }

    private Result assumingIndependence(Document document, Options options) {
        Network independent =
                new Dependence(document.network(), document.question().missionTime()).assumingIndependence();
        return Analyzer.analyze(
                independent,
                document.question().withThreshold(null),
                options.method() == Method.MONTE_CARLO ? options : options.withMethod(Method.AUTO),
                new Monitor(console));
    }
}
