/** Lift curves, added mass, damping and drag: vivkit's defaults, and tables for your own. */
@NullMarked
package org.vivkit.hydro.coefficients;

import org.jspecify.annotations.NullMarked;
