/** Not API: the HTML report and its charts. All text that is given here is shown as text. */
@NullMarked
package org.vivkit.io.internal.report;

import org.jspecify.annotations.NullMarked;
