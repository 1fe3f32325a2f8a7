/** Internal: reads the curves of an SVG drawing. */
@NullMarked
package wetfront.io.svg;

import org.jspecify.annotations.NullMarked;
