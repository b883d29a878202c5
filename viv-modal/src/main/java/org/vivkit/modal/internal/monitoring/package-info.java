/** What is asked of each record of a monitoring campaign, before and after its reconstruction. */
@NullMarked
package org.vivkit.modal.internal.monitoring;

import org.jspecify.annotations.NullMarked;
