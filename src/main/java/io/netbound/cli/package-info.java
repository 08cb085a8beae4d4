/** Internal. The command line. */
@NullMarked
package io.netbound.cli;

import org.jspecify.annotations.NullMarked;
