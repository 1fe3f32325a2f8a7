/**
 * Internal: the finite-element method behind {@link wetfront.fem.Simulation}. Read it from {@link
 * wetfront.fem.engine.Run}, the time loop. Pressures are solved for as heads H = p − ρg·x [Pa].
 */
@NullMarked
package wetfront.fem.engine;

import org.jspecify.annotations.NullMarked;
