/**
 * Results folders: {@link wetfront.io.results.Run} writes one and {@link wetfront.io.results.Results} reads it.
 *
 * <p>A folder is sound at every moment. Whole files appear by renaming; tables grow by whole rows; a frame appears
 * after the rows that lead up to it, and before the XDMF entry that names it.
 */
@NullMarked
package wetfront.io.results;

import org.jspecify.annotations.NullMarked;
