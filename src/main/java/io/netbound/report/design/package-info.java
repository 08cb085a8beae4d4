/** Internal. Designs in words, tables and charts, for the command line, the window and reports alike. */
@NullMarked
package io.netbound.report.design;

import org.jspecify.annotations.NullMarked;
