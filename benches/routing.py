"""Solves routing benchmarks with `--only cost`, and with PyVRP in the same time.

    python3 benches/routing.py target/release/freightfront FOLDER...

Each folder has a best-known.csv of file, cost and perhaps group. Needs pyvrp from PyPI,
unless --skip-pyvrp is given. Both solvers get the same tables, which `convert` writes.
PyVRP has no depot stocks or opening costs, so it sits out the instances that have them.
Prints a Markdown table of gaps to the best known costs. On a busy machine, --cpu counts
processor time: we then get the generations that a short trial says will fit in it.
"""

import argparse
import csv
import json
import math
import resource
import statistics
import subprocess
import tempfile
import time
from collections import defaultdict
from collections.abc import Callable
from dataclasses import dataclass
from importlib import import_module
from pathlib import Path

# PyVRP works in whole numbers: thousandths of a km, of a minute and of a load,
# and hundredths of a price.
SCALE = 1000
PRICE_SCALE = 100
NO_LIMIT = 2**40
TRIAL_GENERATIONS = 60
ROUNDINGS: dict[str, Callable[[float], float]] = {
    "none": float,
    "nearest": lambda km: math.floor(km + 0.5),
    "up": math.ceil,
    "tenth-down": lambda km: math.floor(10 * km) / 10,
}

Row = dict[str, str]


@dataclass
class Case:
    file: Path
    group: str
    best: float


def rows(file: Path) -> list[Row]:
    if not file.exists():
        return []
    with file.open(encoding="utf-8-sig", newline="") as text:
        return list(csv.DictReader(text))


def cases(folder: Path) -> list[Case]:
    return [
        Case(folder / row["file"], row.get("group", folder.name), float(row["cost"]))
        for row in rows(folder / "best-known.csv")
    ]


def call(binary: Path, *words: str | Path) -> str:
    command = [binary, *words, "--problem=routing"]
    done = subprocess.run(command, check=False, capture_output=True, text=True)
    # A run with no feasible plan fails too, but writes its result.
    if done.returncode != 0 and not done.stdout:
        raise SystemExit(done.stderr)
    return done.stdout


def processor_seconds(binary: Path, case: Case, generations: int) -> float:
    def used() -> float:
        usage = resource.getrusage(resource.RUSAGE_CHILDREN)
        return usage.ru_utime + usage.ru_stime

    before = used()
    call(binary, "solve", case.file, "--only=cost", f"--generations={generations}")
    return used() - before


def generations_in(binary: Path, case: Case, seconds: float) -> int:
    start, trial = (processor_seconds(binary, case, n) for n in (0, TRIAL_GENERATIONS))
    return int(TRIAL_GENERATIONS * (seconds - start) / (trial - start))


def freightfront(binary: Path, case: Case, budget: str, seed: int) -> float:
    options = ["--only=cost", budget, f"--seed={seed}", "--json"]
    plans = json.loads(call(binary, "solve", case.file, *options))["plans"]
    return float(plans[0]["objectives"]["cost"]) if plans else math.inf


def whole(cell: str | None, scale: float, default: int) -> int:
    return round(float(cell) * scale) if cell and cell != "inf" else default


def window(row: Row) -> dict[str, int]:
    return {
        "tw_early": whole(row.get("window_start"), 60 * SCALE, 0),
        "tw_late": whole(row.get("window_end"), 60 * SCALE, NO_LIMIT),
    }


def pyvrp(
    tables: Path, seconds: float, clock: Callable[[], float], seed: int
) -> float | None:
    depots, customers = rows(tables / "depots.csv"), rows(tables / "customers.csv")
    given = {row["name"]: row["value"] for row in rows(tables / "parameters.csv")}
    if any(row.get("stock") or row.get("opening_cost") for row in depots):
        return None
    library, numpy = import_module("pyvrp"), import_module("numpy")
    points = [(float(row["x"]), float(row["y"])) for row in depots + customers]
    rounded = ROUNDINGS[given.get("rounding", "none")]
    detour = float(given.get("detour", 1))
    km = [[rounded(detour * math.dist(a, b)) for b in points] for a in points]
    legs = numpy.rint(numpy.array(km) * SCALE).astype(numpy.int64)
    homes = {row["id"]: index for index, row in enumerate(depots)}
    inherited = {
        "count": given.get("vehicle_count", str(len(customers))),
        "capacity": given.get("vehicle_capacity", ""),
        "fixed_cost": given.get("vehicle_cost", ""),
    } | {name: given.get(name, "") for name in ("cost_per_km", "max_hours", "max_km")}
    kinds = [
        inherited | {column: cell for column, cell in row.items() if cell}
        for row in rows(tables / "vehicles.csv") or [{}]
    ]
    price_scale = PRICE_SCALE if any(kind["cost_per_km"] for kind in kinds) else 1
    fleet = [
        library.VehicleType(
            num_available=int(kind["count"]),
            capacity=[whole(kind["capacity"], SCALE, NO_LIMIT)],
            start_depot=home,
            end_depot=home,
            fixed_cost=whole(kind["fixed_cost"], SCALE * price_scale, 0),
            unit_distance_cost=whole(kind["cost_per_km"], price_scale, price_scale),
            shift_duration=whole(kind["max_hours"], 60 * SCALE, NO_LIMIT),
            max_distance=whole(kind["max_km"], SCALE, NO_LIMIT),
            **window(depots[home]),
        )
        for kind in kinds
        for home in ([homes[kind["depot"]]] if "depot" in kind else homes.values())
    ]
    data = library.ProblemData(
        locations=[library.Location(x, y) for x, y in points],
        clients=[
            library.Client(
                location=len(depots) + index,
                delivery=[whole(row.get("demand"), SCALE, 0)],
                service_duration=whole(row.get("service"), 60 * SCALE, 0),
                **window(row),
            )
            for index, row in enumerate(customers)
        ],
        depots=[library.Depot(location=at, **window(depots[at])) for at in homes.values()],
        vehicle_types=fleet,
        distance_matrices=[legs],
        duration_matrices=[legs],
    )
    end = clock() + seconds
    result = library.solve(data, lambda _: clock() > end, seed, collect_stats=False)
    return float(result.cost()) / (SCALE * price_scale)


def percent(gaps: list[float]) -> str:
    return f"{statistics.mean(gaps):.2%}" if gaps else "–"


def arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("binary", type=Path, help="a release build of freightfront")
    parser.add_argument("folders", type=Path, nargs="+")
    parser.add_argument("--seconds", type=float, default=10, help="for each run")
    parser.add_argument("--seeds", type=int, default=1, help="runs for each mean")
    parser.add_argument("--groups", nargs="+", help="only these groups")
    parser.add_argument("--cpu", action="store_true", help="count processor time")
    parser.add_argument("--skip-pyvrp", action="store_true")
    options = parser.parse_args()
    if not options.binary.is_file():
        parser.error(f"{options.binary} is not a file: run cargo build --release")
    return options


def main() -> None:
    options = arguments()
    binary, seconds = options.binary.resolve(), options.seconds
    clock = time.process_time if options.cpu else time.monotonic
    groups: dict[str, tuple[list[float], list[float]]] = defaultdict(lambda: ([], []))
    print("| Instance | Group | Freightfront | PyVRP |\n|---|---|--:|--:|")
    for case in (case for folder in options.folders for case in cases(folder)):
        if options.groups and case.group not in options.groups:
            continue
        budget = f"--seconds={seconds}"
        if options.cpu:
            budget = f"--generations={generations_in(binary, case, seconds)}"
        ours: list[float] = []
        theirs: list[float] = []
        with tempfile.TemporaryDirectory() as scratch:
            tables = Path(scratch, "tables")
            call(binary, "convert", case.file, tables)
            # The solvers take turns, so that a busy spell slows them both alike.
            for seed in range(1, options.seeds + 1):
                ours.append(freightfront(binary, case, budget, seed) / case.best - 1)
                if not options.skip_pyvrp:
                    cost = pyvrp(tables, seconds, clock, seed)
                    theirs += [] if cost is None else [cost / case.best - 1]
        gaps = f"{percent(ours)} | {percent(theirs)}"
        print(f"| {case.file.stem} | {case.group} | {gaps} |", flush=True)
        groups[case.group][0].extend(ours)
        groups[case.group][1].extend(theirs)
    for group, (ours, theirs) in groups.items():
        print(f"| **Mean** | {group} | {percent(ours)} | {percent(theirs)} |")


if __name__ == "__main__":
    main()
