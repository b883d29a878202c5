/** Rainflow counting, S-N curves and fatigue life. */
@NullMarked
package org.vivkit.fatigue;

import org.jspecify.annotations.NullMarked;
