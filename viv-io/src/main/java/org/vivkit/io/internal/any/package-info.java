/** Reports of whatever results a caller has in hand. */
@NullMarked
package org.vivkit.io.internal.any;

import org.jspecify.annotations.NullMarked;
