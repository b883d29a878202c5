/** Cross-flow VIV in a steady current, solved at each excited frequency. Start at {@link FrequencyDomain}. */
@NullMarked
package org.vivkit.hydro.frequency;

import org.jspecify.annotations.NullMarked;
