package io.netbound.report.content;

import io.netbound.analysis.Question;
import io.netbound.layout.Layout;
import io.netbound.model.Network;
import io.netbound.present.Names;
import io.netbound.present.drawing.BackdropPainter;
import io.netbound.present.drawing.Drawing;
import io.netbound.present.drawing.Geometry;
import io.netbound.present.drawing.Legend;
import io.netbound.present.drawing.Look;
import io.netbound.present.drawing.NetworkPainter;
import io.netbound.present.drawing.Overlay;
import io.netbound.present.drawing.Palette;
import io.netbound.present.drawing.Viewport;
import io.netbound.report.page.Picture;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jfree.chart.JFreeChart;

/** Drawings and charts at the size of a page, in the light palette. */
public final class Pictures {
    private static final int WIDTH = 780;
    private static final int CHART_HEIGHT = 270;
    private static final int LOWEST_DRAWING = 220;
    private static final int HIGHEST_DRAWING = 480;
    private static final int MARGIN = 60;

    /** A network of few nodes needs less room than its shape asks for. */
    private static final int HEIGHT_BY_ROOT_OF_NODES = 80;

    /** Up to this many links are labelled with their ids, by which the tables name them. */
    private static final int MOST_LABELLED_LINKS = 25;

    /** More links and nodes than this are painted as an image. As shapes they would take seconds to write, and to show. */
    private static final int MOST_SHAPES = 30_000;

    /** The pixels of such an image for each of the picture's, which is about 320 dpi on paper. */
    private static final int DENSITY = 3;

    private Pictures() {}

    /** The whole network with its legend. It is laid out first if it needs to be. */
    public static Picture drawing(String title, Network network, Question question, Overlay overlay) {
        return ofPlaced(title, Layout.complete(network), question, overlay);
    }

    static Picture ofPlaced(String title, Network placed, Question question, Overlay overlay) {
        Drawing drawing = new Drawing(placed, overlay.proposed());
        Rectangle2D bounds = drawing.bounds();
        double natural = (WIDTH - 2.0 * MARGIN) * bounds.getHeight() / Math.max(1, bounds.getWidth()) + 2 * MARGIN;
        int height = (int) Math.max(
                LOWEST_DRAWING,
                Math.min(
                        Math.min(natural, HIGHEST_DRAWING),
                        HEIGHT_BY_ROOT_OF_NODES * (1 + Math.sqrt(placed.nodes().size()))));
        Question asked = Names.withTerminalIds(placed, question);
        boolean small = placed.links().size() <= MOST_LABELLED_LINKS && Names.namesLinksById(placed);
        int legendRows = overlay.heat() == null ? 1 : 2;
        return Picture.resizable(title, WIDTH, height + 2 * Legend.ROW_HEIGHT, whole -> g -> {
            Look look =
                    Look.of(Palette.LIGHT, asked).withOverlay(overlay).withLabels(true, link -> small ? link.id() : "");
            g.setColor(Palette.LIGHT.background());
            g.fillRect(0, 0, WIDTH, whole);
            Geometry geometry = new Geometry(
                    drawing,
                    Viewport.fitting(
                            bounds, WIDTH, whole - legendRows * Legend.ROW_HEIGHT, Math.min(MARGIN, whole / 6)));
            BackdropPainter.paint(g, geometry, Palette.LIGHT);
            if (elements(placed) <= MOST_SHAPES) {
                NetworkPainter.paint(g, geometry, look);
            } else {
                paintAsImage(g, whole, pixels -> NetworkPainter.paint(pixels, geometry, look));
            }
            BackdropPainter.paintScaleBar(g, geometry, Palette.LIGHT);
            Legend.paint(g, placed, look, WIDTH, whole);
        });
    }

    /** Roughly, for one drawing in a PDF or as SVG. */
    static double secondsToPaint(Network network) {
        return elements(network) <= MOST_SHAPES ? 3e-5 * elements(network) : 0.6 + 1.4e-5 * elements(network);
    }

    private static int elements(Network network) {
        return network.nodes().size() + network.links().size();
    }

    private static void paintAsImage(Graphics2D g, int height, Consumer<Graphics2D> painter) {
        BufferedImage image = new BufferedImage(DENSITY * WIDTH, DENSITY * height, BufferedImage.TYPE_INT_ARGB);
        Graphics2D pixels = image.createGraphics();
        pixels.scale(DENSITY, DENSITY);
        painter.accept(pixels);
        pixels.dispose();
        g.drawImage(image, 0, 0, WIDTH, height, null);
    }

    public static Picture chart(String title, Function<Palette, JFreeChart> chart) {
        return Picture.resizable(
                title,
                WIDTH,
                CHART_HEIGHT,
                height -> g -> chart.apply(Palette.LIGHT).draw(g, new Rectangle2D.Double(0, 0, WIDTH, height)));
    }
}
