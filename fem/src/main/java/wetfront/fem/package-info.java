/** The simulator: a case goes in, steps and frames come out. */
@NullMarked
package wetfront.fem;

import org.jspecify.annotations.NullMarked;
