/** Steady currents, with speed and direction by depth. Start at {@link Current}. */
@NullMarked
package org.vivkit.core.current;

import org.jspecify.annotations.NullMarked;
