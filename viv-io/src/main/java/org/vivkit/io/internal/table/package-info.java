/**
 * Not API: tables of measurements. {@code Layout} finds how a text is laid out, {@code Cells} splits its lines, {@code
 * Decimals} reads its numbers and {@code TableParser} fills a {@code DataTable}, which is all that other code sees.
 */
@NullMarked
package org.vivkit.io.internal.table;

import org.jspecify.annotations.NullMarked;
