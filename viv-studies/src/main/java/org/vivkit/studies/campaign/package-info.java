/**
 * Monitoring campaigns: logger events from any source, each checked and reconstructed, and summed into accumulated
 * damage and remaining life. Start from {@link org.vivkit.studies.campaign.Campaign}.
 *
 * @since 0.2.0
 */
@NullMarked
package org.vivkit.studies.campaign;

import org.jspecify.annotations.NullMarked;
