/** Not API: the keys of a case file that all analyses share. */
@NullMarked
package org.vivkit.io.internal.cases;

import org.jspecify.annotations.NullMarked;
