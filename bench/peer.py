"""Solves benchmark files with packingsolver3d: peer.py fill|ship SECONDS JOBS FILE...

Prints the last row of `loadwright bench`'s table, and the number of jobs that got no plan.
"""

import sys
import time
from collections.abc import Iterator
from itertools import islice
from pathlib import Path

from packingsolver3d import BinType, Instance, ItemType, Objective, Rotation, box

# For the length, the width and the height pointing up.
ROTATIONS = [(Rotation.ZYX, Rotation.YZX), (Rotation.XZY, Rotation.ZXY), (Rotation.XYZ, Rotation.YXZ)]


def jobs(path: str) -> Iterator[tuple[list[int], list[ItemType]]]:
    rows = ([int(word) for word in line.split()] for line in Path(path).read_text().splitlines() if line.strip())
    for _ in range(next(rows)[0]):
        _, size, [types] = next(rows), next(rows), next(rows)
        yield size, [item(row) for row in islice(rows, types)]


def item(row: list[int]) -> ItemType:
    x, y, z = row[1:7:2]
    rotations = [rotation for flag, pair in zip(row[2:7:2], ROTATIONS) if flag for rotation in pair]
    return ItemType(x=x, y=y, z=z, profit=x * y * z, copies=row[7], rotations=rotations)


def solve(size: list[int], items: list[ItemType], ships: bool, seconds: float) -> tuple[float, int]:
    """The fill in percent, and the number of containers: none if it found no plan in time."""
    x, y, z = size
    bins = [BinType(x=x, y=y, z=z, copies=sum(it.copies for it in items) if ships else 1)]
    objective = Objective.BIN_PACKING if ships else Objective.KNAPSACK
    result = box.solve(Instance(bin_types=bins, item_types=items, objective=objective), time_limit=seconds)
    if result.value is None:
        return 0, 0
    if ships:
        return 100 * sum(it.profit * it.copies for it in items) / (x * y * z * result.value), round(result.value)
    return 100 * result.value / (x * y * z), 1


def main(goal: str, seconds: str, count: str, *paths: str) -> None:
    began = time.monotonic()
    results = [solve(*job, goal == "ship", float(seconds)) for path in paths for job in islice(jobs(path), int(count))]
    fill, containers = (sum(column) for column in zip(*results))
    total = len(results)
    print(f"all {total} {fill / total:.2f} {containers} {(time.monotonic() - began) / total:.2f}")
    print("unsolved", sum(count == 0 for _, count in results))


if __name__ == "__main__":
    main(*sys.argv[1:])
