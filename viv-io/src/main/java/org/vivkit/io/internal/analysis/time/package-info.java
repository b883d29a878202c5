/** {@code analysis.type: time-domain}. */
@NullMarked
package org.vivkit.io.internal.analysis.time;

import org.jspecify.annotations.NullMarked;
