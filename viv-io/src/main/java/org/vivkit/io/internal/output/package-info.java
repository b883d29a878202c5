/** Not API: results as they are gathered, and the files that they become. */
@NullMarked
package org.vivkit.io.internal.output;

import org.jspecify.annotations.NullMarked;
