/** Natural modes of a riser. Start at {@link NaturalModes}. */
@NullMarked
package org.vivkit.modal;

import org.jspecify.annotations.NullMarked;
