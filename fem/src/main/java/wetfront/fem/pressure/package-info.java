/** Internal: the two pressure problems with their conditions. Both are solved for as heads H = p − ρg·x [Pa]. */
@NullMarked
package wetfront.fem.pressure;

import org.jspecify.annotations.NullMarked;
