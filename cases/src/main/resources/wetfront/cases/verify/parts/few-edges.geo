// A plate whose gate is three edges long.
DefineConstant[h = 0.01];
Point(1) = {0, 0, 0, h}; Point(2) = {.4, 0, 0, h}; Point(3) = {.4, .25, 0, h}; Point(4) = {0, .25, 0, h};
Point(5) = {0, .11, 0, h}; Point(6) = {0, .08, 0, h};
Line(1) = {1, 2}; Line(2) = {2, 3}; Line(3) = {3, 4}; Line(4) = {4, 5}; Line(5) = {5, 6}; Line(6) = {6, 1};
Curve Loop(1) = {1:6}; Plane Surface(1) = {1};
Physical Curve("gate") = {5}; Physical Surface("mat") = {1};
