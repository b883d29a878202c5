/** Not API: {@code analysis.type: modes}. */
@NullMarked
package org.vivkit.io.internal.analysis.modes;

import org.jspecify.annotations.NullMarked;
