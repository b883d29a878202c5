/** The statics of a curved riser, as a torsion-free rod. Not API: anything here may change in any version. */
@NullMarked
package org.vivkit.core.internal.rod;

import org.jspecify.annotations.NullMarked;
