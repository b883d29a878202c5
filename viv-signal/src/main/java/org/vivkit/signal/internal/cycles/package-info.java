/** The rainflow kernel, shared by the solvers, the estimators and viv-fatigue. Not API. */
@NullMarked
package org.vivkit.signal.internal.cycles;

import org.jspecify.annotations.NullMarked;
