/** The viv command. */
@NullMarked
package org.vivkit.cli;

import org.jspecify.annotations.NullMarked;
