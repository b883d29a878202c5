/** What every solver and every estimator returns. Start at {@link Response}. */
@NullMarked
package org.vivkit.core.response;

import org.jspecify.annotations.NullMarked;
