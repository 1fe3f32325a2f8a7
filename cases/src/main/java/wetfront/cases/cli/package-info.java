/** Internal: the command line. Results go to standard output; progress, warnings and errors to standard error. */
@NullMarked
package wetfront.cases.cli;

import org.jspecify.annotations.NullMarked;
