/** Internal. Longer analyses: their queue, their chart, and the paths and cuts that they found. */
@NullMarked
package io.netbound.ui.runs;

import org.jspecify.annotations.NullMarked;
