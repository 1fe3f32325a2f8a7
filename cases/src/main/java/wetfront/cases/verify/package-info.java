/** Internal: problems with known answers, and the command that runs them. */
@NullMarked
package wetfront.cases.verify;

import org.jspecify.annotations.NullMarked;
