"""Runs the bundled examples and draws the pictures in docs/images from their results.

    xvfb-run -a -s "-screen 0 1280x1024x24 -noreset" pvpython docs/gallery.py [PICTURE]...

It needs ParaView 5.11 with Matplotlib. The results stay in target/gallery.
"""

import csv
import subprocess
import sys
from pathlib import Path

import matplotlib.pyplot as plt
import numpy as np
from matplotlib.collections import LineCollection, PolyCollection
from matplotlib.colors import ListedColormap, to_rgb
from matplotlib.lines import Line2D
from matplotlib.patches import Rectangle
from matplotlib.ticker import MaxNLocator
from paraview import servermanager, simple as pv
from PIL import Image
from vtkmodules.numpy_interface.dataset_adapter import WrapDataObject

ROOT = Path(__file__).resolve().parent.parent
IMAGES = ROOT / "docs" / "images"
WETNESS = ListedColormap(plt.get_cmap("YlGnBu_r")(np.linspace(0.1, 0.88, 256)))
MOVING, RESTING, PINNED = "#14284b", "#f08c00", "#e0112b"
STATES = np.array([MOVING, MOVING, RESTING, PINNED, PINNED])
UNITS = {"mm": 1e-3, "cm": 1e-2, "ms": 1e-3, "s": 1, "min": 60}


def run(example, *overrides):
    """Runs an example and returns its results folder."""
    folder = ROOT / "target" / "gallery" / "_".join((example, *overrides))
    options = [word for override in overrides for word in ("--set", override)]
    case = ROOT / "cases" / "examples" / f"{example}.toml"
    subprocess.run([ROOT / "wetfront", "run", case, "-o", folder, "--overwrite", *options], check=True)
    return folder


def series(folder, name):
    """A reader of the wet or the front series, and the times of its frames."""
    reader = pv.Xdmf3ReaderS(FileName=[str(folder / f"{name}.xdmf")])
    reader.UpdatePipelineInformation()
    return reader, list(np.atleast_1d(reader.TimestepValues))


def frame(reader, time, corners):
    """The points, cells and fields of one frame."""
    reader.UpdatePipeline(time)
    grid = WrapDataObject(servermanager.Fetch(reader))
    return np.array(grid.Points), np.reshape(grid.Cells, (-1, corners + 1))[:, 1:], grid.PointData


def plan(axes, folder, length, time, every=1, longest=None):
    """Draws a 2D run: arrival time in colour, and the front at every so many frames, by its state."""
    wet, times = series(folder, "wet")
    points, cells, fields = frame(wet, times[-1], 3)
    x, y = points[:, :2].T / UNITS[length]
    arrival = np.array(fields["arrival_time"]) / UNITS[time]
    colours = axes.tripcolor(x, y, cells, arrival, shading="gouraud", cmap=WETNESS, vmin=0, vmax=longest)
    front, times = series(folder, "front")
    for moment in times[::-every][::-1]:
        points, cells, fields = frame(front, moment, 2)
        states = np.array(fields["state"], dtype=int)[cells].min(axis=1)
        widths = np.where((states >= 2) & (moment == times[-1]), 2.2, 0.5)
        segments = points[cells, :2] / UNITS[length]
        axes.add_collection(LineCollection(segments, colors=STATES[states], linewidths=widths, capstyle="round"))
    axes.set(aspect="equal", xlabel=f"x [{length}]", ylabel=f"y [{length}]")
    axes.spines[["top", "right"]].set_visible(False)
    return colours


def page(folder, length, time, size, every=1, **limits):
    """A figure of one 2D run."""
    figure, axes = plt.subplots(figsize=size, layout="constrained")
    figure.colorbar(plan(axes, folder, length, time, every), label=f"arrival time [{time}]", shrink=0.8)
    axes.set(**limits)
    return figure, axes


def blot():
    figure, axes = page(run("blot"), "cm", "min", (7.2, 6.2), every=2, xlim=(-23, 23), ylim=(-31, 15))
    axes.collections[-1].set_linewidths(np.array(axes.collections[-1].get_linewidths()) ** 1.7 + 0.5)
    axes.text(0, 0, "source", ha="center", va="center", size=9)
    axes.text(0, 12, "pinned", ha="center", color=PINNED, weight="bold", size=12)
    axes.annotate("g", (21, 7), (21, 13), ha="center", size=12, style="italic", arrowprops={"arrowstyle": "->"})
    axes.legend([Line2D([], [], color=MOVING, linewidth=0.8)], ["front, every 30 s"], loc="lower left", frameon=False)
    return figure


def rise():
    """Figure 2 of the paper, in its scales, with the reference values as rings."""
    h0 = 2 * 0.072 / (9810 * 50e-6)
    t0 = h0 * 1e-3 * 0.4 / (9810 * 1e-11)
    figure, axes = plt.subplots(figsize=(6.4, 4), layout="constrained")
    no_threshold = ("medium.wetting_fraction=", "medium.threshold_angle=")
    curves = {
        "0: Washburn, no gravity": (*no_threshold, "medium.contact_angle=", "domain.gravity="),
        "1: Washburn": (*no_threshold, "medium.contact_angle="),
        "2: no threshold": no_threshold,
        "3: s₁₀ = 0.1, θ* = 30°": ("medium.threshold_angle=30",),
        "4: s₁₀ = 0.9, θ* = 60°": ("medium.wetting_fraction=0.9",),
        "5: s₁₀ = 0.1, θ* = 60°": (),
    }
    for label, overrides in curves.items():
        with open(run("rise", "time.frames=600", *overrides) / "history.csv", newline="") as file:
            time, height = np.array([(row["time"], row["x_max"]) for row in csv.DictReader(file)], dtype=float).T
        (line,) = axes.plot([*time / t0, 3], [*height / h0, height[-1] / h0], label=label, linewidth=1.2)
        if time[-1] < 3600:
            axes.plot(time[-1] / t0, height[-1] / h0, "o", color=line.get_color(), markersize=4)
    table = np.loadtxt(ROOT / "cases/src/main/resources/wetfront/cases/verify/rise.csv", delimiter=",", skiprows=1)
    axes.plot(table[:, 4], table[:, 3], "o", color="0.3", fillstyle="none", markersize=5, mew=0.5, label="reference")
    axes.set(xlabel="t / T₀", ylabel="h / h₀", xlim=(0, 2.5), ylim=(0, 1.05))
    axes.legend(frameon=False, loc="lower right", fontsize=9)
    return figure


def merge():
    return page(run("merge"), "mm", "s", (7, 4.3), xlim=(0, 60), ylim=(0, 40))[0]


def paper_device():
    return page(run("paper-device"), "mm", "s", (6, 4.8))[0]


def layered_soil():
    figure, axes = page(run("layered-soil"), "cm", "min", (8.6, 3.3), xlim=(0, 80), ylim=(-30, 0))
    for name, bottom, top in (("sand", -12, 0), ("pan", -16, -12), ("sand", -22, -16), ("gravel", -30, -22)):
        axes.add_patch(Rectangle((0, bottom), 80, top - bottom, fill=name != "sand", color="0.88", zorder=0))
        axes.text(0.7, (bottom + top) / 2, name, va="center", size=9)
    return figure


def disorder():
    return page(run("disorder"), "cm", "min", (7, 4.6), every=100, xlim=(0, 24), ylim=(0, 18))[0]


def dry_spot():
    figure, both = plt.subplots(1, 2, figsize=(10, 2.9), layout="constrained", sharey=True)
    for axes, title, overrides in zip(both, ("no vent", "vent"), (("boundary.2.on=xmax",), ())):
        colours = plan(axes, run("dry-spot", *overrides), "cm", "s", longest=120)
        axes.set(title=title, xlim=(0, 40), ylim=(0, 20))
    figure.colorbar(colours, ax=both, label="arrival time [s]", shrink=0.8)
    return figure


def history(folder):
    with open(folder / "history.csv", newline="") as file:
        rows = list(csv.DictReader(file))
    return {name: np.array([float(row[name]) for row in rows]) for name in rows[0]}


def stain(axes, folder, moment, inks):
    """Draws the wet region at a time, stained by solutes. Each ink is a colour and the concentration that gives it in full."""
    wet, times = series(folder, "wet")
    points, cells, fields = frame(wet, min(times, key=lambda time: abs(time - moment)), 3)
    colours = np.tile(to_rgb("#e6edf2"), (len(cells), 1))
    for name, (colour, full) in inks.items():
        share = np.clip(np.array(fields[f"concentration_{name}"])[cells].mean(axis=1) / full, 0, 1)[:, None]
        colours *= 1 - share * (1 - np.array(to_rgb(colour)))
    axes.add_collection(PolyCollection(points[cells, :2] / 1e-3, facecolors=colours, edgecolors=colours, linewidths=0.2))
    axes.set(aspect="equal", yticks=[])
    axes.set_ylabel(f"{moment} s", rotation=0, ha="right", va="center")


def lateral_flow():
    folder = run("lateral-flow")
    figure, rows = plt.subplots(6, figsize=(7, 6.2), layout="constrained", height_ratios=[1] * 5 + [3])
    inks = {"label": ("#3b7dd8", 1e-4), "complex": ("#f08c00", 4e-5), "signal": (PINNED, 1e-4)}
    for axes, moment in zip(rows, (20, 50, 90, 140, 360)):
        stain(axes, folder, moment, inks)
        axes.set(xlim=(0, 45), ylim=(0, 4), xticklabels=[])
    rows[0].legend([Line2D([], [], color=colour, linewidth=6) for colour, _ in inks.values()], inks, ncols=3, frameon=False, loc="right")
    table = history(folder)
    rows[-1].plot(table["time"], table["amount_signal"] * 1e15, color=PINNED)
    rows[-1].set(xlabel="time [s]", ylabel="signal [fmol]", xlim=(0, 360))
    return figure


def three_reagents():
    folder = run("three-reagents")
    inks = {"sample": (PINNED, 1), "wash": ("#f2c200", 1), "amplifier": ("#3b7dd8", 1)}
    figure, panels = plt.subplot_mosaic("abc;ddd", figsize=(9, 4), layout="constrained", height_ratios=[1, 1.6])
    for name, moment in zip("abc", (60, 210, 600)):
        stain(panels[name], folder, moment, inks)
        panels[name].set(xlim=(0, 52), ylim=(0, 18), xticks=[])
        panels[name].plot(35, 10, "k+")
    table = history(folder)
    for name, (colour, _) in inks.items():
        panels["d"].plot(table["time"], table[f"{name}_at_detection"], color=colour, label=name)
    panels["d"].set(xlabel="time [s]", ylabel="concentration at + [mM]")
    panels["d"].legend(frameon=False)
    return figure


def creep():
    figure, axes = plt.subplots(figsize=(6.4, 3.8), layout="constrained")
    for label, overrides in (("with creep", ()), ("without", ("medium.creep=",))):
        table = history(run("creep", *overrides))
        axes.loglog([*table["time"], 8.64e6], np.append(table["x_max"], table["x_max"][-1]) * 100, label=label)
    axes.axhline(29.36, color="0.5", linestyle=":", label="Washburn's height")
    axes.set(xlabel="time [s]", ylabel="height [cm]", xlim=(1, 8.64e6), ylim=(0.5, 40))
    axes.legend(frameon=False, loc="lower right")
    return figure


def infusion():
    """The arrival times on the two faces of the panel and in its middle section."""
    wet, times = series(run("infusion"), "wet")
    figure, rows = plt.subplots(3, figsize=(7.5, 6.4), layout="constrained", sharex=True, height_ratios=[2, 1, 2])
    views = (("flow medium, y [cm]", 2, 4.5e-3, 1, 1e-2), ("section, z [mm]", 1, 0.1001, 2, 1e-3), ("under the fabric, y [cm]", 2, 1e-6, 1, 1e-2))
    for axes, (label, normal, place, up, unit) in zip(rows, views):
        cut = pv.Slice(Input=wet)
        cut.SliceType.Normal, cut.SliceType.Origin = np.eye(3)[normal], place * np.eye(3)[normal]
        points, cells, fields = frame(pv.AppendDatasets(Input=cut), times[-1], 3)
        colours = axes.tricontourf(points[:, 0] / 1e-2, points[:, up] / unit, cells, np.array(fields["arrival_time"]),
                                   np.arange(0, times[-1] + 20, 20), cmap=WETNESS)
        axes.tricontour(colours, colors=MOVING, linewidths=0.3)
        axes.set(ylabel=label, xlim=(0, 60))
    rows[0].add_patch(Rectangle((27, 7), 3, 6, fill=False, color="white"))
    rows[0].text(31, 10, "second gate", color="white", va="center")
    rows[2].plot(30, 10, "+", color="white")
    rows[2].text(31, 10, "sensor", color="white", va="center")
    rows[2].set(xlabel="x [cm]")
    figure.colorbar(colours, ax=rows, label="arrival time [s]", shrink=0.7)
    return figure


def scene(name, time, direction, pinned=False):
    """Renders the wet body of a 3D run, coloured by arrival time and with lines of equal arrival time."""
    folder = run(name)
    wet, times = series(folder, "wet")
    view = pv.CreateRenderView(ViewSize=[1280, 1000], OrientationAxesVisibility=0)
    view.UseColorPaletteForBackground, view.Background = 0, [1, 1, 1]
    skin = pv.Calculator(pv.ExtractSurface(wet), ResultArrayName="t", Function=f"arrival_time / {UNITS[time]}")
    shown = pv.Show(skin, view, Ambient=0.55, Diffuse=0.5)
    pv.ColorBy(shown, ("POINTS", "t"))
    end = times[-1] / UNITS[time]
    scale = pv.GetColorTransferFunction("t")
    scale.ColorSpace = "RGB"
    scale.RGBPoints = [value for part in np.linspace(0, 1, 9) for value in (part * end, *WETNESS(part)[:3])]
    bar = pv.GetScalarBar(scale, view)
    bar.Title, bar.ComponentTitle, bar.AddRangeLabels = f"arrival time [{time}]", "", 0
    bar.TitleColor = bar.LabelColor = [0, 0, 0]
    bar.TitleFontSize = bar.LabelFontSize = 28
    bar.ScalarBarLength, bar.ScalarBarThickness = 0.6, 24
    bar.UseCustomLabels, bar.CustomLabels = 1, list(MaxNLocator(5).tick_values(0, end))
    lines = pv.Contour(skin, ContourBy=["POINTS", "t"], Isosurfaces=list(np.linspace(0, end, 13)[1:-1]))
    paint(lines, view, MOVING)
    if pinned:
        front, _ = series(folder, "front")
        still = pv.Threshold(front, Scalars=["POINTS", "state"], LowerThreshold=3, UpperThreshold=3, AllScalars=0)
        paint(still, view, PINNED).Position = [0, 0, 3e-4]  # just clear of the wet body's own surface
    pv.GetAnimationScene().UpdateAnimationUsingDataTimeSteps()
    pv.GetAnimationScene().AnimationTime = view.ViewTime = times[-1]
    pv.Render(view)
    view.CameraFocalPoint, view.CameraPosition, view.CameraViewUp = [0, 0, 0], direction, [0, 0, 1]
    pv.ResetCamera(view)
    view.GetActiveCamera().Dolly(0.97)
    pv.SaveScreenshot(str(IMAGES / f"{name}.png"), view)
    pv.ResetSession()


def paint(source, view, colour):
    shown = pv.Show(source, view, LineWidth=2)
    shown.ColorArrayName = ["POINTS", ""]
    shown.AmbientColor = shown.DiffuseColor = list(to_rgb(colour))
    return shown


PICTURES = {
    "blot": blot,
    "rise": rise,
    "merge": merge,
    "bulb": lambda: scene("bulb", "s", [1, -1.6, 0.8], pinned=True),
    "paper-device": paper_device,
    "layered-soil": layered_soil,
    "drop": lambda: scene("drop", "ms", [-1, -1.4, 0.8]),
    "bracket": lambda: scene("bracket", "s", [1.3, -1, 1]),
    "disorder": disorder,
    "dry-spot": dry_spot,
    "infusion": infusion,
    "lateral-flow": lateral_flow,
    "three-reagents": three_reagents,
    "creep": creep,
}

plt.switch_backend("agg")
pv._DisableFirstRenderCameraReset()
IMAGES.mkdir(exist_ok=True)
for picture in sys.argv[1:] or PICTURES:
    path = IMAGES / f"{picture}.png"
    drawn = PICTURES[picture]()
    if drawn:
        drawn.savefig(path, dpi=200, bbox_inches="tight")
    # Drawn at twice the size to smooth the lines, and stored with a palette to keep the files small.
    image = Image.open(path).convert("RGB")
    image.resize((image.width // 2, image.height // 2), Image.LANCZOS).quantize(255).save(path, optimize=True)
