package io.netbound.ui;

import io.netbound.ui.service.Settings;
import java.util.List;
import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.geometry.Rectangle2D;
import javafx.scene.Scene;
import javafx.scene.layout.Region;
import javafx.stage.Screen;
import javafx.stage.Stage;

/** Shows the window where it was last time, as far as the screens still allow. */
final class Placement {
    private static final double LEAST_WIDTH = 980;
    private static final double LEAST_HEIGHT = 560;
    private static final double TITLE_BAR = 30;

    private Placement() {}

    static void show(Stage stage, Settings settings) {
        Rectangle2D primary = Screen.getPrimary().getVisualBounds();
        DoubleProperty width = settings.number("width", 1440);
        DoubleProperty height = settings.number("height", 860);
        DoubleProperty x = settings.number("x", primary.getMinX() + (primary.getWidth() - width.get()) / 2);
        DoubleProperty y = settings.number("y", primary.getMinY() + (primary.getHeight() - height.get()) / 3);
        BooleanProperty maximized = settings.flag("maximized", false);
        Rectangle2D screen =
                Screen.getScreensForRectangle(x.get() + width.get() / 2, y.get() + TITLE_BAR, 1, 1).stream()
                        .findFirst()
                        .map(Screen::getVisualBounds)
                        .orElse(primary);
        double across = between(LEAST_WIDTH, width.get(), screen.getWidth());
        double down = between(LEAST_HEIGHT, height.get(), screen.getHeight() - TITLE_BAR);
        // The content is sized, and not the stage, whose frame is unknown until it shows.
        Scene scene = stage.getScene();
        ((Region) scene.getRoot()).setPrefSize(across, down);
        stage.setX(between(screen.getMinX(), x.get(), screen.getMaxX() - across));
        stage.setY(between(screen.getMinY(), y.get(), screen.getMaxY() - down - TITLE_BAR));
        stage.setMaximized(maximized.get());
        stage.show();
        stage.setMinWidth(LEAST_WIDTH);
        stage.setMinHeight(LEAST_HEIGHT);
        // Later, since a window that is being maximized grows before it says so.
        List.of(
                        stage.xProperty(),
                        stage.yProperty(),
                        scene.widthProperty(),
                        scene.heightProperty(),
                        stage.maximizedProperty())
                .forEach(part -> part.addListener((property, before, now) -> Platform.runLater(() -> {
                    maximized.set(stage.isMaximized());
                    if (!stage.isMaximized()) {
                        x.set(stage.getX());
                        y.set(stage.getY());
                        width.set(scene.getWidth());
                        height.set(scene.getHeight());
                    }
                })));
    }

    private static double between(double least, double wanted, double most) {
        return Math.min(most, wanted > least ? wanted : least);
    }
}
