/** What kind of vortex-induced vibration a record shows: lock-in, orbits, higher harmonics and travelling waves. */
@NullMarked
package org.vivkit.signal.vibration;

import org.jspecify.annotations.NullMarked;
