/** The entry points: {@link io.netbound.Netbound} for programs, and the main class. */
@NullMarked
package io.netbound;

import org.jspecify.annotations.NullMarked;
