/** What the signal packages share. Not API. */
@NullMarked
package org.vivkit.signal.internal;

import org.jspecify.annotations.NullMarked;
