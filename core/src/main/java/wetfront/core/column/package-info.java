/**
 * Internal: one front in a column, as an ODE for its distance h from the inlet.
 *
 * <p>Both pressure problems have exact solutions here, so the front feels a drive p̄(h, t) through the impedance of the
 * wet length. {@link wetfront.core.column.Imbibition} splits a run into legs within which that equation is smooth.
 */
@NullMarked
package wetfront.core.column;

import org.jspecify.annotations.NullMarked;
