/** Internal: runs a case whose domain has one coordinate as the column of {@link wetfront.core.column}. */
@NullMarked
package wetfront.fem.column;

import org.jspecify.annotations.NullMarked;
