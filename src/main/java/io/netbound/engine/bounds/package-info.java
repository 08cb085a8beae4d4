/** Internal. Guaranteed bounds on networks too wide to solve, from exact answers on small minors. */
@NullMarked
package io.netbound.engine.bounds;

import org.jspecify.annotations.NullMarked;
