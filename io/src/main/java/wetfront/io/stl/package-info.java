/** Internal: reads a shell from an STL file. */
@NullMarked
package wetfront.io.stl;

import org.jspecify.annotations.NullMarked;
