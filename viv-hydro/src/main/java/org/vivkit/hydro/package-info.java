/** Hydrodynamic coefficients and the solvers that predict VIV. */
@NullMarked
package org.vivkit.hydro;

import org.jspecify.annotations.NullMarked;
