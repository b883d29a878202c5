/** The analysis {@code reconstruct}. */
@NullMarked
package org.vivkit.io.internal.analysis.reconstruct;

import org.jspecify.annotations.NullMarked;
