/** Internal. The native .netbound file. */
@NullMarked
package io.netbound.io.saved;

import org.jspecify.annotations.NullMarked;
