"""Has Gmsh write the files data-*.msh: a plate of 2 x 1 in triangles and quadrangles, with views on it."""
import gmsh

gmsh.initialize()
gmsh.model.add("plate")
gmsh.model.occ.addRectangle(0, 0, 0, 1, 1)
gmsh.model.occ.addRectangle(1, 0, 0, 1, 1)
gmsh.model.occ.removeAllDuplicates()
gmsh.model.occ.synchronize()
gmsh.model.addPhysicalGroup(2, [1, 2])
gmsh.model.mesh.setRecombine(2, 2)
gmsh.option.setNumber("Mesh.MeshSizeMin", 0.5)
gmsh.model.mesh.generate(2)

nodes, places, _ = gmsh.model.mesh.getNodes()
places = places.reshape(-1, 3)
cells = [(tag, side) for side in (1, 2) for tags in gmsh.model.mesh.getElements(2, side)[1] for tag in tags]
VIEWS = (
    ("a slope", "NodeData", nodes, [[1 + 2 * x + 3 * y] for x, y, _ in places]),
    ("arrow", "NodeData", nodes, places.tolist()),
    ("side", "ElementData", [tag for tag, _ in cells], [[side] for _, side in cells]),
)
views = [gmsh.view.add(name) for name, *_ in VIEWS]
for view, (_, kind, tags, values) in zip(views, VIEWS):
    gmsh.view.addModelData(view, 0, "plate", kind, tags, values)
for version in ("2.2", "4.1"):
    for binary in (0, 1):
        gmsh.option.setNumber("Mesh.MshFileVersion", float(version))
        gmsh.option.setNumber("Mesh.Binary", binary)
        name = "data-" + version.replace(".", "") + "-binary" * binary + ".msh"
        for view in views:
            gmsh.option.setNumber("PostProcessing.SaveMesh", view == views[0])
            gmsh.view.write(view, name, append=view != views[0])
gmsh.finalize()
