/** Internal. The contract that every engine keeps, and the compact problem that it is given. */
@NullMarked
package io.netbound.engine.core;

import org.jspecify.annotations.NullMarked;
