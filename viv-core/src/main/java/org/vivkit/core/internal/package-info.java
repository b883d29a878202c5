/** Helpers shared between vivkit's modules. Not API: anything here may change in any version. */
@NullMarked
package org.vivkit.core.internal;

import org.jspecify.annotations.NullMarked;
