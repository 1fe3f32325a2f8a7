/** Internal: draws a case before it is run, with its regions, boundaries and probes. */
@NullMarked
package wetfront.io.picture;

import org.jspecify.annotations.NullMarked;
