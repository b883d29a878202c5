/** Not API: JSON output, for result files and for a report's charts. */
@NullMarked
package org.vivkit.io.internal.json;

import org.jspecify.annotations.NullMarked;
