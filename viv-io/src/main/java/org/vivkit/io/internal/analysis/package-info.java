/** Not API: what an analysis must provide, and the output that all of them share. Each has a package below this. */
@NullMarked
package org.vivkit.io.internal.analysis;

import org.jspecify.annotations.NullMarked;
