/** The files of a made-up campaign. */
@NullMarked
package org.vivkit.io.internal.synthetic;

import org.jspecify.annotations.NullMarked;
