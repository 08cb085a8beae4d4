package io.netbound.ui.control;

import io.netbound.report.drawing.Overlay;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.control.Tab;

/** A tab under the canvas. Extend it, set its content, and add it to the list in the window's {@code Shell}. */
public class WorkTab extends Tab {
    private final ObjectProperty<Overlay> overlay = new SimpleObjectProperty<>(Overlay.NONE);
    private final BooleanProperty showing = new SimpleBooleanProperty();

    protected WorkTab(String title) {
        super(title);
        setClosable(false);
    }

    /** The tab's results, which the canvas shows for as long as the tab does. */
    public final ObjectProperty<Overlay> overlayProperty() {
        return overlay;
    }

    /** Set by the window: the tab is selected and its panel is open. A hidden tab should compute nothing. */
    public final BooleanProperty showingProperty() {
        return showing;
    }
}
