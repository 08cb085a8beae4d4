package io.netbound.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import io.netbound.analysis.Result;
import io.netbound.analysis.Status;
import io.netbound.insight.Importance;
import io.netbound.insight.Study;
import io.netbound.report.content.Metric;
import io.netbound.report.content.WeakSpots;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code netbound importance}: how much each link, node and shock matters. */
@Command(description = "Rank links, nodes and shocks by how much they matter.")
final class ImportanceCommand extends StudyCommand {
    private static final int USUAL_ROWS = 20;

    @Option(
            names = "--top",
            paramLabel = "N",
            order = 1,
            description = "List only the first N. Default: 20, and all in JSON.")
    @Nullable
    Integer top;

    ImportanceCommand(Console console) {
        super(console);
    }

    @Override
    Found find(Study study, Supplier<Result> answer) {
        int count = atLeastOne(Objects.requireNonNullElse(top, json ? Integer.MAX_VALUE : USUAL_ROWS));
        Importance importance = study.importance(SHARE);
        WeakSpots spots = new WeakSpots(study.network(), study.question(), importance);
        return new Found(
                answer.get(),
                importance.status() == Status.EXACT ? List.of() : List.of(spots.basis()),
                out -> write(out, importance, count),
                () -> print(spots.table().first(count)));
    }

    private static void write(JsonGenerator out, Importance importance, int count) throws IOException {
        out.writeStringField("elementsStatus", ResultJson.id(importance.status()));
        out.writeArrayFieldStart("elements");
        for (Importance.Entry entry : importance.ranking().stream().limit(count).toList()) {
            out.writeStartObject();
            out.writeStringField("id", entry.element().id());
            out.writeStringField("kind", entry.element().kind().id());
            for (Metric metric : Metric.values()) {
                number(out, metric.id(), metric.of(entry));
            }
            out.writeEndObject();
        }
        out.writeEndArray();
    }
}
