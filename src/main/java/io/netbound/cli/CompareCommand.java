package io.netbound.cli;

import io.netbound.analysis.Document;
import io.netbound.analysis.Options;
import io.netbound.analysis.Result;
import io.netbound.model.InputException;
import io.netbound.present.Names;
import io.netbound.report.compare.ComparisonPages;
import io.netbound.report.compare.ComparisonTables;
import io.netbound.study.Budget;
import io.netbound.study.Study;
import io.netbound.study.Topic;
import io.netbound.study.compare.Comparison;
import io.netbound.study.compare.Comparison.AnalyzedVariant;
import io.netbound.study.compare.Difference;
import io.netbound.study.compare.NetworkDiff;
import io.netbound.study.compare.Standing;
import io.netbound.study.compare.StandingChange;
import io.netbound.study.compare.Variant;
import io.netbound.study.inquiry.Inquiry;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code netbound compare}: each further file as a variant of the first. */
@Command(description = "Compare variants with the first file: differences, answers, cost, and who gains and loses.")
final class CompareCommand extends AnalysisCommand {
    private static final int USUAL_ROWS = 20;

    @Mixin
    ServiceOptions services = new ServiceOptions();

    @Option(
            names = "--top",
            paramLabel = "N",
            order = 1,
            converter = Converters.Count.class,
            description = "List only the first N of each. Default: 20, and all in JSON.")
    @Nullable
    Integer top;

    private Path baselineFile = Path.of("");
    private @Nullable Document baselineRead;
    private @Nullable AnalyzedVariant baseline;
    private List<String> baselineWarnings = List.of();

    CompareCommand(Console console) {
        super(console);
    }

    @Override
    public Integer call() {
        if (files.size() < 2) {
            throw new InputException(
                    "compare takes a baseline and at least one variant, as in: netbound compare today.csv plan.csv");
        }
        baselineFile = files.get(0);
        files = files.subList(1, files.size());
        return super.call();
    }

    @Override
    List<Path> inputs() {
        return services.inputs(
                Stream.concat(Stream.of(baselineFile), super.inputs().stream()).toList());
    }

    @Override
    Exit analyze(Path file, Options options) {
        warnOfIdle(file, "in a comparison", "--trace", "--verbose");
        Document document = ask(file, read(file), question);
        Document first = baselineDocument();
        Budget budget = budget(options);
        Variant variant = variant(file, baselineFile, document);
        Variant original = inBaseline(() -> variant(baselineFile, file, first));
        NetworkDiff diff = NetworkDiff.between(original, variant);
        Budget own = beforeReport(document.network(), budget);
        AnalyzedVariant before = baseline(original, first, own.part(0.5));
        warn(file, baselineWarnings);
        Comparison comparison = Comparison.of(before, analyzed(variant, own), diff);
        warn(file, comparison.after().answer().warnings());
        if (report.wanted()) {
            warn(file, report.write(document.network(), () -> ComparisonPages.report(comparison), List.of(), console));
        }
        int rows = Objects.requireNonNullElse(top, json ? Integer.MAX_VALUE : USUAL_ROWS);
        if (json) {
            printJson(file, fields(comparison, rows));
        } else {
            ComparisonTables tables = new ComparisonTables(comparison);
            console.say(tables.summary());
            ResultText.print(console, tables.answers());
            tables.all().stream().skip(1).forEach(listing -> ResultText.print(console, listing.shortened(rows)));
        }
        return Exit.of(comparison.after().answer().verdict());
    }

    private Document read(Path file) {
        return services.applyTo(network.load(file, question.supply), network.common());
    }

    /** It is read once for all variants. */
    private Document baselineDocument() {
        if (baselineRead == null) {
            baselineRead = inBaseline(() -> question.ask(read(baselineFile)));
        }
        return baselineRead;
    }

    /** It is analysed once, in the time of the first variant. */
    private AnalyzedVariant baseline(Variant original, Document document, Budget budget) {
        if (baseline == null) {
            baseline = inBaseline(() -> analyzed(original, budget));
            baselineWarnings = Stream.concat(document.warnings().stream(), baseline.answer().warnings().stream())
                    .map(warning -> "In the baseline: " + warning)
                    .toList();
        }
        return baseline;
    }

    private <T> T inBaseline(Supplier<T> work) {
        try {
            return work.get();
        } catch (InputException refusal) {
            throw refusal.at("the baseline " + baselineFile);
        }
    }

    /** A file goes by its name, or by its path if the other has that name too. */
    private static Variant variant(Path file, Path other, Document document) {
        return new Variant(
                String.valueOf(Objects.equals(file.getFileName(), other.getFileName()) ? file : file.getFileName()),
                document.network(),
                Names.withTerminalIds(document.network(), document.question()));
    }

    private AnalyzedVariant analyzed(Variant variant, Budget budget) {
        console.begin("Working on " + variant.name());
        Study study = Study.of(variant.network(), variant.question());
        return AnalyzedVariant.of(variant.name(), Inquiry.of(study, Topic.ofMeasure(variant.question())), budget);
    }

    private JsonFields fields(Comparison comparison, int rows) {
        return fields(comparison.after())
                .put(
                        "baseline",
                        new JsonFields().put("file", baselineFile.toString()).putAll(fields(comparison.before())))
                .put("trend", comparison.trend())
                .put("settingsChanged", names(comparison.diff().settings()))
                .put(
                        "differences",
                        comparison.diff().elements().stream()
                                .limit(rows)
                                .map(CompareCommand::fields)
                                .toList())
                .put(
                        "customers",
                        comparison.customers().stream()
                                .limit(rows)
                                .map(CompareCommand::fields)
                                .toList())
                .put(
                        "services",
                        comparison.services().stream()
                                .limit(rows)
                                .map(CompareCommand::fields)
                                .toList());
    }

    private static JsonFields fields(AnalyzedVariant side) {
        Result answer = side.answer();
        return ResultJson.common(answer, answer.method(), answer.seconds())
                .put("cost", side.variant().cost().stream().boxed().findAny().orElse(null));
    }

    private static JsonFields fields(Difference difference) {
        return new JsonFields()
                .put("id", difference.element().id())
                .put("kind", difference.element().kind())
                .put("change", difference.kind())
                .put("properties", names(difference.properties()));
    }

    private static JsonFields fields(StandingChange row) {
        return new JsonFields()
                .put("id", row.id())
                .put("trend", row.trend())
                .put("before", fields(row.before()))
                .put("after", fields(row.after()));
    }

    private static @Nullable JsonFields fields(@Nullable Standing standing) {
        return standing == null
                ? null
                : new JsonFields()
                        .put("status", standing.status())
                        .put("unreliability", standing.unreliability())
                        .put("weight", standing.weight())
                        .put("verdict", standing.verdict());
    }

    private static List<String> names(List<Difference.PropertyChange> changes) {
        return changes.stream().map(Difference.PropertyChange::name).toList();
    }
}
