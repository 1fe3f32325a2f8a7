/** Internal: the state of a run, the step that moves the front, its control and the volume balance. */
@NullMarked
package wetfront.fem.time;

import org.jspecify.annotations.NullMarked;
