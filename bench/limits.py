"""Times `loadwright solve --time 2` on extreme jobs inside the limits. Each has to end within 3 s.

LOADWRIGHT=target/release/loadwright python3 bench/limits.py [NAME...] [--write FOLDER]

With `--write` it only saves the jobs, for a profiler.
"""

import argparse
import json
import resource
import subprocess
import time
from collections.abc import Callable
from pathlib import Path
from random import Random

from running import LOADWRIGHT, Json, table

SIDES = ["length", "width", "height"]
PIECES, LINES, TYPES = 100_000, 5_000, 1_000
SECONDS, ALLOWED = 2, 3
HIGH_CUBE = {"id": "40hc", "length": 12032, "width": 2352, "height": 2698, "door": {"width": 2340, "height": 2585}, "max_weight": 26500}
TRAILER = {"id": "trailer", "length": 13620, "width": 2480, "height": 2700, "max_weight": 24000, "axles": [{"x": 1200, "max_load": 11000}, {"x": 9800, "max_load": 16000}]}
EUR = {"length": 1200, "width": 800, "deck_height": 144, "tare": 25}


def volume(it: Json) -> float:
    return it["length"] * it["width"] * it["height"]


def cartons(lines: int, loads: float, pieces: int = PIECES, density: float = 150, container: Json = HIGH_CUBE, **others: object) -> Json:
    """Random cartons with about the volume of so many containers. The density is in kg/m³."""
    random = Random(lines)
    side = (loads * volume(container) / pieces) ** (1 / 3)
    items = []
    for number in range(lines):
        item = {"id": f"i{number}", **{name: max(1, round(side * random.uniform(0.6, 1.4))) for name in SIDES}, "quantity": pieces // lines}
        items.append({**item, "weight": round(volume(item) / 1e9 * density * random.uniform(0.5, 1.5), 4)})
    return {"containers": [dict(container)], "items": items, **others}


def each(job: Json, *fields: Callable[[int, Json], Json]) -> Json:
    for number, item in enumerate(job["items"]):
        for field in fields:
            item.update(field(number, item))
    return job


def crushing(number: int, item: Json) -> Json:
    return {"max_load": round(item["weight"] * (5 + number % 60), 3)}


def stops(count: int) -> Callable[[int, Json], Json]:
    return lambda number, _: {"stop": 1 + number % count}


def orders(count: int) -> Callable[[int, Json], Json]:
    return lambda number, _: {"order": f"o{number % count}"}


def priorities(number: int, _: Json) -> Json:
    return {"priority": 1 + number}


def together(*_: object) -> Json:
    return {"together": True}


def upright(*_: object) -> Json:
    return {"vertical": ["height"]}


def stairs(parts: int) -> Callable[[int, Json], Json]:
    def shape(_: int, item: Json) -> Json:
        length, width, height = (item[side] for side in SIDES)
        ends = [length * step // parts for step in range(parts + 1)]
        steps = [{"x": ends[it], "length": ends[it + 1] - ends[it], "width": width, "height": height - height * it // parts} for it in range(parts)]
        return {"parts": steps}

    return shape


def apart(job: Json) -> Json:
    job.setdefault("rules", {})["apart"] = [[f"g{2 * pair}", f"g{2 * pair + 1}"] for pair in range(min(32, len(job["items"]) // 2))]
    return each(job, lambda number, _: {"group": f"g{number % 64}"})


def every_rule(lines: int, loads: float) -> Json:
    trailer = {**TRAILER, "door": {"width": 2460, "height": 2650}, "max_line_load": 3000, "clearance": {"walls": 10, "roof": 20}}
    job = cartons(lines, loads, container=trailer, rules={"max_offset": 0.1, "even": True})
    some = lambda number, _: {"together": number % 7 == 0, "priority": 1 + number % 3, "max_stack": 30}
    return apart(each(job, crushing, stops(5), some))


def catalogue(job: Json, types: int = TYPES) -> Json:
    random, largest = Random(1), job["containers"][0]
    sizes = [{side: round(largest[side] * random.uniform(0.4, 1)) for side in SIDES} for _ in range(types)]
    return {**job, "containers": [{"id": f"c{number}", **size, "cost": round(1 + volume(size) / 1e10, 2)} for number, size in enumerate(sizes)]}


def cluttered(field: str, job: Json) -> Json:
    spots = [{"x": number // 5 * 120, "y": number % 5 * 470, "z": 0, "length": 40, "width": 40, "height": 50 + number % 7 * 10} for number in range(500)]
    job["containers"][0][field] = spots
    return job


def twins() -> Json:
    job = cartons(LINES, 1.5, goal="fill")
    return each(job, lambda *_: {"length": 120, "width": 100, "height": 90, "weight": 0.1}, priorities)


def layers() -> Json:
    job = cartons(20, 1, container=TRAILER, pallet=EUR)
    return each(job, upright, lambda number, _: {"length": 1200, "width": 800, "height": 110 + 9 * number, "weight": 60 + 3 * number})


JOBS: dict[str, Callable[[], Json]] = {
    "tiny-10000": lambda: cartons(20, 0.07, pieces=10_000),
    "tiny": lambda: cartons(20, 0.7),
    "tiny-weightless": lambda: cartons(20, 0.7, density=0),
    "tiny-one-line": lambda: cartons(1, 0.7),
    "tiny-100-lines": lambda: cartons(100, 0.8),
    "tiny-full-support": lambda: cartons(100, 0.8, rules={"min_support": 1}),
    "lines-1-load": lambda: cartons(LINES, 0.7),
    "lines-10-loads": lambda: cartons(LINES, 10),
    "lines-100-loads": lambda: cartons(LINES, 100),
    "lines-800-loads": lambda: cartons(LINES, 750),
    "lines-no-gravity": lambda: cartons(LINES, 0.9, rules={"min_support": 0}),
    "lines-fill": lambda: cartons(LINES, 2, goal="fill"),
    "unlike-1-load": lambda: cartons(LINES, 0.7, pieces=LINES),
    "unlike-500-loads": lambda: cartons(LINES, 400, pieces=LINES),
    "smallest": lambda: cartons(20, 0.3, goal="smallest"),
    "smallest-lines": lambda: cartons(LINES, 0.3, goal="smallest"),
    "catalogue": lambda: catalogue(cartons(20, 100)),
    "catalogue-lines": lambda: catalogue(cartons(LINES, 100)),
    "crushing": lambda: each(cartons(20, 0.7), crushing),
    "crushing-lines": lambda: each(cartons(LINES, 10), crushing),
    "crushing-lines-1-load": lambda: each(cartons(LINES, 0.7), lambda _, item: {"max_load": 500 * item["weight"]}),
    "stops-lines-1-load": lambda: each(cartons(LINES, 0.6), stops(10)),
    "stops-200-lines": lambda: each(cartons(200, 0.6), stops(10)),
    "crushing-200-lines": lambda: each(cartons(200, 0.7), lambda _, item: {"max_load": 500 * item["weight"]}),
    "axles-10-loads": lambda: cartons(LINES, 10, density=400, container=TRAILER),
    "axles-1-load": lambda: cartons(LINES, 0.7, container=TRAILER),
    "stops": lambda: each(cartons(100, 0.6, container=TRAILER), stops(10)),
    "stops-lines": lambda: each(cartons(LINES, 10, container=TRAILER), stops(LINES)),
    "orders": lambda: each(cartons(LINES, 50), orders(1000)),
    "orders-1-load": lambda: each(cartons(LINES, 0.7), orders(LINES)),
    "together": lambda: each(cartons(20, 0.7), together),
    "together-lines": lambda: each(cartons(LINES, 10), together),
    "priorities": lambda: each(cartons(LINES, 2, goal="fill"), priorities),
    "priorities-twins": twins,
    "apart": lambda: apart(cartons(LINES, 10)),
    "axles": lambda: cartons(LINES, 20, density=400, container=TRAILER),
    "line-load": lambda: cartons(100, 0.7, density=400, container={**HIGH_CUBE, "max_line_load": 2000}),
    "even": lambda: cartons(100, 200, rules={"even": True, "spare_loads": 100}),
    "obstacles": lambda: cluttered("obstacles", cartons(100, 5)),
    "obstacles-lines": lambda: cluttered("obstacles", cartons(LINES, 0.6)),
    "on-board": lambda: cluttered("on_board", cartons(100, 0.6)),
    "every-rule": lambda: every_rule(20, 1),
    "every-rule-lines": lambda: every_rule(LINES, 50),
    "simple": lambda: cartons(100, 10, rules={"simple": True}),
    "tolerance": lambda: cartons(1000, 3, rules={"height_tolerance": 20}),
    "sheets": lambda: each(cartons(100, 1), upright, lambda number, _: {"length": 1000 + number, "width": 700 - number, "height": 0.5}),
    "rods": lambda: each(cartons(100, 1), lambda number, _: {"length": 2000 + 30 * number, "width": 10 + number % 7, "height": 10}),
    "beds": lambda: each(cartons(LINES, 1, pieces=LINES, container={**HIGH_CUBE, "max_line_load": 3000}), lambda number, _: {"weight": 1500 + number % 900}),
    "catalogue-fill": lambda: catalogue(cartons(100, 300, goal="fill")),
    "pallets-sheets": lambda: each(cartons(5, 1, pallet={**EUR, "slip_sheet": {"thickness": 0.5}}), upright, lambda *_: {"length": 1200, "width": 800, "height": 1}),
    "pallets-heavy": lambda: cartons(1000, 100, density=900, container=TRAILER, pallet=EUR),
    "pallets-layers": layers,
    "pallets-tiny": lambda: cartons(20, 0.5, pallet=EUR),
    "pallets-100-lines": lambda: cartons(100, 50, pallet=EUR),
    "pallets-interlocked": lambda: each(cartons(500, 20, pallet={**EUR, "stacking": "interlocked", "stackable": True}), crushing),
    "pallets-lines": lambda: cartons(LINES, 15, pallet=EUR),
    "pallets-orders": lambda: each(cartons(LINES, 15, pallet=EUR), orders(1000)),
    "pallets-a-line-each": lambda: each(cartons(2000, 60, pallet=EUR), upright, together),
    "pallets-catalogue": lambda: catalogue(cartons(100, 50, pallet={**EUR, "max_height": 1000})),
    "shapes": lambda: each(cartons(1, 8), stairs(2)),
    "shapes-1-load": lambda: each(cartons(20, 0.6), stairs(2)),
    "shapes-200-lines": lambda: each(cartons(200, 20), stairs(3)),
    "shapes-lines": lambda: each(cartons(LINES, 50), stairs(3)),
    "shapes-32-parts": lambda: each(cartons(20, 50), stairs(32)),
}


def timed(name: str) -> list[object]:
    job = JOBS[name]()
    text = json.dumps(job).encode()
    before, began = resource.getrusage(resource.RUSAGE_CHILDREN), time.perf_counter()
    done = subprocess.run([LOADWRIGHT, "solve", "-", "--time", str(SECONDS)], input=text, capture_output=True, check=False)
    seconds, after = time.perf_counter() - began, resource.getrusage(resource.RUSAGE_CHILDREN)
    processor = after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime
    loads = len(json.loads(done.stdout)["loads"]) if done.returncode == 0 else done.stderr.decode().splitlines()[0]
    return [f"`{name}`", len(job["items"]), loads, seconds, processor, "yes" if seconds <= ALLOWED else "no"]


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("names", nargs="*", help=f"any of {', '.join(JOBS)}; by default all")
    parser.add_argument("--write", type=Path, metavar="FOLDER", help="save the jobs there, and solve none")
    arguments = parser.parse_args()
    for unknown in set(arguments.names) - set(JOBS):
        parser.error(f"there is no job {unknown}")
    names = arguments.names or list(JOBS)
    if arguments.write:
        arguments.write.mkdir(parents=True, exist_ok=True)
        for name in names:
            (arguments.write / f"{name}.json").write_text(json.dumps(JOBS[name]()))
    else:
        table(["Job", "Lines", "Loads", "Seconds", "Of the processor", f"Within {ALLOWED} s"], *map(timed, names))
