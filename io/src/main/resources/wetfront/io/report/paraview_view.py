"""Opens the results of a wetfront run in ParaView, coloured and at their last time.

    paraview --script=paraview_view.py
    pvpython paraview_view.py picture.png
"""
import math
import os
import sys

from paraview import simple

WRITTEN_IN = "@FOLDER@"
STATES = {
    "wetting": (0.12, 0.47, 0.82),
    "mixed": (0.95, 0.63, 0.13),
    "resting": (0.50, 0.45, 0.62),
    "pinned": (0.84, 0.15, 0.24),
    "creeping": (0.11, 0.62, 0.47),
}
# From dark and early to light and late. ParaView's own presets change their names from version to version.
ARRIVAL = ((0.27, 0.0, 0.33), (0.23, 0.32, 0.55), (0.13, 0.57, 0.55), (0.37, 0.79, 0.38), (0.99, 0.91, 0.14))
DYE = ((0.84, 0.91, 0.97), (0.62, 0.74, 0.85), (0.55, 0.42, 0.69), (0.51, 0.06, 0.49), (0.30, 0.0, 0.29))
CONCENTRATION = "concentration_"
MOST_SOLUTES = 8
INK = (0.1, 0.15, 0.2)


def results_folder():
    """The folder that this script is in, which ParaView does not always tell it."""
    script = globals().get("__file__", "")
    folders = [os.path.dirname(os.path.abspath(script))] if script.endswith("paraview_view.py") else []
    for folder in folders + [WRITTEN_IN, os.getcwd()]:
        if os.path.exists(os.path.join(folder, "history.csv")):
            return folder
    raise FileNotFoundError("the results have moved from " + WRITTEN_IN + "; start ParaView in their folder")


def show(reader, view, field, title, corner):
    display = simple.Show(reader, view)
    simple.ColorBy(display, ("POINTS", field))
    display.RescaleTransferFunctionToDataRange(False, True)
    display.SetScalarBarVisibility(view, True)
    display.Ambient, display.Diffuse = 0.5, 0.55
    colours = simple.GetColorTransferFunction(field)
    legend = simple.GetScalarBar(colours, view)
    legend.Title, legend.ComponentTitle, legend.WindowLocation = title, "", corner
    legend.TitleColor = legend.LabelColor = INK
    return display, colours


def shade(colours, ramp):
    first, last = colours.RGBPoints[0], colours.RGBPoints[-4]
    step = (last - first) / (len(ramp) - 1)
    colours.ColorSpace = "Lab"
    colours.RGBPoints = [part for k, colour in enumerate(ramp) for part in (first + k * step, *colour)]


def whiten(view):
    view.UseColorPaletteForBackground = 0
    view.Background = (1, 1, 1)
    view.OrientationAxesLabelColor = INK
    return view


def show_solutes(wet, first_view, bounds):
    """Gives each concentration a view of its own, in a grid with the first. Returns the grid, or None for no solutes."""
    fields = [name for name in wet.PointData.keys() if name.startswith(CONCENTRATION)][:MOST_SOLUTES]
    if not fields:
        return None
    layout = simple.GetLayout(first_view)
    if layout is None:
        layout = simple.CreateLayout("wetfront")
        layout.AssignView(0, first_view)
    columns = math.ceil(math.sqrt(len(fields) + 1))
    rows = split(layout.SplitVertical, layout.GetViewLocation(first_view), math.ceil((len(fields) + 1) / columns))
    cells = []
    for row in rows:
        cells += split(layout.SplitHorizontal, row, min(columns, len(fields) + 1 - len(cells)))
    for field, cell in zip(fields, cells[1:]):
        view = whiten(simple.CreateView("RenderView"))
        layout.AssignView(cell, view)
        view.ViewTime = first_view.ViewTime
        title = field[len(CONCENTRATION) :] + " [mol/m3]"
        shade(show(wet, view, field, title, "Lower Right Corner")[1], DYE)
        aim_camera(view, bounds)
    return layout


def split(halve, cell, count):
    """Divides a cell of a layout into equal ones."""
    cells = []
    for left in range(count, 1, -1):
        first = halve(cell, 1 / left)
        cells.append(first)
        cell = first + 1
    return cells + [cell]


def show_series(paths):
    """Returns the first view, and the grid of all the views if there are more."""
    view = whiten(simple.GetActiveViewOrCreate("RenderView"))
    grid = None
    readers = {name: simple.XDMFReader(registrationName=name, FileNames=[path]) for name, path in paths.items()}
    scene = simple.GetAnimationScene()
    scene.UpdateAnimationUsingDataTimeSteps()
    scene.AnimationTime = scene.EndTime
    for reader in readers.values():
        reader.UpdatePipeline(scene.AnimationTime)
    bounds = next(iter(readers.values())).GetDataInformation().GetBounds()
    solid = "wet" in paths and has_tetrahedra(paths["wet"])
    if "wet" in readers:
        wet = readers["wet"]
        if solid:
            wet = simple.Slice(registrationName="section", Input=wet)
            wet.SliceType.Normal = (0, 1, 0)
            wet.SliceType.Origin = [(bounds[2 * k] + bounds[2 * k + 1]) / 2 for k in range(3)]
            outline = simple.Show(readers["wet"], view)
            outline.SetRepresentationType("Outline")
            simple.ColorBy(outline, None)
            outline.AmbientColor = outline.DiffuseColor = INK
        display, colours = show(wet, view, "arrival_time", "arrival time [s]", "Lower Right Corner")
        shade(colours, ARRIVAL)
        wet.UpdatePipeline(scene.AnimationTime)
        grid = show_solutes(wet, view, bounds)
    if "front" in readers:
        display, colours = show(readers["front"], view, "state", "front", "Upper Right Corner")
        colours.InterpretValuesAsCategories = 1
        colours.Annotations = [text for code, name in enumerate(STATES) for text in (str(code), name)]
        colours.IndexedColors = [part for colour in STATES.values() for part in colour]
        display.InterpolateScalarsBeforeMapping = 0
        display.LineWidth = 5
        display.Opacity = 0.45 if solid else 1
        # A full domain has no front, and ParaView would show the last one that there was.
        if readers["front"].GetProperty("TimestepValues")[-1] < scene.EndTime:
            simple.Hide(readers["front"], view)
            display.SetScalarBarVisibility(view, False)
    aim_camera(view, bounds)
    return view, grid


def has_tetrahedra(path):
    with open(path, encoding="utf-8") as series:
        return "Tetrahedron" in series.read()


def aim_camera(view, bounds):
    """Looks straight at what is flat, and from above and aside at anything else."""
    flat = [k for k in range(3) if bounds[2 * k] == bounds[2 * k + 1]]
    view.InteractionMode = "2D" if flat else "3D"
    view.CameraFocalPoint = (0, 0, 0)
    view.CameraPosition = ((1, 0, 0), (0, -1, 0), (0, 0, 1))[flat[-1]] if flat else (1, -2, 1)
    view.CameraViewUp = (0, 1, 0) if 2 in flat else (0, 0, 1)
    view.ResetCamera()


def show_history(path):
    """A column has no frames: its result is the position of the front."""
    view = simple.CreateView("XYChartView")
    display = simple.Show(simple.CSVReader(registrationName="history", FileName=[path]), view)
    display.UseIndexForXAxis = 0
    display.XArrayName = "time"
    display.SeriesVisibility = ["x_min", "x_max"]
    view.BottomAxisTitle, view.LeftAxisTitle = "time [s]", "wet extent [m]"
    simple.AssignViewToLayout(view)
    return view


def main():
    folder = results_folder()
    paths = {name: os.path.join(folder, name + ".xdmf") for name in ("wet", "front")}
    paths = {name: path for name, path in paths.items() if os.path.exists(path)}
    simple._DisableFirstRenderCameraReset()
    view, grid = show_series(paths) if paths else (show_history(os.path.join(folder, "history.csv")), None)
    pictures = [name for name in getattr(sys, "argv", [])[1:] if name.endswith(".png")]
    if pictures and grid is not None:
        grid.SetSize(1600, 1000)
        simple.SaveScreenshot(pictures[0], grid)
    elif pictures:
        view.ViewSize = (1200, 900)
        simple.SaveScreenshot(pictures[0], view)
    else:
        simple.RenderAllViews()


main()
