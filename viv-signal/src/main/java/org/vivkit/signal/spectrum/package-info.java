/** Spectra: {@link Welch} estimates a {@link Psd}, a cross-spectrum or an amplitude spectrum from time series. */
@NullMarked
package org.vivkit.signal.spectrum;

import org.jspecify.annotations.NullMarked;
