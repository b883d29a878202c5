/** Spectra, filters, analytic signals, wavelets and data quality. */
@NullMarked
package org.vivkit.signal;

import org.jspecify.annotations.NullMarked;
