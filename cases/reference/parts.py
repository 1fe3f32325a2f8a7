#!/usr/bin/python3
"""Prints the exact fill times of the parts that `wetfront verify` runs, on two meshes that are graded to their corners.

    cases/reference/parts.py [NAME...]

Needs Debian's gmsh, python3-scipy and python3-meshio. The moulds' times come from campaign.py.
"""
import subprocess
import sys
import tempfile
from pathlib import Path

import numpy as np

sys.dont_write_bytecode = True
from fill import fill_time

PARTS = Path(__file__).resolve().parent.parent / "src/main/resources/wetfront/cases/verify/parts"


def boxes(*corners, points=()):
    """Gmsh's text for rectangles and points that share their borders."""
    return ('SetFactory("OpenCASCADE");\n'
            + "".join(f"Rectangle(news) = {{{a}, {b}, 0, {c - a}, {d - b}}};\n" for a, b, c, d in corners)
            + "".join(f"Point(newp) = {{{x}, {y}, 0}};\n" for x, y in points)
            + "BooleanFragments{Surface{:}; Point{:}; Delete;}{}\n")


def inside(polygon, p):
    corners = np.array(polygon)
    edges, to = np.roll(corners, -1, 0) - corners, p[:2] - corners
    return (edges[:, 0] * to[:, 1] - edges[:, 1] * to[:, 0] > 0).all()


def left(low=-np.inf, high=np.inf):
    return lambda p: (p[:, 0] < 1e-9) & (p[:, 1] > low - 1e-9) & (p[:, 1] < high + 1e-9)


def report(name, geo, length, medium, inlet, scale=1):
    """The scale is the viscosity over the pressure."""
    if sys.argv[1:] and name not in sys.argv:
        return
    times = []
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "part.geo"
        for size in 0.01, 0.005:
            path.write_text(geo + "Field[1] = Distance; Field[1].PointsList = {Point{:}}; Field[2] = MathEval;\n"
                            f'Field[2].F = "Min({size * length}, {size**2 / 5 * length} + {20 * size} * F1)";\n'
                            "Background Field = 2; Mesh.RandomFactor = 1e-12;\n"
                            "Mesh.MeshSizeExtendFromBoundary = 0; Mesh.MeshSizeFromPoints = 0;\n")
            subprocess.run(["gmsh", path, "-2", "-v", "0"], check=True)
            times.append(scale * fill_time(path.with_suffix(".msh"), medium, inlet))
    print(f"{name:12} {times[1]:.6g} s, and {times[0]:.6g} s on the coarser mesh", flush=True)


def read(name):
    return (PARTS / f"{name}.geo").read_text()


MAT, INSERT = (1e-10, 0.5), [(0.4, 0.15), (0.6, 0.15), (0.6, 0.35), (0.4, 0.35)]
TRIANGLE = [(0.14, 0.05), (0.26, 0.08), (0.18, 0.15)]
report("gate", boxes((0, 0, 1, 0.5), points=[(0, 0.2), (0, 0.3)]), 1, lambda p: (1, 1), left(0.2, 0.3))
report("l-shape", boxes((0, 0, 1, 0.4), (0.6, 0.4, 1, 1)), 1, lambda p: (1, 1), left())
report("insert", boxes((0, 0, 1, 0.5), (0.4, 0.15, 0.6, 0.35)), 1, lambda p: (1e-4 if inside(INSERT, p) else 1, 1), left())
report("laminate", boxes((0, 0, 0.2, 0.003), (0, 0.003, 0.2, 0.004)), 0.02,
       lambda p: (2e-9, 0.9) if p[1] > 0.003 else (np.diag([2e-11, 1e-12, 1]), 0.5), left(), 1e-6)
report("few-edges", read("few-edges"), 0.4, lambda p: MAT, left(0.08, 0.11), 1e-6)
report("race-track", read("race-track"), 0.4, lambda p: (8e-8, 1) if p[1] < 0.001 else MAT, left(), 1e-6)
report("triangle", read("triangle"), 0.4, lambda p: (1e-13, 0.5) if inside(TRIANGLE, p) else MAT, left(), 1e-6)
report("thin-plate", boxes((0, 0, 0.5, 0.006), (0, 0.005, 0.45, 0.006)), 0.05,
       lambda p: (5e-9, 0.85) if p[1] > 0.005 and p[0] < 0.45 else (np.diag([5e-11, 1e-12, 1]), 0.5),
       left(0.005, 0.006), 0.2 / 9e4)
