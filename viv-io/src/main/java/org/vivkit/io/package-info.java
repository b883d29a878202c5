/** Case files, measurement files, result files and reports. */
@NullMarked
package org.vivkit.io;

import org.jspecify.annotations.NullMarked;
