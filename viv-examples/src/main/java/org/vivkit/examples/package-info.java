/** Runnable programs for the papers, and the validation against measurements. */
@NullMarked
package org.vivkit.examples;

import org.jspecify.annotations.NullMarked;
