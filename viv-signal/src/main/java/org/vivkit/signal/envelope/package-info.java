/** Amplitude and frequency as they change in time: the analytic signal and Morlet scalograms (Shi et al., 2010). */
@NullMarked
package org.vivkit.signal.envelope;

import org.jspecify.annotations.NullMarked;
