/**
 * VIV caused by the motion of the vessel, after Joseph (2017). Start at {@link org.vivkit.hydro.vessel.VesselMotion},
 * or at {@link org.vivkit.hydro.vessel.MeasuredMotion} if you have loggers' records.
 */
@NullMarked
package org.vivkit.hydro.vessel;

import org.jspecify.annotations.NullMarked;
