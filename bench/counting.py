"""The suite for the choice of containers, on real orders and on jobs of unlike pieces."""

import json
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from running import CORES, solve, table

SETS = ["pallet_trucks", "full_trailers", "bin_packing"]


def loads_of(line: str) -> int:
    plan, _ = solve(json.loads(line)["job"], "--time 5 --threads 1")
    if plan.get("left"):
        raise ValueError(f"{json.loads(line)['name']}: cargo is left")
    return len(plan["loads"])


def counting(data: Path) -> None:
    rows: list[list[object]] = []
    for name in SETS:
        with ThreadPoolExecutor(len(CORES)) as pool:
            loads = list(pool.map(loads_of, (data / f"{name}.jsonl").read_text().splitlines()))
        rows.append([f"`{name}`", len(loads), sum(loads), loads.count(1)])
    table(["5 s a job", "Jobs", "Containers", "Jobs in one container"], *rows)
