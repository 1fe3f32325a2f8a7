/** Internal: reads a measured series from a table as a laboratory or a spreadsheet saved it. */
@NullMarked
package wetfront.io.data;

import org.jspecify.annotations.NullMarked;
