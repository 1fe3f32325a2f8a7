/** What the commands share: the options that name a case, progress, interrupts, wording and exit statuses. */
@NullMarked
package wetfront.cases.console;

import org.jspecify.annotations.NullMarked;
