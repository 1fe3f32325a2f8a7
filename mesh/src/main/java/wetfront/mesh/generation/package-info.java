/**
 * Internal: makes the base mesh of a domain, as coarse as its geometry allows and conforming to all its surfaces.
 *
 * <p>A background mesh ({@code Grid}, or an imported one) is bisected to the sizes that the shapes ask for
 * ({@code Sizing}, {@code Refiner}), cut along their borders ({@code Cutter}) and rid of badly shaped cells
 * ({@code Polisher}). The same steps serve triangles, shells and tetrahedra.
 */
@NullMarked
package wetfront.mesh.generation;

import org.jspecify.annotations.NullMarked;
