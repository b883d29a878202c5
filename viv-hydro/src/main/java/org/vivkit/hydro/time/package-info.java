/**
 * Vortex-induced vibration in the time domain: an implicit integrator in both planes, with a force model of your
 * choice. Start from {@link org.vivkit.hydro.time.TimeDomain}.
 */
@NullMarked
package org.vivkit.hydro.time;

import org.jspecify.annotations.NullMarked;
