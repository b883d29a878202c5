/**
 * Rainflow counting, S-N curves and fatigue life. Start at {@link Fatigue} for a riser's response, {@link Rainflow}
 * for a record, or {@link SpectralDamage} for a spectrum. Stresses are in Pa, and a range is twice an amplitude.
 */
@NullMarked
package org.vivkit.fatigue;

import org.jspecify.annotations.NullMarked;
