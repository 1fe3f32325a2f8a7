/** Physics with no mesh: fluid, medium, contact-angle laws, the closure and the column. */
@NullMarked
package wetfront.core;

import org.jspecify.annotations.NullMarked;
