/**
 * The case file. {@link wetfront.io.casefile.CaseFile} is the way in; behind it, one small reader for each table walks
 * the document and goes on after a fault, so that all faults are reported together.
 */
@NullMarked
package wetfront.io.casefile;

import org.jspecify.annotations.NullMarked;
