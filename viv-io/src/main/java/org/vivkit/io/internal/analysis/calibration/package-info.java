/** Predictions held against a campaign's results or against listed events, and fitted to them. */
@NullMarked
package org.vivkit.io.internal.analysis.calibration;

import org.jspecify.annotations.NullMarked;
