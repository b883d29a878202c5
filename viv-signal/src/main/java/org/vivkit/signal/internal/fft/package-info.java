/** Fourier transforms of any length on the calling thread. Not API. */
@NullMarked
package org.vivkit.signal.internal.fft;

import org.jspecify.annotations.NullMarked;
