/** Internal: text as people write it, shared by every reader and writer: encodings, units, misspellings, file names. */
@NullMarked
package wetfront.io.text;

import org.jspecify.annotations.NullMarked;
