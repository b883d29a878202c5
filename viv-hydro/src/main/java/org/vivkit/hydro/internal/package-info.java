/** What the solvers of viv-hydro share. Not API. */
@NullMarked
package org.vivkit.hydro.internal;

import org.jspecify.annotations.NullMarked;
