/** Beam elements, natural modes and reconstruction from sensors. */
@NullMarked
package org.vivkit.modal;

import org.jspecify.annotations.NullMarked;
