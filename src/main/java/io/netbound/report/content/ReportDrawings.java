package io.netbound.report.content;

import io.netbound.analysis.Question;
import io.netbound.model.Network;
import io.netbound.present.drawing.Overlay;
import io.netbound.report.page.Block;
import io.netbound.report.page.Paragraph;
import io.netbound.study.Budget;
import java.util.Optional;

/** The drawings of one report. The network is laid out once, and drawn as often as there will be time to paint it. */
final class ReportDrawings {
    /** Painting is never given less, so that a small network has all its drawings under any time limit. */
    private static final double LEAST_SECONDS = 1;

    private static final int USUAL_DRAWINGS = 4;

    private final Optional<Network> placed;
    private final Question question;
    private final double secondsEach;
    private final double secondsToPaint;
    private int drawn;

    /** @param placed empty if there was no time for a layout */
    ReportDrawings(Optional<Network> placed, Question question, Budget budget) {
        this.question = question;
        this.placed = placed.filter(
                network -> Pictures.secondsToPaint(network) <= Math.max(LEAST_SECONDS, 0.6 * budget.secondsLeft()));
        secondsEach = this.placed.map(Pictures::secondsToPaint).orElse(0.0);
        secondsToPaint = Math.min(USUAL_DRAWINGS * secondsEach, Math.max(LEAST_SECONDS, budget.secondsLeft() / 3));
    }

    /** To be kept free of other work. */
    double secondsToPaint() {
        return Math.max(secondsEach, secondsToPaint);
    }

    /** The first is page 1's, and is drawn if there is time for any. */
    Block of(String title, Overlay overlay) {
        drawn++;
        return placed.isEmpty() || (drawn > 1 && drawn * secondsEach > Math.max(LEAST_SECONDS, secondsToPaint))
                ? new Paragraph("“" + title + "” is not drawn, to keep within the time limit.", Paragraph.Tone.NOTE)
                : Pictures.ofPlaced(title, placed.orElseThrow(), question, overlay);
    }
}
