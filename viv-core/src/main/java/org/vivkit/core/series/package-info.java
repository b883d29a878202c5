/** Signals in time: a {@link TimeSeries} that is ready to analyse, and a {@link Recording} as it was measured. */
@NullMarked
package org.vivkit.core.series;

import org.jspecify.annotations.NullMarked;
