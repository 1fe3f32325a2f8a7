/** Internal: the front as the zero set of a P1 function. Cutting a mesh along it, and distances from it. */
@NullMarked
package wetfront.mesh.front;

import org.jspecify.annotations.NullMarked;
