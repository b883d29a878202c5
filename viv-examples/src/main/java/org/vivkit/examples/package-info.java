/** One short program for each paper. Run one with {@code viv-examples/run NAME}. They are to read and copy, not API. */
@NullMarked
package org.vivkit.examples;

import org.jspecify.annotations.NullMarked;
