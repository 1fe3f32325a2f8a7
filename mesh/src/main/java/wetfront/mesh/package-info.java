/** Geometry with no physics: simplex meshes, shapes, cutting, refinement and distance to the front. */
@NullMarked
package wetfront.mesh;

import org.jspecify.annotations.NullMarked;
