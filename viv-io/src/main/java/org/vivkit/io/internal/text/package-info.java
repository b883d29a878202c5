/** Not API: text, numbers and units as people write them, for every reader. */
@NullMarked
package org.vivkit.io.internal.text;

import org.jspecify.annotations.NullMarked;
