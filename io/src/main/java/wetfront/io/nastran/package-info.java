/** Internal: reads the mesh of a Nastran input file. */
@NullMarked
package wetfront.io.nastran;

import org.jspecify.annotations.NullMarked;
