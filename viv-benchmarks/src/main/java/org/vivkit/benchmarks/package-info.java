/** JMH benchmarks beside SciPy. Not published. */
@NullMarked
package org.vivkit.benchmarks;

import org.jspecify.annotations.NullMarked;
