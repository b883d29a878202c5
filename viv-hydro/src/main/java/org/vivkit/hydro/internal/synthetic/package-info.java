/** Made-up monitoring campaigns: a sea, the time-domain solver, and loggers with the faults of real ones. */
@NullMarked
package org.vivkit.hydro.internal.synthetic;

import org.jspecify.annotations.NullMarked;
