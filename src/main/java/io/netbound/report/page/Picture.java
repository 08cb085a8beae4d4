package io.netbound.report.page;

import java.awt.Graphics2D;
import java.util.function.Consumer;

/**
 * A drawing or a chart, with its size in pixels.
 *
 * @param painter paints it, background included, when it is saved. It may be called on any thread.
 */
public record Picture(String title, int width, int height, Consumer<Graphics2D> painter) implements Block {}
