/**
 * Errors, warnings and progress, shared by every module.
 *
 * <p>Conventions of the whole library: quantities are SI and angles are in radians unless a name says otherwise;
 * {@code z} runs up from the riser's lower end; directions are anticlockwise from x, seen from above; a year is
 * 365.25 days. Values are immutable, and arrays are copied on the way in and on the way out.
 */
@NullMarked
package org.vivkit.core;

import org.jspecify.annotations.NullMarked;
