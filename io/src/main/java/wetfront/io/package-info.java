/** Files: cases, units, meshes and results. */
@NullMarked
package wetfront.io;

import org.jspecify.annotations.NullMarked;
