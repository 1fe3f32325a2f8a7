// A 2 x 1 x 2 block: hexahedra and prisms below, tetrahedra and pyramids above.
// block-22.msh:          gmsh block.geo -3 -format msh22
// block-41-binary.msh:   gmsh block.geo -3 -format msh41 -bin -order 2 -string "Mesh.SecondOrderIncomplete = 1;"
// block-41-skin.msh:     gmsh block.geo -2 -format msh41
Include "plate.geo";
Delete Physicals;
low[] = Extrude{0, 0, 1}{Surface{1, 2}; Layers{1}; Recombine;};
high[] = Extrude{0, 0, 1}{Surface{low[0], low[6]};};
Physical Surface("bottom", 101) = {1, 2};
Physical Volume("low", 101) = {low[1], low[7]};
Physical Volume("high", 102) = {high[1], high[7]};
