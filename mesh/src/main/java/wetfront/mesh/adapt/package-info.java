/** Internal: refinement and coarsening of simplex meshes by bisection. */
@NullMarked
package wetfront.mesh.adapt;

import org.jspecify.annotations.NullMarked;
