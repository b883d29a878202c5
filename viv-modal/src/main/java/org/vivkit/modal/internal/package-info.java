/** The beam elements and their solvers, shared with viv-hydro. Not API: anything here may change in any version. */
@NullMarked
package org.vivkit.modal.internal;

import org.jspecify.annotations.NullMarked;
