package io.netbound.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.netbound.study.inquiry.DegreesFinding;
import io.netbound.testing.Texts;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InsightCommandsTest {
    private static final String BRIDGE = "samples/bridge.netbound";
    private static final List<String> NAMES = List.of("<b>R&D</b>", "=1+1", "Zürich", "Москва");

    @TempDir
    Path folder;

    @Test
    void importanceRanksTheBridge() {
        Outcome outcome = Outcome.of("importance " + BRIDGE + " --json --threshold 0.99");
        assertThat(outcome.status()).isEqualTo(1);
        assertThat(outcome.text("elementsStatus")).isEqualTo("exact");
        assertThat(outcome.text("elements.0.kind")).isEqualTo("link");
        assertThat(outcome.number("elements.0.rrw")).isCloseTo(1.9743119266055045, within(1e-12));
        assertThat(outcome.number("elements.4.birnbaum")).isCloseTo(0.0162, within(1e-15));
        assertThat(outcome.number("unreliability.estimate")).isCloseTo(0.02152, within(1e-15));
        assertThat(Outcome.of("importance " + BRIDGE + " --method monte-carlo --samples 500")
                        .out())
                .contains("Importance (estimated)", "~0.");
    }

    @Test
    void nothingInSeriesWithADeadLinkMatters() throws IOException {
        Path file = Files.writeString(folder.resolve("dead.csv"), "source,target,reliability\na,b,0\nb,c,0.9\n");
        Outcome outcome = Outcome.of("importance " + file + " --json");
        assertThat(outcome.number("elements.0.birnbaum")).isEqualTo(0.9);
        assertThat(outcome.number("elements.1.birnbaum")).isZero();
    }

    @Test
    void infinityIsNullInJson() throws IOException {
        Path file = Files.writeString(folder.resolve("two.csv"), "source,target,failure_rate\na,b,0.001\nb,c,0\n");
        assertThat(Outcome.of("importance " + file + " --mission-time 5 --json").out())
                .contains("\"rrw\":null");
        assertThat(Outcome.of("lifetime " + file + " --terminals b,c --json").out())
                .contains("\"mttf\":null", "MTTF is infinite");
        assertThat(Outcome.of("cuts " + file + " --mission-time 5").out()).contains("1 single point of failure: a–b.");
    }

    @Test
    void cutsAndLifetimeGiveTheBridgesFigures() {
        assertThat(Outcome.of("cuts " + BRIDGE + " --top 3 --json").number("cuts.2.probability"))
                .isCloseTo(1e-3, within(1e-15));
        assertThat(Outcome.of("cuts " + BRIDGE + " --top 0").err()).contains("--top: '0' is not a whole number from 1");
        Outcome rates = Outcome.of("lifetime " + BRIDGE + " --link-failure failure_rate=0.001 --threshold 0.9 --json");
        assertThat(rates.status()).as("no verdict without a mission time").isZero();
        assertThat(rates.number("mttf")).isCloseTo(49_000 / 60.0, within(1e-6));
        assertThat(rates.number("curve.0.reliability.estimate")).isEqualTo(1);
        assertThat(Outcome.of("lifetime " + BRIDGE + " --link-failure mtbf=900,mttr=100 --json")
                        .number("outagesPerYear"))
                .isCloseTo(3.86316, within(1e-9));
    }

    @Test
    void anHtmlReportIsWholeInOrderAndKeepsNamesAsText() throws IOException {
        Path report = folder.resolve("report.html");
        assertThat(Outcome.of("analyze " + oddNames() + " --threshold 0.9 --seed 7 --report " + report)
                        .status())
                .isZero();
        String html = Files.readString(report);
        Texts.assertInOrder(
                html,
                "(exact), which meets the threshold of 90 %.",
                "Drawing: 5 nodes",
                "<svg",
                "Unreliability during the run",
                "Heat map",
                "Likeliest cuts",
                "MTTF",
                "Sweep of",
                "independently",
                "failure_rate",
                "--seed 7");
        assertThat(html)
                .contains("&lt;b&gt;R&amp;D&lt;/b&gt;", "=1+1", "Zürich", "Москва", "東京")
                .doesNotContain("<b>", "<script", "src=", "href=\"http");
    }

    @Test
    void theFirstPageOfAReportIsASummaryThatStandsAlone() throws IOException {
        Path report = folder.resolve("abilene.pdf");
        Outcome.of("analyze samples/abilene.netbound --threshold 0.999 --report " + report);
        try (PDDocument pdf = Loader.loadPDF(report.toFile())) {
            PDFTextStripper text = new PDFTextStripper();
            assertThat(text.getText(pdf).replaceFirst("(?s).*source target", ""))
                    .contains("Seattle Sunnyvale");
            text.setEndPage(1);
            assertThat(text.getText(pdf))
                    .containsPattern("Made on \\d{4}-\\d\\d-\\d\\d")
                    .containsSubsequence(
                            "meets the threshold",
                            "Downtime 6.7 min/year",
                            "1 Double link Denver–Kansas City",
                            "saves 2.4 min/year",
                            "3 Double link",
                            "Drawing: 11 nodes")
                    .doesNotContain("Convergence");
        }
    }

    @Test
    void aReportSaysWhatTheReaderAssumed() throws IOException {
        Path file = Files.writeString(folder.resolve("a.csv"), "source,target,p\na,b,0.9\n");
        Outcome.of("analyze " + file + " --report " + folder.resolve("a.html"));
        assertThat(folder.resolve("a.html")).content().contains("may mean success or failure");
    }

    @Test
    void aPdfReportHasSelectableTextInAnEmbeddedFont() throws IOException {
        Path report = folder.resolve("report.pdf");
        Outcome outcome = Outcome.of("lifetime " + oddNames() + " --report " + report);
        assertThat(outcome.status()).isZero();

        try (PDDocument pdf = Loader.loadPDF(report.toFile())) {
            assertThat(new PDFTextStripper().getText(pdf))
                    .contains(NAMES)
                    .containsAnyOf("[U+6771]", "東")
                    .contains("Importance", "Repeating this run");
            PDResources resources = pdf.getPage(0).getResources();
            for (COSName name : resources.getFontNames()) {
                assertThat(resources.getFont(name)).matches(PDFont::isEmbedded);
            }
        }
    }

    @Test
    void aReportThatCannotBeWrittenIsRefusedBeforeTheWork() {
        Map.of(
                        " --report " + folder.resolve("report.docx"),
                        "must end in .html, .pdf or .xlsx",
                        " --report " + folder.resolve("none/report.pdf"),
                        "folder that exists",
                        " " + BRIDGE + " --report " + folder.resolve("report.pdf"),
                        "takes one network")
                .forEach((options, cause) -> {
                    Outcome outcome = Outcome.of("analyze " + BRIDGE + options);
                    assertThat(outcome.status()).isEqualTo(2);
                    assertThat(outcome.err()).contains(cause);
                    assertThat(outcome.out()).isEmpty();
                });
    }

    @Test
    void exportFillsAnEmptyFolderWithEveryPart() throws IOException {
        String command = "cuts " + BRIDGE + " --export " + folder.resolve("parts");
        assertThat(Outcome.of(command).status()).isZero();
        try (Stream<Path> files = Files.list(folder.resolve("parts"))) {
            assertThat(files.map(file -> file.getFileName().toString().substring(3)))
                    .contains("drawing.svg", "heat-map.png", "importance.csv", "likeliest-cuts.csv", "trace.csv");
        }
        assertThat(Outcome.of(command).err()).contains("is not empty");
    }

    private String oddNames() throws IOException {
        List<String> ring = Stream.concat(NAMES.stream(), Stream.of("東京")).toList();
        String rows = IntStream.range(0, ring.size())
                .mapToObj(node -> ring.get(node) + "," + ring.get((node + 1) % ring.size()) + ",0.001\n")
                .collect(Collectors.joining());
        return Files.writeString(folder.resolve("ring.csv"), "source,target,failure_rate\n" + rows)
                + " --mission-time 10";
    }

    @Test
    void textAndJsonListTheSameElements() {
        for (String order : List.of("", " --by downtime")) {
            String command = "importance samples/town.netbound --top 3" + order;
            Outcome json = Outcome.of(command + " --json");
            List<String> rows = Outcome.of(command)
                    .out()
                    .lines()
                    .dropWhile(line -> !line.contains("Birnbaum"))
                    .skip(1)
                    .limit(3)
                    .toList();
            for (int rank = 0; rank < 3; rank++) {
                assertThat(rows.get(rank).toLowerCase(Locale.ROOT)).contains(json.text("elements." + rank + ".id"));
            }
        }
    }

    @Test
    void aNewFindingHasASubcommandWithTextAndJson() {
        DegreesFinding.listedDuring(() -> {
            assertThat(Outcome.of("degrees samples/bridge.netbound --least 3").out())
                    .contains("Its links", "3 links", "2 nodes have")
                    .doesNotContain("2 links");
            assertThat(Outcome.of("degrees samples/bridge.netbound --json").number("degrees.0.linkCount"))
                    .isEqualTo(3);
        });
    }
}
