/** The SHEAR7 modes file. */
@NullMarked
package org.vivkit.io.internal.modes;

import org.jspecify.annotations.NullMarked;
