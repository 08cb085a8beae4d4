package io.netbound.report.page;

import io.netbound.io.SafeFile;
import io.netbound.present.drawing.Pens;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The files of a report, held in memory until all are whole. Work that is given up thus leaves nothing on the disk. */
public final class ReportFiles {
    /**
     * The parts that scripts know by their numbers, as in 07-customers.csv. They are numbered first, so that a new
     * table or picture moves none of them.
     */
    private static final Pattern NUMBERED_FIRST =
            Pattern.compile("in-brief|most-worth-fixing|drawing|reliability|.*-during-the-run|load-supplied|"
                    + "disconnected-pairs|sites-reached|chance-of-no-supply"
                    + "|customers|single-failures|(curve-of-)?outage-size|services|routes-of-service.*"
                    + "|expected-traffic-lost|traffic-at-risk|heat-map|highest-.*|importance|the-likeliest-cut"
                    + "|likeliest-cuts|cuts-found|single-points-of-failure|.*-over-time|sweep-of-link-unreliability"
                    + "|the-design.*|cost-against-.*|links-to-build|the-best-design.*|the-new-link.*"
                    + "|links|nodes|shocks|settings|trace");

    private final Map<Path, byte[]> contents = new LinkedHashMap<>();
    private final List<String> warnings = new ArrayList<>();

    /** Takes half a second in a program that has just started, so it is best done beside other work. */
    public static void loadFonts() {
        if (SystemFonts.exist()) {
            new Typeface();
            Objects.requireNonNull(Pens.FONT_FAMILY);
        }
    }

    /** Adds HTML, PDF or a workbook, as the name's extension says. */
    public void addReport(Path file, Report report) {
        String format = Export.reportFormat(file);
        if (format.equals("xlsx")) {
            add(file, out -> warnings.addAll(Xlsx.write(report.asChosen(), out)));
            return;
        }
        Typeface typeface = new Typeface();
        Report printed = PageBudget.fit(paintable(report), typeface);
        if (format.equals("pdf")) {
            add(file, out -> warnings.addAll(Pdf.write(printed, PageLayout.pages(printed, typeface), out)));
        } else {
            add(file, out -> Html.write(printed, out));
        }
    }

    /** Adds every picture and table of a report, whatever its pages have room for, and one more table. */
    public void addParts(Path folder, Report report, Table more) {
        List<Map.Entry<String, Block>> parts = new ArrayList<>();
        Stream.concat(
                        paintable(report.asChosen()).sections().stream().flatMap(section -> section.blocks().stream()),
                        Stream.of(more))
                .forEach(block -> {
                    if (block instanceof Picture picture) {
                        parts.add(Map.entry(Export.stem(picture.title()), block));
                    } else if (block instanceof Table table) {
                        parts.add(Map.entry(Export.stem(table.title()), block));
                    }
                });
        if (report.sections().stream().anyMatch(section -> section.role() == Section.SectionRole.FRONT)) {
            parts.sort(Comparator.comparing(
                    part -> !NUMBERED_FIRST.matcher(part.getKey()).matches()));
        }
        // This one chart is numbered after its table.
        int chart = parts.stream().map(Map.Entry::getKey).toList().indexOf("reliability-over-time");
        if (chart >= 0 && chart + 1 < parts.size()) {
            Collections.swap(parts, chart, chart + 1);
        }
        int number = 0;
        for (Map.Entry<String, Block> part : parts) {
            String name = String.format(Locale.ROOT, "%02d-%s", ++number, part.getKey());
            if (part.getValue() instanceof Picture picture) {
                add(folder.resolve(name + ".svg"), Export.svg(picture));
                add(folder.resolve(name + ".png"), Export.png(picture));
            } else if (part.getValue() instanceof Table table) {
                add(folder.resolve(name + ".csv"), Export.csv(table));
            }
        }
    }

    /** Returns in sentences what the files could not show. */
    public List<String> save() {
        contents.forEach((file, bytes) -> SafeFile.write(file, out -> out.write(bytes)));
        return warnings.stream().distinct().toList();
    }

    private void add(Path file, SafeFile.Content<OutputStream> content) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            content.writeTo(bytes);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        contents.put(file, bytes.toByteArray());
    }

    private Report paintable(Report report) {
        if (SystemFonts.exist()) {
            return report;
        }
        warnings.add("There are no drawings or charts: " + Export.NO_FONTS + ".");
        return report.withoutPictures(Export.NO_FONTS);
    }
}
