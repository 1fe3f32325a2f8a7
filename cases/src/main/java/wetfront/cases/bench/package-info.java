/** Internal: benchmarks, whose figures are compared only within one run. */
@NullMarked
package wetfront.cases.bench;

import org.jspecify.annotations.NullMarked;
