package io.netbound.report.chart;

import static org.assertj.core.api.Assertions.assertThat;

import io.netbound.analysis.Interval;
import io.netbound.analysis.Progress;
import io.netbound.analysis.Status;
import io.netbound.model.Chance;
import io.netbound.report.chart.ConvergenceChart.Across;
import io.netbound.report.chart.ConvergenceChart.Curve;
import io.netbound.report.chart.ConvergenceChart.View;
import io.netbound.report.drawing.Palette;
import java.util.List;
import java.util.stream.IntStream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.renderer.xy.DeviationRenderer;
import org.jfree.data.Range;
import org.junit.jupiter.api.Test;

class ConvergenceChartTest {

    private static Progress point(long step, Status status, double lower, double upper) {
        double middle = (lower + upper) / 2;
        return new Progress(
                step / 100.0,
                step,
                status,
                new Interval(1 - upper, 1 - lower, 1 - middle),
                new Interval(lower, upper, middle));
    }

    private static JFreeChart chart(View view, Progress... points) {
        return ConvergenceChart.of(
                List.of(new Curve("Run", 0, List.of(points))),
                Chance.ofUnreliability(1e-17),
                view,
                new Across(true, true),
                Palette.DARK);
    }

    private static List<String> legend(JFreeChart chart) {
        LegendItemCollection items = chart.getXYPlot().getLegendItems();
        return IntStream.range(0, items.getItemCount())
                .mapToObj(item -> items.get(item).getLabel())
                .toList();
    }

    @Test
    void aZeroDoesNotStretchALogarithmicAxis() {
        JFreeChart chart =
                chart(View.UNRELIABILITY, point(0, Status.BOUNDED, 0, 1), point(9, Status.EXACT, 2e-18, 2e-18));
        assertThat(chart.getXYPlot().getRangeAxis().getLowerBound()).isBetween(1e-20, 2e-18);
        assertThat(legend(chart)).containsExactly("Run", "Trend (ABT)", "Midpoint", "Threshold");
    }

    @Test
    void anEstimateIsNeverDrawnAsABand() {
        JFreeChart chart =
                chart(View.RELIABILITY, point(1, Status.ESTIMATED, 0.1, 0.3), point(90, Status.ESTIMATED, 0.19, 0.21));
        assertThat(chart.getXYPlot().getRenderers().values()).noneMatch(DeviationRenderer.class::isInstance);
        assertThat(legend(chart)).contains("95% interval").doesNotContain("Trend (ABT)");
    }

    @Test
    void everyViewDrawsAtTheExtremes() {
        for (View view : View.values()) {
            for (double down : new double[] {0, 1e-300, 1e-18, 0.5, 1}) {
                assertThat(chart(view, point(0, Status.EXACT, down, down)).createBufferedImage(400, 200))
                        .isNotNull();
            }
            assertThat(chart(view).createBufferedImage(400, 200)).isNotNull();
        }
    }

    @Test
    void ticksAreRoundAndTellNinesApart() {
        assertThat(Axes.evenSteps(new Range(0.99999985, 1), 3))
                .extracting(Axes::text)
                .contains("0.9999999", "1");
        assertThat(Axes.decades(new Range(5e-19, 2), 4))
                .extracting(Axes::text)
                .containsExactly("1e-15", "1e-10", "1e-5", "1");
    }

    @Test
    void aTraceStaysSmallAndKeepsItsEnds() {
        Trace trace = new Trace();
        IntStream.rangeClosed(1, 200_000).forEach(step -> trace.progress(point(step, Status.BOUNDED, 0, 1.0 / step)));
        assertThat(trace.points())
                .extracting(Progress::steps)
                .hasSizeBetween(200, 601)
                .isSorted()
                .startsWith(1L)
                .endsWith(200_000L);
    }
}
