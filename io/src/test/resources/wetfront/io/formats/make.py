"""Writes the files in this folder with ezdxf, Inkscape, Gmsh and meshio: python3 make.py"""

import os
import subprocess
import tempfile

import ezdxf
import meshio
from ezdxf.math import Matrix44

os.chdir(os.path.dirname(os.path.abspath(__file__)))
scratch = tempfile.TemporaryDirectory()


def run(*command):
    subprocess.run(command, check=True, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)


def source(name, text):
    path = os.path.join(scratch.name, name)
    with open(path, "w", encoding="utf-8") as file:
        file.write(text)
    return path


def device(version):
    """A plate of 40 by 20 mm with a round end and four holes, drawn in no order and with one line twice."""
    doc = ezdxf.new(version, units=4)
    doc.encoding = "cp1251"
    space = doc.modelspace()
    cut = {"layer": "Cut"}
    space.add_line((40, 20), (0, 20), cut)
    space.add_line((0, 0), (25, 0), cut)
    space.add_arc((40, 10), 10, -90, 90, dxfattribs=cut).transform(Matrix44.scale(1, -1, 1) @ Matrix44.translate(0, 20, 0))
    space.add_line((40, 0), (15, 0), cut)
    space.add_line((0, 0), (0, 20), cut)
    space.add_line((0, 20), (0, 0), cut)
    space.add_text("device", dxfattribs=cut)
    pin = doc.blocks.new("pin", base_point=(1, 1))
    pin.add_circle((2, 1), 0.5)
    space.add_blockref("pin", (20, 4), {**cut, "xscale": 2, "yscale": 4, "rotation": 90}).grid((2, 2), (10, 6))
    space.add_line((0, 5), (0, 15), {"layer": "вход"})
    space.add_polyline2d([(40, 0, 1), (40, 20, 0)], "xyb", close=True, dxfattribs={"layer": "pad"})
    doc.layers.add("frame").off()
    doc.layout().add_circle((0, 0), 100, cut)
    space.add_circle((0, 0), 200, {"layer": "frame"})
    return doc


device("R12").saveas("device-r12.dxf")
device("R12").saveas("device-r12-binary.dxf", fmt="bin")
device("R2018").saveas("device-binary.dxf", fmt="bin")

# A layer for each kind of curve, in inches. The areas and bounds that ezdxf finds go into curves.csv.
doc = ezdxf.new("R2010", units=1)
space = doc.modelspace()
mirror = Matrix44.scale(-1, 1, 1)
points = [(0, 0), (3, -1), (5, 1), (4, 4), (1, 3)]
bulged = [(0, 0, 0.3), (4, 0, 0), (4, 3, -0.2), (0, 3, 2)]
space.add_lwpolyline(bulged, "xyb", close=True, dxfattribs={"layer": "bulges"})
space.add_lwpolyline(bulged, "xyb", close=True, dxfattribs={"layer": "mirrored"}).transform(mirror)
space.add_polyline3d(points, close=True, dxfattribs={"layer": "3d"})
space.add_ellipse((1, 2), (3, 1), 0.4, dxfattribs={"layer": "ellipse"})
curves = [
    space.add_ellipse((1, 2), (3, 1), 0.4, 5, 2, dxfattribs={"layer": "elliptic arc"}).transform(mirror),
    space.add_open_spline(points, 3, dxfattribs={"layer": "spline"}),
    space.add_open_spline(points, 2, [0, 0, 0, 1, 1, 3, 3, 3], dxfattribs={"layer": "kinked"}),
    space.add_rational_spline(points, [1, 3, 0.5, 2, 1], 3, dxfattribs={"layer": "rational"}),
]
for curve in curves:
    ends = list(curve.flattening(1))
    space.add_line(ends[0], ends[-1], {"layer": curve.dxf.layer})
periodic = space.add_spline(dxfattribs={"layer": "periodic"})
periodic.set_closed([(x, y, 0) for x, y in points])
doc.saveas("curves.dxf")

with open("curves.csv", "w") as table:
    for entity in space.query("*[layer!='']"):
        if entity.dxftype() == "LINE":
            continue
        parts = entity.virtual_entities() if "POLYLINE" in entity.dxftype() else [entity]
        line = []
        for part in parts:
            if part is periodic:
                tool = part.construction_tool()
                first, last = tool.knots()[tool.degree], tool.knots()[tool.count]
                line.append(list(tool.points(first + (last - first) * i / 20000 for i in range(20001))))
            else:
                line.append([part.dxf.start, part.dxf.end] if part.dxftype() == "LINE" else list(part.flattening(1e-7)))
        ring = line[0] if len(line) == 1 or line[0][-1].isclose(line[1][0]) or line[0][-1].isclose(line[1][-1]) else line[0][::-1]
        for piece in line[1:]:
            ring += piece if piece[0].isclose(ring[-1]) else piece[::-1]
        area = abs(sum(a.x * b.y - a.y * b.x for a, b in zip(ring, ring[1:] + ring[:1]))) / 2
        box = [f(getattr(p, axis) for p in ring) for f in (min, max) for axis in "xy"]
        print(entity.dxf.layer, *(f"{value:.6f}" for value in [area, *box]), sep=",", file=table)

# The same device on a page of 60 by 30 mm, as Inkscape saves it, and once more after it has made all into paths.
sketch = source("sketch.svg", """<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink"
 xmlns:inkscape="http://www.inkscape.org/namespaces/inkscape" width="60mm" height="30mm" viewBox="-10 20 120 60">
<g inkscape:groupmode="layer" inkscape:label="Cut" transform="translate(-10 80) scale(2 -2)">
 <path d="M0 0H40A10 10 0 0 1 40 20H0Z"/>
 <g id="pins" transform="rotate(90 20 4)" fill="white"><g id="pair"><ellipse id="pin" cx="22" cy="4" rx="1" ry="2"/>
  <use xlink:href="#pin" x="6"/></g><use xlink:href="#pair" transform="translate(0 10)"/></g>
 <circle r="100" style="display:none"/>
</g>
<g inkscape:groupmode="layer" inkscape:label="вход"><line x1="-10" y1="70" x2="-10" y2="50" stroke="blue"/></g>
<g inkscape:groupmode="layer" inkscape:label="pad" style="display:none"><path d="m70 40a20 20 0 0 1 0 40z"/></g>
</svg>""")
run("inkscape", sketch, "-o", "device.svg")
run("inkscape", sketch, "--actions=select-by-id:pins;clone-unlink-recursively;object-to-path;"
    "select-by-id:pins;selection-ungroup;export-filename:device-paths.svg;export-do")

# A sheet of 2 by 1 with an inlet on the left, and a solid of 2 by 1 by 1 in hexahedra and prisms.
plate = """Point(1)={0,0,0}; Point(2)={1,0,0}; Point(3)={2,0,0}; Point(4)={2,1,0}; Point(5)={1,1,0}; Point(6)={0,1,0};
Line(1)={1,2}; Line(2)={2,3}; Line(3)={3,4}; Line(4)={4,5}; Line(5)={5,6}; Line(6)={6,1};
Line(7)={2,5}; Curve Loop(1)={1,7,5,6}; Curve Loop(2)={2,3,4,-7}; Plane Surface(1)={1}; Plane Surface(2)={2};
Transfinite Curve{:}=3; Transfinite Surface{1}; Recombine Surface{1}; Mesh.SaveGroupsOfNodes=1; Mesh.SaveElementTagType=2;
"""
sheet = source("plate.geo", plate + """Physical Curve("inlet",3)={6}; Physical Point("corner",4)={4};
Physical Surface("left",1)={1}; Physical Surface("right",2)={2};
""")
solid = source("block.geo", plate + """Extrude{0,0,1}{Surface{1,2}; Layers{1}; Recombine;}
Physical Surface("inlet",3)={1}; Physical Volume("left",1)={1}; Physical Volume("right",2)={2};
""")
for name, geo, dimension in ("plate", sheet, "-2"), ("block", solid, "-3"):
    run("gmsh", geo, dimension, "-order", "2", "-o", name + ".inp")
    for field, width in enumerate(["free", "small", "large"]):
        run("gmsh", geo, dimension, "-string", f"Mesh.BdfFieldFormat={field};", "-o", f"{name}-{width}.bdf")
    run("gmsh", geo, dimension, "-o", source(name + ".msh", ""))
    mesh = meshio.read(os.path.join(scratch.name, name + ".msh"))
    cells = [block for block in mesh.cells if block.dim == -int(dimension)]
    meshio.write(name + "-meshio.inp", meshio.Mesh(mesh.points, cells))
    meshio.write(name + "-meshio.nas", meshio.Mesh(mesh.points, cells), cell_format="fixed-large")
run("gmsh", sheet, "-2", "-string", "Mesh.StlOneSolidPerSurface=2;", "-o", "plate.stl")
run("gmsh", sheet, "-2", "-bin", "-o", "plate-binary.stl")
