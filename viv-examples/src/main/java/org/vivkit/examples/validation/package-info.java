/** The measurements that vivkit is held against, and the programs behind docs/validation.md. Not API. */
@NullMarked
package org.vivkit.examples.validation;

import org.jspecify.annotations.NullMarked;
