/** Operations that turn one time series into another: filters, detrending, resampling, integrals and derivatives. */
@NullMarked
package org.vivkit.signal.filter;

import org.jspecify.annotations.NullMarked;
