/** Internal. Networks of standard shapes, laid out for the canvas. */
@NullMarked
package io.netbound.generate;

import org.jspecify.annotations.NullMarked;
