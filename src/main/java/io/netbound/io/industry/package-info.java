/** Internal. The formats of telecom, power and water planning: SNDlib, MATPOWER and EPANET. */
@NullMarked
package io.netbound.io.industry;

import org.jspecify.annotations.NullMarked;
