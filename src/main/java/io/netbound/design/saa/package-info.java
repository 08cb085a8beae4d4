/** Internal. Sample average approximation (Barrera, Cancela and Moreno). Only this package needs OR-Tools. */
@NullMarked
package io.netbound.design.saa;

import org.jspecify.annotations.NullMarked;
