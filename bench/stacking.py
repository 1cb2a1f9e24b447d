"""How the cases of a pallet are stacked, measured from the plan alone."""

import math
from collections.abc import Iterator
from dataclasses import dataclass

from running import Json

X, Y, Z = range(3)
# Lengths that differ by less than this are equal. Plans are exact to a millionth.
ROUNDING = 1e-6
# A case counts as being on another if that is under this share of its base.
BEARING_SHARE = 0.1


@dataclass(frozen=True, eq=False)
class Case:
    low: list[float]
    high: list[float]
    weight: float

    def overlap(self, other: "Case", axis: int) -> float:
        return max(0, min(self.high[axis], other.high[axis]) - max(self.low[axis], other.low[axis]))

    def shared_area(self, other: "Case") -> float:
        return self.overlap(other, X) * self.overlap(other, Y)


class Pallet:
    def __init__(self, job: Json, placements: list[Json], ground: float, deck_top: float) -> None:
        weights = {item["id"]: item.get("weight", 0) for item in job["items"]}
        tolerance = job.get("rules", {}).get("height_tolerance", 0)
        cases = [Case([it["x"], it["y"], it["z"]], [it["x"] + it["length"], it["y"] + it["width"], it["z"] + it["height"]], weights[it["item"]]) for it in placements]
        self.cases = sorted(cases, key=lambda case: case.low[Z])
        self.height = max(case.high[Z] for case in cases) - ground
        self.off_deck = [case for case in cases if case.low[Z] > deck_top + tolerance + ROUNDING]
        self.under = {
            case: [lower for lower in cases if -ROUNDING < case.low[Z] - lower.high[Z] < tolerance + ROUNDING and case.shared_area(lower)] for case in cases
        }

    def bearers(self, case: Case) -> list[Case]:
        return [lower for lower in self.under[case] if case.shared_area(lower) >= BEARING_SHARE * case.shared_area(case)]

    def heavy_on_light(self) -> int:
        """The cases that are on one of less than half their weight."""
        return sum(any(2 * lower.weight < case.weight for lower in self.bearers(case)) for case in self.cases)

    def interlocked(self) -> int:
        """The cases that are on two or more."""
        return sum(len(self.bearers(case)) >= 2 for case in self.off_deck)

    def tower_tilt(self) -> float:
        """The least tilt, in degrees, at which a free tower tips to a side where it has nothing to lean on."""
        return min((tilt for tower in self.free_towers() for tilt in self.tilts(tower)), default=90.0)

    def free_towers(self) -> Iterator[list[Case]]:
        """Each case followed by all that it carries, where no other case helps to carry that."""
        for foot in self.cases:
            tower = [foot]
            for case in self.cases:
                if any(lower in tower for lower in self.under[case]):
                    tower.append(case)
            if all(lower in tower for case in tower[1:] for lower in self.under[case]):
                yield tower

    def tilts(self, tower: list[Case]) -> Iterator[float]:
        foot, weight = tower[0], sum(case.weight for case in tower)
        centre = [sum(case.weight * (case.low[axis] + case.high[axis]) / 2 for case in tower) / weight for axis in (X, Y, Z)]
        rise = centre[Z] - foot.low[Z]
        supports = self.under[foot] or [foot]
        others = [case for case in self.cases if case not in tower]
        for axis, across in ((X, Y), (Y, X)):
            # However far away it is, a case that is abreast of the tower counts as something to lean on.
            offsets = [other.low[axis] - case.low[axis] for case in tower for other in others if case.overlap(other, Z) and case.overlap(other, across)]
            if not any(offset < 0 for offset in offsets):
                edge = max(foot.low[axis], min(case.low[axis] for case in supports))
                yield math.degrees(math.atan2(centre[axis] - edge, rise))
            if not any(offset > 0 for offset in offsets):
                edge = min(foot.high[axis], max(case.high[axis] for case in supports))
                yield math.degrees(math.atan2(edge - centre[axis], rise))


def pallets_of(job: Json, plan: Json) -> Iterator[Pallet]:
    """The pallets in each load. A load without any is taken to be on a pallet itself."""
    for load in plan["loads"]:
        if not load.get("pallets"):
            yield Pallet(job, load["placements"], ground=0, deck_top=0)
        for number, deck in enumerate(load.get("pallets", [])):
            placements = [it for it in load["placements"] if it.get("pallet") == number]
            yield Pallet(job, placements, ground=deck["z"], deck_top=deck["z"] + deck["height"])
