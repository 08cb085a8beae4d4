package io.netbound.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import io.netbound.analysis.Result;
import io.netbound.insight.Cuts;
import io.netbound.insight.Element;
import io.netbound.insight.Study;
import io.netbound.report.content.CutList;
import java.io.IOException;
import java.util.List;
import java.util.function.Supplier;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code netbound cuts}: the likeliest minimal cuts. */
@Command(description = "List the likeliest minimal cuts, and the single points of failure.")
final class CutsCommand extends StudyCommand {
    @Option(names = "--top", paramLabel = "N", order = 1, description = "How many cuts to list. Default: 20.")
    int top = Study.USUAL_CUTS;

    CutsCommand(Console console) {
        super(console);
    }

    @Override
    Found find(Study study, Supplier<Result> answer) {
        Cuts cuts = study.cuts(atLeastOne(top), SHARE);
        CutList list = new CutList(study, cuts);
        return new Found(
                answer.get(),
                !cuts.complete()
                        ? List.of(list.caveat())
                        : cuts.alwaysFails() && json ? List.of(list.finding()) : List.of(),
                out -> {
                    out.writeBooleanField("complete", cuts.complete());
                    write(out, "cuts", cuts.likeliest());
                    write(out, "singlePoints", cuts.singlePoints());
                },
                () -> {
                    console.say("");
                    console.say("  " + list.finding());
                    if (!cuts.likeliest().isEmpty()) {
                        print(list.likeliest());
                    }
                });
    }

    private static void write(JsonGenerator out, String name, List<Cuts.Cut> cuts) throws IOException {
        out.writeArrayFieldStart(name);
        for (Cuts.Cut cut : cuts) {
            out.writeStartObject();
            ResultJson.strings(
                    out, "elements", cut.elements().stream().map(Element::id).toList());
            ResultJson.strings(
                    out,
                    "kinds",
                    cut.elements().stream().map(element -> element.kind().id()).toList());
            out.writeNumberField("probability", cut.probability());
            out.writeNumberField("loss", cut.loss());
            out.writeEndObject();
        }
        out.writeEndArray();
    }
}
