/** Internal. What all formats share: a file becomes rows of text, and the rows are given their meaning in one place. */
@NullMarked
package io.netbound.io.draft;

import org.jspecify.annotations.NullMarked;
