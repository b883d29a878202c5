/** The design life: its keys, its results and its report. */
@NullMarked
package org.vivkit.io.internal.analysis.design;

import org.jspecify.annotations.NullMarked;
