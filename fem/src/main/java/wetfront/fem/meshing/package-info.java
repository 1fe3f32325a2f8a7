/** From a case to its coarsest mesh: the default size, gates, plies, fields and tags. */
@NullMarked
package wetfront.fem.meshing;

import org.jspecify.annotations.NullMarked;
