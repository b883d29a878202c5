/**
 * The design life: a best estimate with 90 % bounds, from many solves over what is uncertain.
 *
 * @since 0.2.0
 */
@NullMarked
package org.vivkit.studies.design;

import org.jspecify.annotations.NullMarked;
