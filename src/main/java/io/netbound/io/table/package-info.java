/** Internal. Spreadsheets and plain text tables: CSV, TSV, xlsx, edge lists and adjacency matrices. */
@NullMarked
package io.netbound.io.table;

import org.jspecify.annotations.NullMarked;
