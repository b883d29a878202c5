/** Predictions held against measurements, and the fitting of a frequency-domain method to them. */
@NullMarked
package org.vivkit.hydro.calibration;

import org.jspecify.annotations.NullMarked;
