/** Internal. The question, and the answer that follows every edit. */
@NullMarked
package io.netbound.ui.answer;

import org.jspecify.annotations.NullMarked;
