"""The suite for mixed pallets: real orders, measured from their plans and in a rigid-body simulation."""

import argparse
import json
import os
import subprocess
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path
from statistics import mean, median
from tempfile import TemporaryDirectory

from running import CORES, LOADWRIGHT, Json, solve, table
from stacking import Pallet, pallets_of

SIDES = ["length", "width", "height"]
CARRIERS = {"euro-pallet": [1200, 800, 2000], "rollcontainer": [800, 700, 2000]}
TILTS = [5, 10, 15]


@dataclass(frozen=True)
class Options:
    tolerance: float = 0
    effort: int | None = None
    keep: Path | None = None
    kept: Path | None = None
    simulation: str = "tilt"
    rigid: bool = False
    finer: int = 1


def add_options(parser: argparse.ArgumentParser) -> None:
    group = parser.add_argument_group("the suite pallets")
    group.add_argument("--tolerance", type=float, default=0, metavar="MM", help="the jobs' height tolerance")
    group.add_argument("--effort", type=int, metavar="N", help="solves with this effort, and not for 5 s")
    folder = group.add_mutually_exclusive_group()
    folder.add_argument("--keep", type=Path, metavar="FOLDER", help="keeps the jobs and their plans there")
    folder.add_argument("--kept", type=Path, metavar="FOLDER", help="measures the plans that were kept there, and solves nothing")
    group.add_argument("--simulation", choices=["tilt", "rest", "none"], default="tilt", help="how much is simulated")
    group.add_argument("--rigid", action="store_true", help="simulates cases that do not give")
    group.add_argument("--finer", type=int, default=1, metavar="N", help="divides the simulation's time step")


@dataclass
class Order:
    name: str
    job: Json
    pallets: list[Pallet]
    simulated: list[Json]


def retail_jobs(data: Path) -> dict[str, Json]:
    orders = map(json.loads, (data / "retail_orders.jsonl").read_text().splitlines())
    return {f"retail-{order['name']}": order["job"] for order in orders}


def grocery_jobs(data: Path) -> dict[str, Json]:
    return {f"grocery-{name}": grocery_job(order) for name, order in json.loads((data / "grocery_orders.json").read_text()).items()}


def grocery_job(order: Json) -> Json:
    cases = Counter((it["id"], it["weight/kg"], *(it[f"{side}/mm"] for side in SIDES)) for it in order["item_sequence"].values())
    items = [
        {"id": f"{article}-{line}", **dict(zip(SIDES, size)), "weight": weight, "quantity": quantity, "vertical": ["height"]}
        for line, ((article, weight, *size), quantity) in enumerate(cases.items())
    ]
    carrier = order["properties"]["target"]
    return {"containers": [{"id": carrier, "kind": "pallet", **dict(zip(SIDES, CARRIERS[carrier]))}], "items": items}


def files(folder: Path, name: str) -> list[Path]:
    return [folder / f"{name}.job.json", folder / f"{name}.plan.json"]


def solve_into(folder: Path, name: str, job: Json, options: Options) -> None:
    if options.tolerance:
        job = {**job, "rules": {**job.get("rules", {}), "height_tolerance": options.tolerance}}
    limit = f"--effort {options.effort}" if options.effort else "--time 5"
    plan, _ = solve(job, f"{limit} --threads 1")
    for path, content in zip(files(folder, name), [job, plan]):
        path.write_text(json.dumps(content))


def measure(folder: Path, name: str, options: Options) -> Order:
    paths = files(folder, name)
    job, plan = (json.loads(path.read_text()) for path in paths)
    checked = subprocess.run([LOADWRIGHT, "check", *paths], capture_output=True, text=True, check=False)
    if checked.returncode:
        raise ValueError(f"{name}: {checked.stdout}{checked.stderr}")
    if plan.get("left"):
        raise ValueError(f"{name}: cargo is left")
    return Order(name, job, list(pallets_of(job, plan)), simulate(paths, options))


def simulate(paths: list[Path], options: Options) -> list[Json]:
    if options.simulation == "none":
        return []
    command = [os.environ["LOADWRIGHT_PHYSICS"], *paths, "--finer", str(options.finer)]
    if options.simulation == "rest":
        command.append("--rest-only")
    if options.rigid:
        command.append("--rigid")
    return [json.loads(line) for line in subprocess.check_output(command, text=True).splitlines()]


def stacking_rows(orders: list[Order]) -> list[list[object]]:
    built = [pallet for order in orders for pallet in order.pallets]
    weakest = median(min(pallet.tower_tilt() for pallet in order.pallets) for order in orders)
    heavy_on_light = sum(it.heavy_on_light() for it in built) / sum(len(it.cases) for it in built)
    interlocked = sum(it.interlocked() for it in built) / sum(len(it.off_deck) for it in built)
    return [
        ["Pallets", len(built)],
        ["Tilt at which an order's weakest tower tips, median", f"{weakest:.1f}°"],
        ["Cases on one of less than half their weight", f"{heavy_on_light:.1%}"],
        ["Interlocked cases", f"{interlocked:.1%}"],
        ["Mean height, mm", round(mean(it.height for it in built))],
        ["Greatest height, mm", round(max(it.height for it in built))],
    ]


def simulation_rows(simulated: list[Json]) -> list[list[object]]:
    rows: list[list[object]] = []
    if simulated:
        rows.append(["Simulated: pallets that stand at rest", sum(it["stands"] for it in simulated)])
    if tilts := tilts_of(simulated):
        rows.append(["Tilt that a pallet withstands, median", f"{median(tilts):.1f}°"])
        rows.append(["Tilt that a pallet withstands, least", f"{min(tilts):.1f}°"])
        rows += [[f"Pallets that stand at {tilt}°", sum(it >= tilt for it in tilts)] for tilt in TILTS]
    return rows


def tilts_of(simulated: list[Json]) -> list[float]:
    return [it["tilt"] for it in simulated if it["tilt"] is not None]


def grocery_row(order: Order) -> list[object]:
    carrier = order.job["containers"][0]
    return [
        order.name.removeprefix("grocery-"),
        f"{carrier['length']} × {carrier['width']}",
        sum(len(it.cases) for it in order.pallets),
        len(order.pallets),
        " and ".join(str(round(it.height)) for it in order.pallets),
        sum(it["stands"] for it in order.simulated) if order.simulated else "",
        " and ".join(f"{tilt:.1f}°" for tilt in tilts_of(order.simulated)),
    ]


def pallets(data: Path, options: Options) -> None:
    retail, grocery = retail_jobs(data), grocery_jobs(data)
    jobs = retail | grocery
    with TemporaryDirectory() as scratch, ThreadPoolExecutor(len(CORES)) as pool:
        folder = options.kept or options.keep or Path(scratch)
        if not options.kept:
            folder.mkdir(parents=True, exist_ok=True)
            list(pool.map(lambda name: solve_into(folder, name, jobs[name], options), jobs))
        measured = dict(zip(jobs, pool.map(lambda name: measure(folder, name, options), jobs)))

    orders = [measured[name] for name in retail]
    simulated = [pallet for order in orders for pallet in order.simulated]
    table([f"{len(orders)} retail orders", "Measured"], *stacking_rows(orders), *simulation_rows(simulated))
    table(["Grocery order", "Carrier", "Cases", "Carriers", "Height, mm", "Stand at rest", "Withstand"], *(grocery_row(measured[name]) for name in grocery))
