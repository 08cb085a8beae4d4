/** Internal. Rare-event sampling with a 95% interval. */
@NullMarked
package io.netbound.engine.montecarlo;

import org.jspecify.annotations.NullMarked;
