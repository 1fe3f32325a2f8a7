/** Error bars: {@link wetfront.io.converge.Converge} runs a case at finer and finer resolution and extrapolates. */
@NullMarked
package wetfront.io.converge;

import org.jspecify.annotations.NullMarked;
