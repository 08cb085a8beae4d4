/** Internal. Words, drawings, charts and pages for people, made with no display. */
@NullMarked
package io.netbound.report;

import org.jspecify.annotations.NullMarked;
