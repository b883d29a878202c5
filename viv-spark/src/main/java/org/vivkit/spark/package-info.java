/** Long-term sums and campaigns on Apache Spark. docs/spark.md gives the {@code spark-submit} line. */
@NullMarked
package org.vivkit.spark;

import org.jspecify.annotations.NullMarked;
