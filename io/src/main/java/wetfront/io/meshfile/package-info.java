/** Internal: what the readers of all mesh formats share, from numbered nodes and elements to a simplex mesh. */
@NullMarked
package wetfront.io.meshfile;

import org.jspecify.annotations.NullMarked;
