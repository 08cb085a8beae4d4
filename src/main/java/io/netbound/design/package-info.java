/** Internal. Chooses which links to build. {@link io.netbound.design.Designer} is the way in. */
@NullMarked
package io.netbound.design;

import org.jspecify.annotations.NullMarked;
