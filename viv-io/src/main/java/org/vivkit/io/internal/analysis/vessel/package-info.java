/** {@code analysis.type: vessel-motion}. */
@NullMarked
package org.vivkit.io.internal.analysis.vessel;

import org.jspecify.annotations.NullMarked;
