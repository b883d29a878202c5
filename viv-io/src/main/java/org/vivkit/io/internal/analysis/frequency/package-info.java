/** Not API: {@code analysis.type: frequency-domain}. */
@NullMarked
package org.vivkit.io.internal.analysis.frequency;

import org.jspecify.annotations.NullMarked;
