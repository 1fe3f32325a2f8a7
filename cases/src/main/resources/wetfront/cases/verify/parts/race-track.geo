// A plate with a channel 1 mm wide along one side, in triangles ten times as long.
DefineConstant[h = 0.01];
Point(1) = {0, 0, 0, h}; Point(2) = {.4, 0, 0, h}; Point(3) = {.4, .001, 0, h}; Point(4) = {0, .001, 0, h};
Point(5) = {.4, .2, 0, h}; Point(6) = {0, .2, 0, h};
Line(1) = {1, 2}; Line(2) = {2, 3}; Line(3) = {3, 4}; Line(4) = {4, 1}; Line(5) = {3, 5}; Line(6) = {5, 6}; Line(7) = {6, 4};
Curve Loop(1) = {1:4}; Plane Surface(1) = {1}; Curve Loop(2) = {-3, 5, 6, 7}; Plane Surface(2) = {2};
Physical Curve("gate") = {4, 7}; Physical Surface("track") = {1}; Physical Surface("mat") = {2};
