/** Where to put sensors: by trial on measured records, or from a predicted response. */
@NullMarked
package org.vivkit.modal.placement;

import org.jspecify.annotations.NullMarked;
