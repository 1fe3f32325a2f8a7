/** Internal: reads the curves of a DXF drawing. */
@NullMarked
package wetfront.io.dxf;

import org.jspecify.annotations.NullMarked;
