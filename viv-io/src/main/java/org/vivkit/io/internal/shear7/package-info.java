/** SHEAR7's input file and its .plt file. */
@NullMarked
package org.vivkit.io.internal.shear7;

import org.jspecify.annotations.NullMarked;
