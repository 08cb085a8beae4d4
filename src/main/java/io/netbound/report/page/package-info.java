/** Internal. A report as sections of text, tables and pictures, and the files that it and its parts are saved as. */
@NullMarked
package io.netbound.report.page;

import org.jspecify.annotations.NullMarked;
