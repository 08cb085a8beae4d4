/** The immutable network: nodes, links, shocks and their failure laws. Part of the library. */
@NullMarked
package io.netbound.model;

import org.jspecify.annotations.NullMarked;
