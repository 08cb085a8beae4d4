/** Internal. What is weak in a network and why: importance, cuts, and reliability over time. Start from {@code Study}. */
@NullMarked
package io.netbound.insight;

import org.jspecify.annotations.NullMarked;
