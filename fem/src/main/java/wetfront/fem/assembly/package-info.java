/** Internal: Darcy's law on the wet mesh. Cell values, the matrix, gradient recovery and the deferred correction. */
@NullMarked
package wetfront.fem.assembly;

import org.jspecify.annotations.NullMarked;
