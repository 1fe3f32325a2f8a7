/** Internal: reads measurements from a table, in text or in a workbook, as a laboratory saved it. */
@NullMarked
package wetfront.io.data;

import org.jspecify.annotations.NullMarked;
