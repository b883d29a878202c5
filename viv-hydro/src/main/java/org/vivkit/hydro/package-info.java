/** The solvers that predict VIV, and their hydrodynamic coefficients. */
@NullMarked
package org.vivkit.hydro;

import org.jspecify.annotations.NullMarked;
