/** Internal. The Design tab. */
@NullMarked
package io.netbound.ui.design;

import org.jspecify.annotations.NullMarked;
