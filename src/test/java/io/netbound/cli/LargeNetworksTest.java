package io.netbound.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.netbound.analysis.Question;
import io.netbound.io.text.Json;
import io.netbound.model.Link;
import io.netbound.model.Network;
import io.netbound.model.Node;
import io.netbound.model.Position;
import io.netbound.present.drawing.Overlay;
import io.netbound.report.content.Pictures;
import io.netbound.report.page.Export;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** What the command line does where work is long: on large networks, and at Ctrl-C. The times are in the benchmarks. */
class LargeNetworksTest {
    private static final int NODES = 20_000;

    @TempDir
    Path folder;

    @Test
    void everyLinkOfALongChainIsASinglePointWithItsLoss() throws IOException {
        Outcome outcome =
                Outcome.of("cuts " + chain() + " --link-unreliability 1e-6 --measure reach --terminals 0 --json");
        assertThat(outcome.text("complete")).isEqualTo("true");
        List<Json> points = outcome.lines().get(0).get("singlePoints").items();
        assertThat(points).hasSize(NODES - 1);
        assertThat(Double.parseDouble(points.get(NODES / 4 - 1).get("loss").text()))
                .isCloseTo(0.75, within(1e-12));
    }

    @Test
    void theDrawingOfALargeNetworkIsOneImage() throws IOException {
        Network chain = Network.of(
                IntStream.range(0, NODES)
                        .mapToObj(node -> Node.of("n" + node)
                                .withPosition(new Position(100.0 * (node % 200), 100 * Math.floor(node / 200.0))))
                        .toList(),
                IntStream.range(1, NODES)
                        .mapToObj(node -> Link.of("e" + node, "n" + (node - 1), "n" + node))
                        .toList());
        Path file = folder.resolve("drawing.svg");
        Export.picture(file, Pictures.drawing("Drawing", chain, Question.allTerminal(), Overlay.NONE));
        assertThat(Files.readString(file)).containsOnlyOnce("data:image/png;base64");
        assertThat(Files.readString(file).split("<path|<line|<circle")).hasSizeLessThan(100);
    }

    @Test
    void ctrlCDuringAFindingStillPrintsAnAnswer() {
        Outcome outcome = Outcome.of("importance samples/grid-12x12.netbound --json", false, Console::interrupt);
        assertThat(outcome.lines()).hasSize(1);
        assertThat(outcome.text("elementsStatus")).isEqualTo("estimated");
        assertThat(outcome.out()).contains("No importances were found", "\"unreliability\"");
    }

    @Test
    void ctrlCBeforeTheHazardsAreKnownGivesNoAnswer() throws IOException {
        Path circles = Files.writeString(
                folder.resolve("a.csv"), "id,latitude,longitude,radius (m),probability\nship,55.333,10.97,500,0.01\n");
        Outcome outcome =
                Outcome.of("analyze samples/one-bridge.netbound --hazards " + circles, false, Console::interrupt);
        assertThat(outcome.out()).isEmpty();
        assertThat(outcome.err()).contains("what the hazards strike was stopped");
    }

    @Test
    @Timeout(60)
    void aLongStepShowsItsNameAndTimeOnATerminalUntilItEnds() throws InterruptedException {
        StringWriter err = new StringWriter();
        Console console = new Console(new PrintWriter(Writer.nullWriter()), new PrintWriter(err), true);
        console.begin("Importance");
        while (!err.toString().contains("Importance")) {
            Thread.sleep(50);
        }
        console.close();
        assertThat(err.toString()).matches("(\r +\\d+\\.\\d s  Importance)+\r +\r");
    }

    private Path chain() throws IOException {
        return Files.writeString(
                folder.resolve("chain.csv"),
                IntStream.range(1, NODES)
                        .mapToObj(node -> (node - 1) + "," + node)
                        .collect(Collectors.joining("\n", "source,target\n", "\n")));
    }
}
