/** Internal. Controls that several parts of the window use. */
@NullMarked
package io.netbound.ui.control;

import org.jspecify.annotations.NullMarked;
