package io.netbound.report.chart;

import io.netbound.analysis.Interval;
import io.netbound.analysis.Progress;
import io.netbound.analysis.Status;
import io.netbound.model.Chance;
import io.netbound.report.drawing.Palette;
import io.netbound.report.drawing.Pens;
import java.awt.Color;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.DatasetRenderingOrder;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.DeviationRenderer;
import org.jfree.chart.renderer.xy.XYErrorRenderer;
import org.jfree.chart.renderer.xy.XYItemRenderer;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.xy.YIntervalSeries;
import org.jfree.data.xy.YIntervalSeriesCollection;
import org.jspecify.annotations.Nullable;

/**
 * How the answers of one or more runs closed in. Guaranteed bounds are a filled band, with ABT dashed and the
 * midpoint dotted inside it. A sampled estimate is a line with whiskers and no band, since it guarantees nothing.
 */
public final class ConvergenceChart {
    private static final Stroke BOUND = Pens.solid(1.6);
    private static final Stroke TREND = Pens.dashed(1.6, 6, 3);
    private static final Stroke MIDPOINT = Pens.dashed(1.3, 1.5f, 3);
    private static final Stroke THRESHOLD = Pens.dashed(1.3, 11, 4);
    private static final int WHISKERS = 40;

    /** One run. {@code colour} is its place in the palette. */
    public record Curve(String name, int colour, List<Progress> points) {}

    /** What goes up the chart. */
    public enum View {
        RELIABILITY("Reliability"),
        UNRELIABILITY("Unreliability"),
        GAP("Gap");

        private final String title;

        View(String title) {
            this.title = title;
        }

        public String title() {
            return title;
        }

        public Interval of(Progress point) {
            double gap = point.unreliability().gap();
            return switch (this) {
                case RELIABILITY -> point.reliability();
                case UNRELIABILITY -> point.unreliability();
                case GAP -> new Interval(gap, gap, gap);
            };
        }
    }

    /** What goes across it: seconds or steps, on a plain or a logarithmic scale. */
    public record Across(boolean steps, boolean logarithmic) {
        public double of(Progress point) {
            double least = !logarithmic ? 0 : steps ? 1 : 1e-4;
            return Math.max(least, steps ? (double) point.steps() : point.seconds());
        }
    }

    private final View view;
    private final Across across;
    private final Palette palette;
    private final XYPlot plot = new XYPlot();
    private final LegendItemCollection legend = new LegendItemCollection();
    private int layers;

    /** Zero has no place on a logarithmic axis, so it is drawn just below the axis's end. */
    private double floor;

    private ConvergenceChart(View view, Across across, Palette palette) {
        this.view = view;
        this.across = across;
        this.palette = palette;
    }

    public static JFreeChart of(
            List<Curve> curves, @Nullable Chance threshold, View view, Across across, Palette palette) {
        return new ConvergenceChart(view, across, palette).build(curves, threshold);
    }

    private JFreeChart build(List<Curve> curves, @Nullable Chance threshold) {
        List<Progress> all =
                curves.stream().flatMap(curve -> curve.points().stream()).toList();
        double[] target = threshold == null || view == View.GAP
                ? new double[0]
                : new double[] {view == View.RELIABILITY ? threshold.up() : threshold.down()};
        plot.setDomainAxis(acrossAxis(all));
        plot.setRangeAxis(upAxis(DoubleStream.concat(
                DoubleStream.of(target),
                telling(all).stream()
                        .map(view::of)
                        .flatMapToDouble(range -> DoubleStream.of(range.lower(), range.upper())))));
        plot.setDatasetRenderingOrder(DatasetRenderingOrder.FORWARD);
        curves.stream().filter(curve -> !curve.points().isEmpty()).forEach(this::add);
        if (view != View.GAP && all.stream().anyMatch(point -> point.status() == Status.BOUNDED)) {
            legend.add(lineItem("Trend (ABT)", TREND, palette.mutedText()));
            legend.add(lineItem("Midpoint", MIDPOINT, palette.mutedText()));
        }
        if (view != View.GAP && all.stream().anyMatch(point -> point.status() == Status.ESTIMATED)) {
            legend.add(new LegendItem("95% interval", null, null, null, whisker(), Pens.solid(1), palette.mutedText()));
        }
        for (double level : target) {
            markThreshold(plot, legend, Math.max(floor, level), palette);
        }
        plot.setFixedLegendItems(legend);
        return ChartStyle.chart(plot, palette);
    }

    static void markThreshold(XYPlot plot, LegendItemCollection legend, double level, Palette palette) {
        plot.addRangeMarker(new ValueMarker(level, palette.text(), THRESHOLD));
        legend.add(lineItem("Threshold", THRESHOLD, palette.text()));
    }

    /** On a linear axis, the first bounds of 0 and 1 would squash all that follows into a line. */
    private List<Progress> telling(List<Progress> all) {
        List<Progress> informed =
                all.stream().filter(point -> point.reliability().lower() > 0).toList();
        return view == View.RELIABILITY && informed.stream().anyMatch(point -> point.status() != Status.EXACT)
                ? informed
                : all;
    }

    private ValueAxis acrossAxis(List<Progress> all) {
        String label = across.steps() ? "Steps" : "Seconds";
        double last = all.stream().mapToDouble(across::of).max().orElse(1);
        if (across.logarithmic()) {
            // At least a decade, so that an answer that came at once is a dot and not a long line.
            double first = all.stream().mapToDouble(across::of).min().orElse(0.001);
            return Axes.logarithmic(label, Math.min(first, last / 10), last);
        }
        ValueAxis axis = Axes.linear(label);
        axis.setRange(0, last > 0 ? last * 1.03 : 1);
        return axis;
    }

    private ValueAxis upAxis(DoubleStream values) {
        DoubleSummaryStatistics range =
                values.filter(value -> view == View.RELIABILITY || value > 0).summaryStatistics();
        double highest = range.getCount() == 0 ? 1 : range.getMax();
        double lowest = range.getCount() == 0 ? 0.001 : range.getMin();
        if (view != View.RELIABILITY) {
            ValueAxis axis = Axes.logarithmic(view.title(), lowest, highest);
            axis.setUpperBound(Math.min(axis.getUpperBound(), Math.max(1.05, Math.pow(lowest, -0.05))));
            floor = axis.getLowerBound() / 1000;
            return axis;
        }
        ValueAxis axis = Axes.linear(view.title());
        double margin = Math.max(1e-14, highest > lowest ? (highest - lowest) / 20 : Math.min(lowest, 1 - lowest) / 2);
        axis.setRange(lowest - margin, highest + margin);
        return axis;
    }

    private void add(Curve curve) {
        Color colour = palette.series(curve.colour());
        List<Progress> points = curve.points();
        Progress last = points.get(points.size() - 1);
        if (view == View.GAP) {
            layer(steps(points, Interval::upper), line(colour, last.status() == Status.ESTIMATED ? TREND : BOUND));
            legend.add(lineItem(curve.name(), last.status() == Status.ESTIMATED ? TREND : BOUND, colour));
        } else if (last.status() == Status.ESTIMATED) {
            addEstimate(
                    points.stream()
                            .filter(point -> point.status() == Status.ESTIMATED)
                            .toList(),
                    colour);
            legend.add(lineItem(curve.name(), BOUND, colour));
        } else {
            addBand(points, colour);
            Color fill = Palette.translucent(colour, 0.3);
            legend.add(new LegendItem(
                    curve.name(), null, null, null, new Rectangle2D.Double(-8, -4, 16, 8), fill, BOUND, colour));
        }
        XYLineAndShapeRenderer dot = new XYLineAndShapeRenderer(false, true);
        dot.setSeriesShape(0, new Ellipse2D.Double(-3.5, -3.5, 7, 7));
        dot.setSeriesPaint(0, colour);
        layer(steps(List.of(last), Interval::estimate), dot);
    }

    private void addBand(List<Progress> points, Color colour) {
        DeviationRenderer band = new DeviationRenderer(true, false);
        band.setAlpha(0.16f);
        band.setSeriesFillPaint(0, colour);
        band.setSeriesPaint(0, colour);
        band.setSeriesStroke(0, BOUND);
        layer(steps(points, Interval::upper), band);
        layer(steps(points, Interval::lower), line(colour, BOUND));
        layer(steps(points, Interval::estimate), line(colour, TREND));
        layer(steps(points, range -> (range.lower() + range.upper()) / 2), line(colour, MIDPOINT));
    }

    private void addEstimate(List<Progress> points, Color colour) {
        ValueAxis axis = plot.getDomainAxis();
        Rectangle2D slots = new Rectangle2D.Double(0, 0, WHISKERS, 1);
        YIntervalSeries spaced = new YIntervalSeries("", true, true);
        double previous = Double.POSITIVE_INFINITY;
        for (int i = points.size() - 1; i >= 0; i--) {
            Progress point = points.get(i);
            double slot = axis.valueToJava2D(across.of(point), slots, plot.getDomainAxisEdge());
            if (previous - slot >= 1) {
                previous = slot;
                put(spaced, across.of(point), view.of(point), Interval::estimate);
            }
        }
        XYErrorRenderer whiskers = new XYErrorRenderer();
        whiskers.setDrawXError(false);
        whiskers.setDefaultLinesVisible(true);
        whiskers.setDefaultShapesVisible(false);
        whiskers.setErrorStroke(Pens.solid(1));
        whiskers.setCapLength(6);
        whiskers.setSeriesPaint(0, colour);
        whiskers.setSeriesStroke(0, BOUND);
        layer(spaced, whiskers);
    }

    /** Each answer holds until the next: a slope between them would claim bounds that were not yet known. */
    private YIntervalSeries steps(List<Progress> points, ToDoubleFunction<Interval> part) {
        YIntervalSeries series = new YIntervalSeries("", false, true);
        for (int i = 0; i < points.size(); i++) {
            double x = across.of(points.get(i));
            if (i > 0) {
                put(series, x, view.of(points.get(i - 1)), part);
            }
            put(series, x, view.of(points.get(i)), part);
        }
        return series;
    }

    private void put(YIntervalSeries series, double x, Interval range, ToDoubleFunction<Interval> part) {
        series.add(
                x,
                Math.max(floor, part.applyAsDouble(range)),
                Math.max(floor, range.lower()),
                Math.max(floor, range.upper()));
    }

    private static XYItemRenderer line(Color colour, Stroke stroke) {
        XYLineAndShapeRenderer line = new XYLineAndShapeRenderer(true, false);
        line.setDrawSeriesLineAsPath(true);
        line.setSeriesPaint(0, colour);
        line.setSeriesStroke(0, stroke);
        return line;
    }

    private void layer(YIntervalSeries series, XYItemRenderer renderer) {
        YIntervalSeriesCollection dataset = new YIntervalSeriesCollection();
        dataset.addSeries(series);
        plot.setDataset(layers, dataset);
        plot.setRenderer(layers++, renderer);
    }

    private static Shape whisker() {
        Path2D whisker = new Path2D.Double(new Line2D.Double(0, -5, 0, 5));
        whisker.append(new Line2D.Double(-8, -5, 8, -5), false);
        whisker.append(new Line2D.Double(-8, 5, 8, 5), false);
        return whisker;
    }

    private static LegendItem lineItem(String label, Stroke stroke, Color colour) {
        return new LegendItem(label, null, null, null, new Line2D.Double(-8, 0, 8, 0), stroke, colour);
    }
}
