package io.netbound.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import io.netbound.analysis.Document;
import io.netbound.analysis.Options;
import io.netbound.analysis.Question;
import io.netbound.analysis.Result;
import io.netbound.insight.Curve;
import io.netbound.insight.Figure;
import io.netbound.insight.Outages;
import io.netbound.insight.OverTime;
import io.netbound.insight.Study;
import io.netbound.insight.Survival;
import io.netbound.report.Figures;
import io.netbound.report.content.Timeline;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;

/** {@code netbound lifetime}: reliability over time, outages, and the sweep. */
@Command(description = "Give R(t) and MTTF from failure rates, or outages from MTBF and MTTR.")
final class LifetimeCommand extends StudyCommand {
    LifetimeCommand(Console console) {
        super(console);
    }

    @Override
    Study open(Path file, Document document, Options options) {
        Study study = Study.atAnyTime(document.network(), document.question(), options, console::interrupted);
        Double hours = study.question().missionTime();
        if (hours != null && document.question().missionTime() == null) {
            warn(
                    file,
                    List.of("No mission time is given, so the reliability is that after " + Figures.number(hours)
                            + " hours, and there is no verdict."));
        }
        return study;
    }

    @Override
    Found find(Study study, Supplier<Result> answer) {
        OverTime found = study.overTime(answer, SHARE);
        Timeline timeline = new Timeline(found, study.question());
        Outages outages = found.outages();
        return new Found(
                outages == null ? answer.get() : outages.answer(),
                timeline.notes(),
                out -> write(out, found, study.question()),
                () -> {
                    if (!timeline.figures().rows().isEmpty()) {
                        print(timeline.figures());
                    }
                    if (outages == null) {
                        timeline.plots().stream().findFirst().ifPresent(plot -> print(plot.table()));
                    }
                });
    }

    private static void write(JsonGenerator out, OverTime found, Question question) throws IOException {
        Survival survival = found.survival();
        if (survival != null) {
            number(out, "missionTime", Objects.requireNonNull(question.missionTime()));
            write(out, "mttf", survival.mttf());
            write(out, "hoursToThreshold", survival.hoursToThreshold());
            write(out, "curve", "hours", survival.curve());
        }
        Outages outages = found.outages();
        if (outages != null) {
            write(
                    out,
                    "availability",
                    new Figure(outages.answer().status(), outages.answer().reliability()));
            write(out, "downtimeHoursPerYear", outages.downtimeHoursPerYear());
            write(out, "outagesPerYear", outages.perYear());
            write(out, "meanOutageHours", outages.meanHours());
        }
        write(out, "sweep", "linkUnreliability", found.sweep());
    }

    /** A figure that has no meaning is left out. */
    private static void write(JsonGenerator out, String name, @Nullable Figure figure) throws IOException {
        if (figure == null) {
            return;
        }
        number(out, name, figure.value());
        out.writeStringField(name + "Status", ResultJson.id(figure.status()));
        if (figure.range().lower() < figure.range().upper()) {
            number(out, name + "Lower", figure.range().lower());
            number(out, name + "Upper", figure.range().upper());
        }
    }

    private static void write(JsonGenerator out, String name, String across, Curve curve) throws IOException {
        out.writeArrayFieldStart(name);
        for (Curve.Point point : curve.points()) {
            out.writeStartObject();
            out.writeNumberField(across, point.at());
            out.writeStringField("status", ResultJson.id(point.status()));
            ResultJson.interval(out, "reliability", point.reliability());
            ResultJson.interval(out, "unreliability", point.unreliability());
            out.writeEndObject();
        }
        out.writeEndArray();
    }
}
