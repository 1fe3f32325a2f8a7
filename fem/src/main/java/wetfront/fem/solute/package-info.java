/** What the liquid carries: its transport between control volumes, and its reactions. */
@NullMarked
package wetfront.fem.solute;

import org.jspecify.annotations.NullMarked;
