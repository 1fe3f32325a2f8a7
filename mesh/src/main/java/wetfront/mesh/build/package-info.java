/** Internal: makes the base mesh of a domain, as coarse as its geometry allows and conforming to all its surfaces. */
@NullMarked
package wetfront.mesh.build;

import org.jspecify.annotations.NullMarked;
