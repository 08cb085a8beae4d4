/** Internal. What every design method shares, and the methods that prove nothing. */
@NullMarked
package io.netbound.design.search;

import org.jspecify.annotations.NullMarked;
