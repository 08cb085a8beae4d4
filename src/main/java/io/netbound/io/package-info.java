/** Internal. Opens and saves networks: the entry points, and the list of formats. */
@NullMarked
package io.netbound.io;

import org.jspecify.annotations.NullMarked;
