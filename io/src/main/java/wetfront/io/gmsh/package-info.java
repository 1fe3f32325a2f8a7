/** Reads meshes in Gmsh's formats 2.2 and 4.1, text or binary. */
@NullMarked
package wetfront.io.gmsh;

import org.jspecify.annotations.NullMarked;
