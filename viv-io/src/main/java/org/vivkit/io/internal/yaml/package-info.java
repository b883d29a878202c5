/** Not API: YAML as a tree whose every value knows its file, line and key. */
@NullMarked
package org.vivkit.io.internal.yaml;

import org.jspecify.annotations.NullMarked;
