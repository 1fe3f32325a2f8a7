/** What users run: command line, examples, verification, benchmarks, sweeps and fits. */
@NullMarked
package wetfront.cases;

import org.jspecify.annotations.NullMarked;
