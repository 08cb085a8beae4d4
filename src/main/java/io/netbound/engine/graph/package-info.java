/** Internal. The graph work that the engines share: pruning, reductions, blocks and orders. */
@NullMarked
package io.netbound.engine.graph;

import org.jspecify.annotations.NullMarked;
