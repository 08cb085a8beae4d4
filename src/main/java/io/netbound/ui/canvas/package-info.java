/** Internal. The drawing that the user edits: its view, its gestures and its minimap. */
@NullMarked
package io.netbound.ui.canvas;

import org.jspecify.annotations.NullMarked;
