"""Opens the results of a wetfront run in ParaView, coloured and at their last time.

    paraview --script=paraview_view.py
    pvpython paraview_view.py picture.png
"""
import os
import sys

from paraview import simple

WRITTEN_IN = "@FOLDER@"
STATES = {
    "wetting": (0.12, 0.47, 0.82),
    "mixed": (0.95, 0.63, 0.13),
    "resting": (0.50, 0.45, 0.62),
    "pinned": (0.84, 0.15, 0.24),
}
# From dark and early to light and late. ParaView's own presets change their names from version to version.
ARRIVAL = ((0.27, 0.0, 0.33), (0.23, 0.32, 0.55), (0.13, 0.57, 0.55), (0.37, 0.79, 0.38), (0.99, 0.91, 0.14))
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


def show_series(paths):
    view = simple.GetActiveViewOrCreate("RenderView")
    view.UseColorPaletteForBackground = 0
    view.Background = (1, 1, 1)
    view.OrientationAxesLabelColor = INK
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
        first, last = colours.RGBPoints[0], colours.RGBPoints[-4]
        step = (last - first) / (len(ARRIVAL) - 1)
        colours.ColorSpace = "Lab"
        colours.RGBPoints = [part for k, colour in enumerate(ARRIVAL) for part in (first + k * step, *colour)]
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
    return view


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
    view = show_series(paths) if paths else show_history(os.path.join(folder, "history.csv"))
    pictures = [name for name in getattr(sys, "argv", [])[1:] if name.endswith(".png")]
    if pictures:
        view.ViewSize = (1200, 900)
        simple.SaveScreenshot(pictures[0], view)
    else:
        simple.Render(view)


main()
