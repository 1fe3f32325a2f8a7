/**
 * Internal: solves sparse symmetric positive definite systems.
 *
 * <p>{@link wetfront.fem.linear.SpdSolver} is the entry. Small systems are factored. Large ones get conjugate gradients
 * with aggregation multigrid, whose set-up costs only a few iterations: the matrix is new at every time step.
 */
@NullMarked
package wetfront.fem.linear;

import org.jspecify.annotations.NullMarked;
