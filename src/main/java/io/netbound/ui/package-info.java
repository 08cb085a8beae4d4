/** Internal. The window: its frame, menus and start-up. View models hold state and touch no control; views only bind. */
@NullMarked
package io.netbound.ui;

import org.jspecify.annotations.NullMarked;
