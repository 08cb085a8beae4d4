/** Internal. Opening, saving and recovering documents, and the gallery. */
@NullMarked
package io.netbound.ui.files;

import org.jspecify.annotations.NullMarked;
