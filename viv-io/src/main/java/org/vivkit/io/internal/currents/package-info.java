/** A current meter's file: the one place that knows its columns, gaps and compass directions. */
@NullMarked
package org.vivkit.io.internal.currents;

import org.jspecify.annotations.NullMarked;
