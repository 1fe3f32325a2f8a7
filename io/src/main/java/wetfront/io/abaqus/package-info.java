/** Internal: reads the mesh of an Abaqus or CalculiX input file. */
@NullMarked
package wetfront.io.abaqus;

import org.jspecify.annotations.NullMarked;
