/** Fatigue over many currents, by any analysis that predicts the response to one. */
@NullMarked
package org.vivkit.io.internal.analysis.longterm;

import org.jspecify.annotations.NullMarked;
