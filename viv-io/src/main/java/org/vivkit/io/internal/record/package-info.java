/** Not API: what the command does with a measurement file alone, without a riser. */
@NullMarked
package org.vivkit.io.internal.record;

import org.jspecify.annotations.NullMarked;
