package io.netbound.cli;

import io.netbound.analysis.Document;
import io.netbound.analysis.Options;
import io.netbound.layout.Layout;
import io.netbound.model.Network;
import io.netbound.report.content.Pictures;
import io.netbound.report.page.Export;
import io.netbound.study.Budget;
import io.netbound.study.Sheet;
import io.netbound.study.Study;
import io.netbound.study.hazards.WorstPlaceFinding;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code netbound worst-place}: where a disaster of a given radius does most harm. */
@Command(description = "Find the worst place for a disaster of a given radius.")
final class WorstPlaceCommand extends Subcommand {
    @Parameters(index = "0", paramLabel = "FILE", description = "A network whose nodes have latitudes and longitudes.")
    Path input = Path.of("");

    @Option(
            names = "--radius",
            required = true,
            paramLabel = "DISTANCE",
            order = 1,
            converter = Converters.Kilometres.class,
            description = "How far the disaster reaches, such as 50km.")
    double radiusKm;

    @Option(names = "--picture", paramLabel = "FILE.svg|png", order = 2, description = "Draw the loss over the map.")
    @Nullable
    Path picture;

    @Option(names = "--time-limit", paramLabel = "TIME", order = 41, description = "Such as 10s or 2min. Default: 30s.")
    Duration timeLimit = Options.defaults().timeLimit();

    @Mixin
    QuestionOptions question = new QuestionOptions();

    @Mixin
    NetworkOptions network = new NetworkOptions();

    WorstPlaceCommand(Console console) {
        super(console);
    }

    @Override
    public Integer call() {
        if (picture != null) {
            new Outputs(network.inputs(List.of(input))).check("--picture", picture);
        }
        network.map.keepTo(timeLimit, console::interrupted);
        return forEach(List.of(input), file -> {
            Document document = load(file, network, question);
            Study study = Study.of(document.network(), document.question());
            Budget budget =
                    Budget.of(Options.defaults().withTimeLimit(network.map.left(timeLimit)), console::interrupted);
            Sheet sheet = new WorstPlaceFinding(radiusKm).sheet(study, budget);
            if (picture != null) {
                Network mapped = Layout.GEOGRAPHIC.apply(document.network(), List.of(), () -> false);
                Export.picture(picture, Pictures.drawing("Worst place", mapped, document.question(), sheet.overlay()));
            }
            if (json) {
                printJson(file, new JsonFields().putAll(sheet, Integer.MAX_VALUE));
            } else {
                ResultText.print(console, sheet, Integer.MAX_VALUE, budget);
            }
            return Exit.DONE;
        });
    }
}
