/** Internal. The tables of links, nodes and shocks. */
@NullMarked
package io.netbound.ui.table;

import org.jspecify.annotations.NullMarked;
