/** Internal. Branch and bound, which proves a design the best. */
@NullMarked
package io.netbound.design.exact;

import org.jspecify.annotations.NullMarked;
