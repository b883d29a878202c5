/** {@code analysis.type: campaign}: a folder of logger events, each analysed alone and then summed in order of time. */
@NullMarked
package org.vivkit.io.internal.analysis.campaign;

import org.jspecify.annotations.NullMarked;
