/** Internal: fits keys of a case to a measured series, and says how well the data determine them. */
@NullMarked
package wetfront.cases.fit;

import org.jspecify.annotations.NullMarked;
