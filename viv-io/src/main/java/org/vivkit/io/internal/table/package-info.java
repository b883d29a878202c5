/**
 * Not API: tables of measurements. {@code Delimiter} and {@code Layout} find how a text is laid out, {@code Cells}
 * splits its lines, {@code Decimals} reads its numbers and {@code TableParser} fills a {@code DataTable}, in the heap
 * or for a long text in a {@code Scratch}. {@code Workbook} turns a sheet into such a text, and {@code MatTable} fills
 * a table from arrays. {@code Times} and {@code Sampling} tell when the rows were sampled.
 */
@NullMarked
package org.vivkit.io.internal.table;

import org.jspecify.annotations.NullMarked;
