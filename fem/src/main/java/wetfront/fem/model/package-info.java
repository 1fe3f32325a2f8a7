/** Internal: the checked case. Its materials on the mesh, its tags and tolerances, and the fields on the nodes. */
@NullMarked
package wetfront.fem.model;

import org.jspecify.annotations.NullMarked;
