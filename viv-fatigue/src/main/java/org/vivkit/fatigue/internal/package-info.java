/** Helpers that vivkit's modules share. This is not API. */
@NullMarked
package org.vivkit.fatigue.internal;

import org.jspecify.annotations.NullMarked;
