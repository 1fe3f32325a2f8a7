/** Internal: the curves of a drawing in any format, and the areas that its layers enclose. */
@NullMarked
package wetfront.io.drawing;

import org.jspecify.annotations.NullMarked;
