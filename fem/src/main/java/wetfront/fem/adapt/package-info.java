/** Internal: the error indicator, and the adaptation of the background mesh to it and to the front. */
@NullMarked
package wetfront.fem.adapt;

import org.jspecify.annotations.NullMarked;
