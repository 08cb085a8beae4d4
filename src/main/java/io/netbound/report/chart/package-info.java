/** Internal. Charts and their styling, with no display. */
@NullMarked
package io.netbound.report.chart;

import org.jspecify.annotations.NullMarked;
