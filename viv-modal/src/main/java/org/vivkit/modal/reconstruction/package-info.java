/** From a few sensors to the whole riser's motion. Start at {@link org.vivkit.modal.reconstruction.Reconstruction}. */
@NullMarked
package org.vivkit.modal.reconstruction;

import org.jspecify.annotations.NullMarked;
