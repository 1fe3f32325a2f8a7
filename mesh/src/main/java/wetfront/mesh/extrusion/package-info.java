/** Solids that are made by stacking plies on a surface. */
@NullMarked
package wetfront.mesh.extrusion;

import org.jspecify.annotations.NullMarked;
