/** Internal. Background work, dialogs and preferences, which view models are given. */
@NullMarked
package io.netbound.ui.service;

import org.jspecify.annotations.NullMarked;
