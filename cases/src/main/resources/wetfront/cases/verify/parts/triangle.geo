// A plate with a triangular insert.
DefineConstant[h = 0.01];
Point(1) = {0, 0, 0, h}; Point(2) = {.4, 0, 0, h}; Point(3) = {.4, .2, 0, h}; Point(4) = {0, .2, 0, h};
Point(5) = {.14, .05, 0, h}; Point(6) = {.26, .08, 0, h}; Point(7) = {.18, .15, 0, h};
Line(1) = {1, 2}; Line(2) = {2, 3}; Line(3) = {3, 4}; Line(4) = {4, 1}; Line(5) = {5, 6}; Line(6) = {6, 7}; Line(7) = {7, 5};
Curve Loop(1) = {1:4}; Curve Loop(2) = {5:7}; Plane Surface(1) = {1, 2}; Plane Surface(2) = {2};
Physical Curve("gate") = {4}; Physical Surface("mat") = {1}; Physical Surface("insert") = {2};
