package io.netbound.report.content;

import io.netbound.model.InputException;
import io.netbound.present.drawing.Overlay;
import io.netbound.present.drawing.Palette;
import io.netbound.report.page.Block;
import io.netbound.report.page.Paragraph;
import io.netbound.report.page.Paragraph.Tone;
import io.netbound.report.page.Section;
import io.netbound.report.page.Table;
import io.netbound.study.Budget;
import io.netbound.study.Exhibit;
import io.netbound.study.Explanation;
import io.netbound.study.Finding;
import io.netbound.study.Sheet;
import io.netbound.study.Study;
import io.netbound.study.Topic;
import io.netbound.study.hazards.DuctsFinding;
import io.netbound.study.inquiry.Catalog;
import io.netbound.study.inquiry.Inquiry;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.jfree.chart.JFreeChart;

/** Lays out any finding as a section of a report. */
public final class FindingSection {
    private static final int ROWS = 20;
    private static final int MOST_EXPLAINED = 3;

    private final Study study;
    private final ReportDrawings drawings;
    private final boolean stretchesUncounted;

    /** @param stretchesUncounted whether routes share stretches that the figures take to be apart */
    FindingSection(Study study, ReportDrawings drawings, boolean stretchesUncounted) {
        this.study = study;
        this.drawings = drawings;
        this.stretchesUncounted = stretchesUncounted;
    }

    /**
     * The chosen findings, and those in every report on each question of the document. They share the budget.
     *
     * @param overdue once it holds, no more findings are begun
     */
    List<Section> all(Inquiry inquiry, List<Finding<?>> chosen, Budget budget, BooleanSupplier overdue) {
        Map<Class<?>, Finding<?>> findings = new LinkedHashMap<>();
        for (Topic topic : inquiry.topics()) {
            Inquiry.of(inquiry.document(), topic).findings().stream()
                    .filter(finding -> finding.isInEveryReport()
                            && (finding.chapter() == Finding.Chapter.ANSWER
                                    || finding.topics().equals(Set.of(topic))))
                    .forEach(finding -> findings.putIfAbsent(finding.getClass(), finding));
        }
        inquiry.findings().stream()
                .filter(finding -> finding.isInEveryReport() || (stretchesUncounted && finding instanceof DuctsFinding))
                .forEach(finding -> findings.put(finding.getClass(), finding));
        chosen.forEach(finding -> findings.put(finding.getClass(), finding));
        List<Class<?>> order =
                Catalog.all().stream().<Class<?>>map(Object::getClass).toList();
        List<Section> sections = new ArrayList<>();
        for (Finding<?> finding : findings.values().stream()
                .sorted(Comparator.comparingInt(each -> order.indexOf(each.getClass())))
                .toList()) {
            sections.add(new Section(
                    finding.title(),
                    overdue.getAsBoolean() && study.peek(finding).isEmpty()
                            ? List.of(new Paragraph("There was no time left for this. Allow more time."))
                            : blocks(finding, budget.part(1.0 / (findings.size() - sections.size())))));
        }
        return sections;
    }

    /** A finding on another study than the report's, such as that of the network before a design. Page 1 has its summary. */
    public static <R> Section of(Finding<R> finding, Study study, Budget budget) {
        FindingSection layout = new FindingSection(
                study,
                new ReportDrawings(
                        ReportGroundwork.laidOut(study.network(), budget.part(0.5)), study.question(), budget),
                false);
        String summary = finding.present(study, study.atHand(finding, budget)).summary();
        return new Section(finding.title(), Section.SectionRole.FINDING, summary, layout.blocks(finding, budget));
    }

    /** The chart and the table, as a page has them and as the window exports them. */
    public static List<Block> blocks(Exhibit<?> exhibit) {
        Function<Palette, JFreeChart> chart = exhibit.chart();
        Table table = Table.of(exhibit.listing(), ROWS);
        return exhibit.listing().rows().isEmpty()
                ? List.of()
                : chart == null ? List.of(table) : List.of(Pictures.chart(exhibit.chartTitle(), chart), table);
    }

    private <R> List<Block> blocks(Finding<R> finding, Budget budget) {
        try {
            Sheet sheet = finding.present(study, study.atHand(finding, budget));
            List<Block> blocks = new ArrayList<>(List.of(new Paragraph(sheet.words())));
            if (stretchesUncounted && finding.chapter() == Finding.Chapter.WEAK_SPOTS) {
                blocks.add(new Paragraph("This does not count the stretches that routes share.", Tone.CAUTION));
            }
            if (!sheet.overlay().equals(Overlay.NONE)) {
                String title = sheet.overlayTitle();
                blocks.add(
                        drawings.of(title.isEmpty() ? "On the drawing: " + finding.title() : title, sheet.overlay()));
            }
            Set<List<List<String>>> shown = new HashSet<>();
            for (Exhibit<?> exhibit : sheet.exhibits()) {
                List<List<String>> first = exhibit.listing().shortened(ROWS).texts();
                // As where the likeliest cuts are all single points of failure.
                blocks.addAll(
                        first.isEmpty() || shown.add(first)
                                ? blocks(exhibit)
                                : List.of(Table.of(exhibit.listing(), 0)));
                blocks.addAll(reasons(exhibit, sheet, budget));
            }
            if (blocks.stream().anyMatch(Table.class::isInstance)) {
                blocks.add(new Paragraph(sheet.definitions(), Tone.NOTE));
            }
            blocks.removeIf(block ->
                    block instanceof Paragraph paragraph && paragraph.text().isEmpty());
            return blocks;
        } catch (InputException unfit) {
            return List.of(new Paragraph("This could not be worked out: " + unfit.getMessage() + "."));
        }
    }

    private <R> List<Block> reasons(Exhibit<R> exhibit, Sheet sheet, Budget budget) {
        List<Block> blocks = new ArrayList<>();
        List<Explanation> reasons = exhibit.explainNotable(MOST_EXPLAINED, budget);
        for (int at = 0; at < reasons.size(); at++) {
            Explanation reason = reasons.get(at);
            String title = exhibit.drawingTitle().apply(exhibit.notable().get(at));
            blocks.add(new Paragraph(reason.text().replace(sheet.summary(), "").strip()));
            if (!title.isEmpty()) {
                blocks.add(drawings.of(title, reason.overlay()));
            }
        }
        return blocks;
    }
}
