/** Internal: the level set. Its speed, narrow band, reinitialisation and barriers, and the dry regions ahead of it. */
@NullMarked
package wetfront.fem.front;

import org.jspecify.annotations.NullMarked;
