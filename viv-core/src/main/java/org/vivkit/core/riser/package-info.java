/** The riser: its sections, ends, joints and masses, and the water that it stands in. Start at {@link Riser}. */
@NullMarked
package org.vivkit.core.riser;

import org.jspecify.annotations.NullMarked;
