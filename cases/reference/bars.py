#!/usr/bin/python3
"""Sets the error bars of `wetfront converge` against the reference tables, for cases with no cell size.

    cases/reference/bars.py [halts] [blot] [solids]

Needs what campaign.py does.
"""
import csv
import json
import math
import subprocess
import sys
import tempfile
from pathlib import Path

sys.dont_write_bytecode = True
from campaign import toml

ROOT = Path(__file__).resolve().parents[2]
TABLES = ROOT / "cases/src/main/resources/wetfront/cases/verify"
SOURCE = 0.1


def rows(table, **wanted):
    with (TABLES / f"{table}.csv").open() as file:
        every = [{key: float(value) for key, value in row.items()} for row in csv.DictReader(file)]
    return [row for row in every if all(row[key] == value for key, value in wanted.items())]


def scaled(domain, inlet, end, probes, threshold_angle=60, wetting_fraction=0.5):
    """A case in the scaled units of the tables."""
    law = dict(law="interface-formation", speed=100, surface_density=0.6)
    case = dict(
        fluid=dict(viscosity=1, density=1, surface_tension=0.5),
        medium=dict(permeability=1, pore_radius=1, threshold_angle=threshold_angle, wetting_fraction=wetting_fraction, contact_angle=law),
        domain=domain,
        boundary=[dict(on=inlet, pressure=0)],
        probe=[dict(name=name, at=at) for name, at in probes.items()],
        time=dict(end=end, frames=1),
    )
    if inlet == "source":
        case["hole"] = [dict(name=inlet, shape=dict(ball=dict(center=[0] * len(domain["box"][0]), radius=SOURCE)))]
    return case


def rise(curve, axes):
    width, halt, (passing,) = 0.2, rows("rise", curve=curve)[-1], rows("rise", curve=curve, height=0.3)
    domain = dict(box=[[0] * axes, [1] + [width] * (axes - 1)], gravity=[-1] + [0] * (axes - 1))
    probes = dict(a=[passing["height"]] + [width / 2] * (axes - 1))
    case = scaled(domain, "xmin", 10, probes, halt["threshold_angle"], halt["wetting_fraction"])
    return case, dict(time=halt["time"], wet_volume=halt["height"] * width ** (axes - 1), arrival_a=passing["time"])


def halts():
    for curve in 3, 4, 5:
        for axes in 1, 2:
            yield f"curve {curve} in {axes}D", "0.2%", *rise(curve, axes)


def blot():
    probes, exact = {}, {}
    for ray, time in (90, 0.05), (0, 0.15), (270, 0.15):
        radius = rows("blot", threshold_angle=72, time=time, ray=ray)[0]["radius"]
        probes[f"ray{ray}"] = [radius * math.cos(math.radians(ray)), radius * math.sin(math.radians(ray))]
        exact[f"arrival_ray{ray}"] = time
    last = rows("blot", threshold_angle=72, time=0.3)
    exact["wet_volume"] = math.pi * (sum(row["radius"] ** 2 for row in last) / len(last) - SOURCE**2)
    yield "blot at 72°", "0.2%", scaled(dict(box=[[-1, -1], [1, 1]], gravity=[0, -1]), "source", 0.3, probes, 72), exact


def solids():
    yield "curve 5 in 3D", "1%", *rise(5, 3)
    passing, last = (rows("radial", dimension=3, time=time)[0] for time in (0.1, 0.2))
    case = scaled(dict(box=[[0] * 3, [0.5] * 3]), "source", last["time"], dict(a=[passing["radius"] / math.sqrt(3)] * 3))
    yield "ball", "1%", case, dict(wet_volume=math.pi / 6 * (last["radius"] ** 3 - SOURCE**3), arrival_a=passing["time"])


def misses(name, bound, case, exact):
    """The error of each quantity over its bar; infinite if it got none."""
    with tempfile.TemporaryDirectory() as folder:
        file, results = Path(folder, "case.toml"), Path(folder, "study")
        file.write_text(toml(case))
        done = subprocess.run([ROOT / "wetfront", "converge", file, "-o", results, "--to", bound, "--max-time", "120 s"], capture_output=True, text=True)
        if done.returncode > 1:
            sys.exit(done.stderr)
        study = json.loads((results / "convergence.json").read_text())
    for key, value in exact.items():
        found = study["quantities"][key]
        miss = abs(found["value"] - value) / found["error"] if found["error"] else math.inf
        print(f"{name}, {key}: error {found['value'] / value - 1:+.1e}, {miss:.2f} of its bar; converged: {study['converged']}", flush=True)
        yield miss


if __name__ == "__main__":
    groups = {group.__name__: group for group in (halts, blot, solids)}
    if not set(sys.argv[1:]) <= set(groups):
        sys.exit(__doc__)
    for group in sys.argv[1:] or groups:
        found = [miss for study in groups[group]() for miss in misses(*study)]
        print(f"{group}: {sum(miss <= 1 for miss in found)} of {len(found)} within the bar, the worst at {max(found):.2f} of it")
