// A 2 x 1 plate, half triangles and half quadrilaterals. The left half and its left edge are in two groups each.
// plate-22.msh:          gmsh plate.geo -2 -format msh22
// plate-41.msh:          gmsh plate.geo -2 -format msh41
// plate-22-binary.msh:   gmsh plate.geo -2 -format msh22 -bin -order 2 -save_parametric
// plate-41-all.msh:      gmsh plate.geo -2 -format msh41 -save_all -save_parametric -order 3 -bin
// plate-41-parts.msh:    gmsh plate.geo -2 -format msh41 -part 2
// plate-22-parts.msh:    gmsh plate.geo -2 -format msh22 -part 2
// plate-22-topology.msh: gmsh plate.geo -2 -format msh22 -save_topology
// plate-41-split_2.msh:  gmsh plate.geo -2 -format msh41 -part 2 -part_split, and likewise in format 2.2
Point(1) = {0, 0, 0, 1}; Point(2) = {1, 0, 0, 1}; Point(3) = {2, 0, 0, 1};
Point(4) = {2, 1, 0, 1}; Point(5) = {1, 1, 0, 1}; Point(6) = {0, 1, 0, 1};
Point(7) = {5, 5, 0, 1}; Point(8) = {6, 5, 0, 1};
Line(1) = {1, 2}; Line(2) = {2, 3}; Line(3) = {3, 4}; Line(4) = {4, 5};
Line(5) = {5, 6}; Line(6) = {6, 1}; Line(7) = {2, 5}; Line(8) = {7, 8};
Curve Loop(1) = {1, 7, 5, 6}; Plane Surface(1) = {1};
Curve Loop(2) = {7, -4, -3, -2}; Plane Surface(2) = {2};
Transfinite Curve{1:7} = 3; Transfinite Surface{2}; Recombine Surface{2};
Physical Point("corner", 1) = {1};
Physical Curve("in let", 1) = {-6};
Physical Curve("ends", 20) = {3, 6};
Physical Curve(30) = {7};
Physical Surface("plate", 1) = {1, 2};
Physical Surface("left", 2) = {1};
