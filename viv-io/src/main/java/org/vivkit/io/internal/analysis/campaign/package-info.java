/** {@code analysis.type: campaign}: a folder of logger events in, and the campaign's store, tables and report out. */
@NullMarked
package org.vivkit.io.internal.analysis.campaign;

import org.jspecify.annotations.NullMarked;
