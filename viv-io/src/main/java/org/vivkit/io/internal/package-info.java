/** Not API: the registry of analyses. Everything in and below this package may change in any release. */
@NullMarked
package org.vivkit.io.internal;

import org.jspecify.annotations.NullMarked;
