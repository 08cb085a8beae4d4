/** Internal. The formats of graph tools: GraphML, GML, GEXF, DOT, node-link JSON and Pajek. */
@NullMarked
package io.netbound.io.graph;

import org.jspecify.annotations.NullMarked;
