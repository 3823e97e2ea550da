"""Solves a problem file with PyVRP 0.14 and prints a Measurement (../measurement.ts).

Usage: python3 -P pyvrp.py PROBLEM SECONDS SEED, or --version. pyvrp.ts says which problems fit.
"""

import time

STARTED = time.perf_counter()

import json
import re
import resource
import sys
from collections import defaultdict
from dataclasses import dataclass
from importlib.metadata import version
from pathlib import Path

import numpy as np
import pyvrp
from pyvrp.stop import MaxRuntime


@dataclass
class PrizePenalties(pyvrp.PenaltyParams):
    """Penalties for lateness on the scale of weighted prizes.

    Under PyVRP's own ceiling, being late could be cheaper than losing a prize. Halfway to a higher
    one, where PyVRP would start, is so stiff that its TOPTW results suffer; this start helps them.
    """

    day_length: int = 1

    def midpoint_penalties(self, data: pyvrp.ProblemData) -> tuple[list[float], float, float]:
        start = self.max_penalty * min(0.5, 10 / self.day_length)
        return [], start, start


@dataclass(frozen=True)
class Kind:
    """What makes runs one vehicle type, so that none are mirrored."""

    depot: int
    longest_day: int
    range: int | None
    period_cost: int
    kilometre_cost: int
    day_cost: int


class Model:
    """The problem as PyVRP's data: a day's start is free, and costs are the problem's."""

    def __init__(self, problem: dict):
        self.problem = problem
        self.places = {place["id"]: at for at, place in enumerate(problem["places"])}
        self.fleets = self.group_runs()
        # One unit of prize outweighs all the time there is, which makes the order strict.
        self.prize_weight = 1 + sum(kind.longest_day * len(runs) for kind, runs in self.fleets.items())
        # PyVRP prices a metre in whole numbers, so with a kilometre cost it counts in thousandths.
        self.scale = 1000 if any(kind.kilometre_cost for kind in self.fleets) else 1
        self.lenders: list[dict] = []  # The lender of each client

    def group_runs(self) -> dict[Kind, list[str]]:
        day_length = self.problem["dayLength"]
        depots = {depot["id"]: at for at, depot in enumerate(self.problem["depots"])}
        vehicles = {vehicle["id"]: vehicle for vehicle in self.problem["vehicles"]}
        fleets = defaultdict(list)
        for run in self.problem["runs"]:
            vehicle = vehicles[run["vehicle"]]
            longest_day = min(vehicle.get("maxDay", day_length), day_length)
            costs = vehicle.get("costs", {})
            rates = costs.get("period", 1), costs.get("kilometre", 0), costs.get("day", 0)
            kind = Kind(depots[vehicle["depot"]], longest_day, vehicle.get("maxDistance"), *rates)
            fleets[kind].append(run["id"])
        return fleets

    def data(self) -> pyvrp.ProblemData:
        day_length = self.problem["dayLength"]
        no_way = 2 * day_length
        travel = np.nan_to_num(np.array(self.problem["travel"], float), nan=no_way).astype(np.int64)
        metres = np.nan_to_num(np.array(self.problem.get("distances", travel), float)).astype(np.int64)
        clients, groups = self.clients()
        vehicle_types = [
            pyvrp.VehicleType(
                num_available=len(runs),
                start_depot=kind.depot,
                end_depot=kind.depot,
                tw_late=day_length,
                shift_duration=kind.longest_day,
                unit_distance_cost=kind.kilometre_cost,
                unit_duration_cost=self.scale * kind.period_cost,
                fixed_cost=self.scale * kind.day_cost,
                **({} if kind.range is None else {"max_distance": kind.range}),
            )
            for kind, runs in self.fleets.items()
        ]
        return pyvrp.ProblemData(
            locations=[pyvrp.Location(0, 0) for _ in self.places],
            clients=clients,
            depots=[pyvrp.Depot(self.places[depot["place"]]) for depot in self.problem["depots"]],
            vehicle_types=vehicle_types,
            distance_matrices=[metres],
            duration_matrices=[travel],
            groups=groups,
        )

    def clients(self) -> tuple[list[pyvrp.Client], list[pyvrp.ClientGroup]]:
        """A lender with several windows is a group of clients, of which one is served."""
        clients, groups = [], []
        for lender in self.problem["lenders"]:
            windows = lender.get("windows", [[0, self.problem["dayLength"]]])
            required = not lender.get("optional", False)
            group = len(groups) if len(windows) > 1 else None
            if group is not None:
                members = list(range(len(clients), len(clients) + len(windows)))
                groups.append(pyvrp.ClientGroup(members, required))
            for earliest, latest in windows:
                self.lenders.append(lender)
                clients.append(
                    pyvrp.Client(
                        location=self.places[lender["place"]],
                        service_duration=lender["duration"],
                        tw_early=earliest,
                        tw_late=latest,
                        prize=prize_of(lender) * self.prize_weight,
                        required=required and group is None,
                        group=group,
                    )
                )
        return clients, groups

    def penalties(self) -> pyvrp.PenaltyParams:
        top_prize = self.prize_weight * max(map(prize_of, self.problem["lenders"]), default=0)
        if top_prize == 0:
            # Its limits on penalties suit a cost of about 1 a period, and grow with ours.
            usual = pyvrp.PenaltyParams()
            period = max(1, self.scale * max(kind.period_cost for kind in self.fleets))
            return pyvrp.PenaltyParams(max_penalty=usual.max_penalty * period)
        return PrizePenalties(max_penalty=2 * top_prize, day_length=self.problem["dayLength"])

    def plan(self, solution: pyvrp.Solution) -> dict:
        free_runs = [iter(runs) for runs in self.fleets.values()]
        runs, prize = [], 0
        for route in solution.routes() if solution.is_feasible() else []:
            visits = [(self.lenders[at.idx], at.start_time) for at in route if at.is_client()]
            stops = [{"lender": lender["id"], "start": start} for lender, start in visits]
            day = {"start": route.start_time(), "end": route.end_time(), "stops": stops}
            runs.append({"run": next(free_runs[route.vehicle_type()]), "days": [day]})
            prize += sum(prize_of(lender) for lender, _ in visits)
        return {
            "format": "bokbuss-plan/1",
            "status": "feasible" if solution.is_feasible() else "unknown",
            "prize": prize,
            "elapsed": solution.duration() if runs else 0,
            "runs": runs,
        }


class FirstValid(pyvrp.IteratedLocalSearchCallbacks):
    seconds: float | None = None

    def on_start(self, ils: pyvrp.IteratedLocalSearch):
        self.on_best(ils.initial_solution)

    def on_best(self, best: pyvrp.Solution):
        if self.seconds is None and best.is_feasible():
            self.seconds = time.perf_counter() - STARTED


def prize_of(lender: dict) -> int:
    return lender.get("prize", 1) if lender.get("optional") else 0


def peak_megabytes() -> float:
    status = Path("/proc/self/status")
    if status.exists():
        return int(re.search(r"VmHWM:\s*(\d+)", status.read_text())[1]) / 2**10
    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 2**20


def measure(path: str, seconds: str, seed: str) -> dict:
    model = Model(json.loads(Path(path).read_text(encoding="utf-8")))
    first_valid = FirstValid()
    params = pyvrp.SolveParams(
        ils=pyvrp.IteratedLocalSearchParams(callbacks=first_valid), penalty=model.penalties()
    )
    stop = MaxRuntime(float(seconds))
    result = pyvrp.solve(model.data(), stop, int(seed), collect_stats=False, params=params)
    return {
        "plan": model.plan(result.best),
        "seconds": result.runtime,
        "iterations": result.num_iterations,
        "firstValidSeconds": first_valid.seconds,
        "peakMegabytes": peak_megabytes(),
        "polishing": [],
        "warnings": [],
    }


if __name__ == "__main__":
    arguments = sys.argv[1:]
    print(json.dumps(version("pyvrp") if arguments == ["--version"] else measure(*arguments)))
