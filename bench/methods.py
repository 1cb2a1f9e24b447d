"""The suites for the methods other than the beam."""

import json
import subprocess
from collections import Counter
from pathlib import Path
from statistics import mean
from tempfile import TemporaryDirectory

from running import LOADWRIGHT, Json, classes, generate, ours, run_all, solve, table

SIDES = ["length", "width", "height"]
# Pempera's table 1: the pallet, the case, and the true optimum.
TWELVE = """22,16,5,3,23 57,44,12,5,41 23,22,4,3,42 42,39,9,4,45 52,33,9,4,47 64,41,11,5,47 40,25,7,3,47
56,52,12,5,48 43,26,7,3,53 109,71,17,5,90 87,47,7,6,97 127,85,9,8,149"""


def box(name: object, size: list[int], **others: object) -> Json:
    return {"id": str(name), **dict(zip(SIDES, size)), **others}


def volume(it: Json) -> float:
    return it["length"] * it["width"] * it["height"]


def pieces(plan: Json) -> list[Json]:
    return plan["loads"][0]["placements"]


def fill(job: Json, plan: Json) -> float:
    return 100 * sum(map(volume, pieces(plan))) / volume(job["containers"][0])


def patterns(data: Path) -> None:
    def row(path: Path, method: str) -> list[object]:
        return [f"`{method}`", *subprocess.check_output(ours([str(path)], f"--time 2 --method {method}"), text=True).splitlines()[1].split()]

    head = ["Floors", "Pieces", "Fewer", "Equal", "More", "Proven", "Median, ms", "Latest gain, s", "Longest, s"]
    with TemporaryDirectory() as folder:
        twelve = Path(folder) / "twelve.csv"
        twelve.write_text("\n".join(["L,W,l,w,best", *TWELVE.split()]))
        table(["Pempera's twelve", *head], *(row(twelve, it) for it in ["one-block", "four-block", "tabu", "recursive", "auto"]))
    table(["`pallet_layers.csv`", *head], row(data / "pallet_layers.csv", "auto"))


def circles(data: Path) -> None:
    def row(effort: int) -> list[object]:
        return [f"`--effort {effort}`", *subprocess.check_output(ours(["--circles", str(data / "circles.csv")], f"--effort {effort}"), text=True).splitlines()[1].split()]

    head = ["Floors", "Circles", "Fewer", "Equal", "More", "By rows", "Proven", "Median, ms", "Longest, ms"]
    table(["`circles.csv`", *head], *(row(effort) for effort in (0, 2000, 20000)))


def walls(_: Path) -> None:
    for support in "01":
        print(f"The thesis's experiment, with a support of {support}", flush=True)
        subprocess.check_call([LOADWRIGHT, "bench", "--thesis", "--support", support])


def layers(data: Path) -> None:
    jobs = [generate(f"--recipe cartons --types 100 --pieces 4000 --seed {seed}") for seed in range(5)]
    runs = {seconds: [(job, *solve(job, f"--method layers --time {seconds}")) for job in jobs] for seconds in (0, 1)}
    rows = [[f"`--time {time}`", mean(fill(job, plan) for job, plan, _ in it), min(fill(job, plan) for job, plan, _ in it), max(run[2] for run in it)] for time, it in runs.items()]
    table(["4,000 pieces of 100 types", "Mean fill", "Least fill", "Longest, s"], *rows)

    def outcome(job: Json, method: str) -> list[object]:
        placed = pieces(solve(job, f"--method {method} --time 2")[0])
        return [len(placed), max(it["z"] + it["height"] for it in placed)]

    rows = []
    for name, order in json.loads((data / "grocery_orders.json").read_text()).items():
        cases = Counter((*(it[f"{side}/mm"] for side in SIDES), it["weight/kg"]) for it in order["item_sequence"].values())
        items = [box(number, list(size), weight=weight, quantity=count, vertical=["height"]) for number, ((*size, weight), count) in enumerate(cases.items())]
        carrier = box("carrier", [1200, 800, 2000] if order["properties"]["target"] == "euro-pallet" else [800, 700, 2000])
        job = {"goal": "fill", "containers": [carrier], "items": items, "rules": {"min_support": 0.7, "height_tolerance": 10}}
        share = 100 * sum(volume(it) * it["quantity"] for it in items) / volume(carrier)
        rows.append([name, cases.total(), round(share), *outcome(job, "layers"), *outcome(job, "auto")])
    table(["Grocery order", "Cases", "Their volume, %", "`layers`: placed", "height, mm", "`auto`: placed", "height, mm"], *rows)


def contour(_: Path) -> None:
    def timed(count: int, support: float) -> list[object]:
        job = generate(f"--recipe cartons --types 40 --pieces {count} --support {support}")
        plan, seconds = solve(job, "--method contour --time 0")
        return [seconds, fill(job, plan)]

    head = ["Pieces of 40 types", "Gravity off: seconds", "fill", "Default support: seconds", "fill"]
    table(head, *([f"{count:,}", *timed(count, 0), *timed(count, 0.8)] for count in (10_000, 30_000, 100_000)))

    def balanced(seed: int, support: float) -> tuple[float, float]:
        job = generate(f"--types 40 --rules weights --seed {seed} --support {support}")
        plan, weights = solve(job, "--method contour --time 0.5")[0], {it["id"]: it["weight"] for it in job["items"]}
        weighed = [(it, weights[it["item"]]) for it in pieces(plan)]
        centre = [sum((it[axis] + it[side] / 2) * weight for it, weight in weighed) / job["containers"][0][side] for axis, side in zip("xy", SIDES)]
        return fill(job, plan), 100 * max(abs(it / sum(weight for _, weight in weighed) - 0.5) for it in centre)

    runs = {name: [balanced(seed, support) for seed in range(10)] for name, support in [("Gravity off", 0), ("Default support", 0.8)]}
    rows = [[name, mean(run[0] for run in it), min(run[0] for run in it), max(run[1] for run in it)] for name, it in runs.items()]
    table(["From mid-floor, 10 jobs of 40 types, 0.5 s", "Mean fill", "Least fill", "Most off centre, %"], *rows)


def race(data: Path) -> None:
    names = ["auto", "beam", "walls", "layers", "contour"]
    rows: list[list[object]] = [["BR1 to BR15, first job of each", *(it.fill for it in run_all([ours(classes(data, range(1, 16)), f"--jobs 1 --time 1 --method {name}") for name in names]))]]
    recipes = {"The thesis, 100 types": "milevicius --types 100", "4,000 pieces of 100 types": "cartons --types 100 --pieces 4000", "20,000 pieces of 40 types": "cartons --types 40 --pieces 20000"}
    for title, recipe in recipes.items():
        jobs = [generate(f"--recipe {recipe} --seed {seed}") for seed in range(2)]
        rows.append([title, *(mean(fill(job, solve(job, f"--time 1 --method {name}")[0]) for job in jobs) for name in names)])
    table(["Fill in 1 s", *(f"`{name}`" for name in names)], *rows)


def shape(name: object, parts: list[list[int]], **others: object) -> Json:
    size = [max(it[axis] + it[axis + 3] for it in parts) for axis in range(3)]
    return box(name, size, parts=[dict(zip([*"xyz", *SIDES], it)) for it in parts], **others)


def angle(name: int, top: int, left: int, bottom: int, right: int, **others: object) -> Json:
    """A plane angle of Szczygieł's, by its four sides."""
    (short, length), (low, width) = sorted([top, bottom]), sorted([left, right])
    return shape(name, [[0 if left > right else length - short, 0, 0, short, width, 1], [0, 0 if bottom > top else width - low, 0, length, low, 1]], **others)


def exact(_: Path) -> None:
    fixed, flat = {"vertical": ["height"], "turn": False}, {"vertical": ["height"], "turn_over": True}
    rectangles, blocks = [[4, 6, 1], [2, 6, 1], [10, 4, 1], [4, 2, 1], [4, 4, 1]], [[1, 2, 2], [3, 2, 1], [2, 2, 2], [3, 1, 1], [3, 1, 2]]
    third, fourth = [[3, 8, 4, 2], [4, 1, 2, 3], [2, 5, 4, 3], [3, 2, 5, 4], [3, 10, 5, 2]], [[3, 8, 4, 2], [2, 3, 4, 1], [2, 5, 4, 3], [3, 4, 5, 2], [3, 10, 5, 2]]
    examples = [
        *(([box(*it, **way) for it in enumerate(rectangles)], 1) for way in (fixed, flat)),
        *(([angle(number, *it, **way) for number, it in enumerate(sides)], 1) for sides, way in [(third, fixed), (fourth, flat)]),
        *(([box(*it, **way) for it in enumerate(blocks)], 30) for way in (fixed, {})),
    ]
    jobs = {f"Example {number}": (items, [30, 30, height], "sides") for number, (items, height) in enumerate(examples, 1)}
    soma = ["000 100 010", "000 100 200 010", "000 100 200 110", "000 100 110 210", "000 100 010 011", "000 100 110 111", "000 100 010 001"]
    jobs["Soma"] = ([shape(it, [[*map(int, cube), 1, 1, 1] for cube in it.split()]) for it in soma], [9, 9, 9], "volume")
    for count in (11, 13, 14, 15):
        jobs[f"Squares 1 to {count}"] = ([box(side, [side, side, 1], vertical=["height"]) for side in range(1, count + 1)], [200, 200, 1], "volume")

    def row(items: list[Json], room: list[int], measure: str) -> list[object]:
        job = {"goal": "smallest", "smallest": {"measure": measure}, "containers": [box("C", room)], "items": items, "rules": {"min_support": 0}}
        plan, seconds = solve(job, "--method exact --time 5")
        return [" × ".join(str(plan["enclosure"][side]) for side in SIDES), "yes" if plan["optimal"] else "no", f"{seconds:.3f}"]

    table(["Job", "Enclosure", "Proven", "Seconds"], *([name, *row(*job)] for name, job in jobs.items()))

    def metres(item: Json) -> float:
        plan, _ = solve({"containers": [box("40ft", [12032, 2350, 2390], door={"width": 2340, "height": 2280})], "items": [item]}, "--time 1")
        return sum(max(it["x"] + it["length"] for it in load["placements"]) for load in plan["loads"]) / 1000

    sofas = [
        shape("Corner sofa, upright", [[0, 0, 0, 2300, 800, 750], [0, 0, 0, 800, 1500, 750]], quantity=40, vertical=["height"]),
        shape("Large corner sofa, any way up", [[0, 0, 0, 2500, 900, 850], [0, 0, 0, 900, 1600, 850]], quantity=40),
        shape("Seat with a back, any way up", [[0, 0, 0, 2000, 900, 400], [0, 0, 0, 2000, 250, 850]], quantity=40),
    ]
    table(["Loading metres for 40", "As shapes", "As boxes"], *([it["id"], metres(it), metres({**it, "parts": []})] for it in sofas))


SUITES = [patterns, circles, walls, layers, contour, race, exact]
