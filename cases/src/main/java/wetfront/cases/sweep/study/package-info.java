/** Internal: reads a study file into the values that each of its runs takes. */
@NullMarked
package wetfront.cases.sweep.study;

import org.jspecify.annotations.NullMarked;
