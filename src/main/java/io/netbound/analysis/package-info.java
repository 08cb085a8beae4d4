/** The vocabulary of an analysis: question, options, progress and result. Part of the library. */
@NullMarked
package io.netbound.analysis;

import org.jspecify.annotations.NullMarked;
