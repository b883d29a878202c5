/** Whether a measured channel can be trusted: gaps, dead sensors, repeated samples, clipping and spikes. */
@NullMarked
package org.vivkit.signal.quality;

import org.jspecify.annotations.NullMarked;
