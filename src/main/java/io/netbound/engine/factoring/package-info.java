/** Internal. Rodionov and Migov's cumulative bounds, for every measure. */
@NullMarked
package io.netbound.engine.factoring;

import org.jspecify.annotations.NullMarked;
