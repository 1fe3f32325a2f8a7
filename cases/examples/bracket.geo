// An L-shaped bracket as a bent shell, in millimetres. Mesh it with: gmsh bracket.geo -2 -o bracket.msh
SetFactory("OpenCASCADE");
Mesh.CharacteristicLengthMax = 8;
Mesh.MinimumElementsPerTwoPi = 24;

// The profile (a foot, a bend of radius 15 and an upright) is drawn out along y.
Point(1) = {100, 0, 0}; Point(2) = {15, 0, 0}; Point(3) = {15, 0, 15}; Point(4) = {0, 0, 15}; Point(5) = {0, 0, 70};
Line(1) = {1, 2}; Circle(2) = {2, 3, 4}; Line(3) = {4, 5};
Extrude {0, 80, 0} { Curve{1, 2, 3}; }

// A gate in the foot and a window in the upright.
Cylinder(1) = {75, 25, -5, 0, 0, 10, 5};
Cylinder(2) = {-5, 45, 42, 10, 0, 0, 13};
BooleanDifference { Surface{1, 2, 3}; Delete; } { Volume{1, 2}; Delete; }

Physical Curve("gate") = Curve In BoundingBox {69, 19, -1, 81, 31, 1};
Physical Surface("bend") = Surface In BoundingBox {-1, -1, -1, 16, 81, 16};
Physical Surface("part") = Surface{:};
