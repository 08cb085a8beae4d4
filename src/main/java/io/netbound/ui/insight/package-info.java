/** Internal. The tabs that say what is weak in a network, and how it fares over time. */
@NullMarked
package io.netbound.ui.insight;

import org.jspecify.annotations.NullMarked;
