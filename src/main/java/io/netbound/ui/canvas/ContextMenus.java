package io.netbound.ui.canvas;

import io.netbound.model.Position;
import javafx.scene.control.ContextMenu;

/** Makes the menu for the selection, given the point of the drawing that was clicked. */
@FunctionalInterface
public interface ContextMenus {
    ContextMenu at(Position position);
}
