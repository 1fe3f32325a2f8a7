/** Internal: the time loop and all that it reports. Start reading the engine at {@link wetfront.fem.run.TimeLoop}. */
@NullMarked
package wetfront.fem.run;

import org.jspecify.annotations.NullMarked;
