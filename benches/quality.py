"""Measures the quality of plans against proven optima and best-known fronts.

    FREIGHTFRONT_SHARED=../shared python3 benches/quality.py target/release/freightfront
    ... --cases 'auto/*' 'routing/coord20*' --seeds 1-3

Needs moocore from PyPI. The independent checker judges every result, and a result
that it refuses fails its case. Each figure is the median over the seeds. Hypervolumes
are normalised by the union of the two fronts, with the reference point at 1.1.
Prints Markdown tables, and exits with 1 if a target is missed.
"""

import argparse
import csv
import json
import os
import statistics
import subprocess
import sys
import tempfile
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from fnmatch import fnmatch
from functools import partial
from importlib import import_module
from itertools import groupby
from pathlib import Path

MAXIMISED = {"efficiency", "satisfaction"}
# Each example, its paper's algorithm, and its number of cities, customers or orders.
EXAMPLES = {
    "relief": ("hubei-relief", "insga2", 12),
    "dispatch": ("shanghai-dispatch", "nsga2-rd", 15),
    "metro": ("shanghai-metro", "nsga2-gs", 50),
    "production": ("factory-production", "nsga2-avns", 24),
}
# The percentage allowed above the best-known cost, by the start of a file's name.
ROUTING_GAPS = {"coord20-": 0, "coord50-": 0.5, "coord100-": 1.5, "coord200-": 3}
CVRP_GAP = 1
# A child's peak memory starts at its parent's, so a bare interpreter is the parent.
METER = """
import os, sys
_, status, usage = os.wait4(os.posix_spawn(sys.argv[1], sys.argv[1:], os.environ), 0)
print(f"\\n{usage.ru_utime} {usage.ru_maxrss}", file=sys.stderr)
sys.exit(os.waitstatus_to_exitcode(status))
"""
RSS_UNITS_PER_MB = 2**20 if sys.platform == "darwin" else 2**10

Point = dict[str, float]
"""Objectives by name, all to be minimised."""


@dataclass(frozen=True)
class Run:
    front: list[Point]
    seconds: float
    megabytes: float


@dataclass(frozen=True)
class Figure:
    title: str
    measure: Callable[[Run], float]
    least: float | None = None
    most: float | None = None

    def target(self) -> str:
        if self.least is not None:
            return f"≥ {self.least:g}"
        return "" if self.most is None else f"≤ {self.most:g}"

    def is_met(self, value: float) -> bool:
        high_enough = self.least is None or value >= self.least - 1e-6
        return high_enough and (self.most is None or value <= self.most + 1e-6)


@dataclass(frozen=True)
class Case:
    name: str
    scenario: Path | tuple[str, ...]
    """A canonical folder, or the command that writes one, less its output."""
    figures: Sequence[Figure] = ()
    options: Sequence[str] = ()
    seconds: float | None = None


class RefusedError(Exception):
    """A command failed, or the checker found a fault."""


def minimised(objectives: dict[str, float]) -> Point:
    return {
        name: -value if name in MAXIMISED else value
        for name, value in objectives.items()
    }


def read_front(path: Path) -> list[Point]:
    with path.open(encoding="utf-8", newline="") as file:
        if path.suffix == ".csv":
            return [
                minimised({name: float(row[name]) for name in row if name != "hubs"})
                for row in csv.DictReader(file)
            ]
        return front_of(file.read())


def front_of(result: str) -> list[Point]:
    saved = json.loads(result)
    plans = saved["plans"] if isinstance(saved, dict) else saved
    return [minimised(plan["objectives"]) for plan in plans]


def ranges(points: list[Point]) -> dict[str, tuple[float, float]]:
    """Each objective's least value and its range."""
    columns = {name: [point[name] for point in points] for name in points[0]}
    return {
        name: (min(values), max(values) - min(values) or 1.0)
        for name, values in columns.items()
    }


def hypervolume_share(reference: list[Point], run: Run) -> float:
    box = ranges(reference + run.front)

    def hypervolume(front: list[Point]) -> float:
        scaled = [
            [(point[name] - low) / span for name, (low, span) in box.items()]
            for point in front
        ]
        return float(import_module("moocore").hypervolume(scaled, ref=[1.1] * len(box)))

    return 100 * hypervolume(run.front) / hypervolume(reference)


def matched_share(reference: list[Point], run: Run) -> float:
    def matches(point: Point, known: Point) -> bool:
        # The stored fronts are rounded.
        return all(point[name] <= known[name] + 1e-4 for name in known)

    matched = [any(matches(point, known) for point in run.front) for known in reference]
    return 100 * statistics.mean(matched)


def additive_epsilon(reference: list[Point], run: Run) -> float:
    box = ranges(reference)

    def shortfall(point: Point, known: Point) -> float:
        return max((point[name] - known[name]) / box[name][1] for name in known)

    return 100 * max(
        min(shortfall(point, known) for point in run.front) for known in reference
    )


def gap(objective: str, best: float, run: Run) -> float:
    return 100 * (min(point[objective] for point in run.front) / best - 1)


def hypervolume_figure(path: Path, least: float) -> Figure:
    measure = partial(hypervolume_share, read_front(path))
    return Figure(f"% of the hypervolume of `{path.name}`", measure, least=least)


def matched_figure(path: Path, least: float | None) -> Figure:
    measure = partial(matched_share, read_front(path))
    return Figure(f"% of `{path.name}` matched or dominated", measure, least=least)


def auto_cases(shared: Path) -> Iterator[Case]:
    reference = shared / "reference"
    optima = read_front(reference / "relief/hubei-relief.optimal-plans.json")
    relief = [
        Figure("Additive epsilon, %", partial(additive_epsilon, optima), most=2),
    ]
    for name in ("shortage", "cost"):
        measure = partial(gap, name, min(point[name] for point in optima))
        relief.append(Figure(f"% above the least {name}", measure, most=0.01))
    baseline = reference / "dispatch/shanghai-dispatch.baseline.json"
    best_front = reference / "metro/shanghai-metro.best-front.csv"
    figures = {
        "relief": relief,
        "dispatch": [
            hypervolume_figure(baseline, 99.9),
            matched_figure(baseline, None),
        ],
        "metro": [hypervolume_figure(best_front, 99.9)],
    }
    quick = Figure("CPU seconds", lambda run: run.seconds, most=3)
    for problem, (name, _, _) in EXAMPLES.items():
        folder = shared / "examples" / name
        yield Case(f"auto/{name}", folder, [*figures.get(problem, []), quick])
    pyvrp = reference / "routing/chengdu-deliveries.pyvrp-front.csv"
    epsilon = partial(additive_epsilon, read_front(pyvrp))
    routing = [
        hypervolume_figure(pyvrp, 102),
        Figure("Additive epsilon, %", epsilon, most=2),
        quick,
    ]
    name = "chengdu-deliveries"
    yield Case(f"auto/{name}", shared / "examples" / name, routing)
    for front in sorted(reference.glob("production/*.baseline-front.csv")):
        name = front.name.partition(".")[0]
        published = front.parent.glob(f"{name}.avns-front.csv")
        matched = [matched_figure(path, 100) for path in published]
        measured = [hypervolume_figure(front, 99), *matched]
        yield Case(f"auto/{name}", front.parent / name, measured)


def paper_cases(shared: Path) -> Iterator[Case]:
    reference = shared / "reference"
    published = [minimised({"cost": 29110.54, "efficiency": 2.1233})]
    beaten = partial(matched_share, published)
    figures = {
        "shanghai-dispatch": Figure("The paper's plan is dominated, %", beaten, 100),
        "shanghai-metro": hypervolume_figure(
            reference / "metro/shanghai-metro.best-front.csv", 95
        ),
        "3-4-20": hypervolume_figure(
            reference / "production/3-4-20.avns-front.csv", 95
        ),
    }
    by_leg = ("convert", "shanghai-dispatch", "--set=time_basis=leg")
    scenarios: list[tuple[str, Path | tuple[str, ...], str]] = [
        (name, shared / "examples" / name, algorithm)
        for name, algorithm, _ in EXAMPLES.values()
    ]
    scenarios.append(("shanghai-dispatch-leg", by_leg, "nsga2-rd"))
    for table in sorted(reference.glob("production/*/retailers.csv")):
        scenarios.append((table.parent.name, table.parent, "nsga2-avns"))
    for name, scenario, algorithm in scenarios:
        measured = [figures[name]] if name in figures else []
        yield Case(f"paper/{name}", scenario, measured, [f"--algorithm={algorithm}"])
    for name, scenario, _ in scenarios:
        yield Case(f"nsga2/{name}", scenario, options=["--algorithm=nsga2"])


def routing_cases(shared: Path) -> Iterator[Case]:
    folder = shared / "reference/location-routing"
    with (folder / "best-known.csv").open(encoding="utf-8", newline="") as file:
        best_known = {row["file"]: float(row["cost"]) for row in csv.DictReader(file)}
    for name, best in best_known.items():
        gaps = [most for start, most in ROUTING_GAPS.items() if name.startswith(start)]
        figure = Figure(
            f"% above the best known, {best:,.0f}",
            partial(gap, "cost", best),
            most=gaps[0] if gaps else CVRP_GAP,
        )
        convert = ("convert", str(folder / name))
        yield Case(f"routing/{name}", convert, [figure], ["--only=cost"], seconds=10)


def large_cases() -> Iterator[Case]:
    figures = [
        Figure("Feasible plans", lambda run: len(run.front), least=20),
        Figure("Peak MB", lambda run: run.megabytes, most=256),
    ]
    for problem, (_, _, size) in EXAMPLES.items():
        generate = ("generate", problem, f"--size={10 * size}")
        yield Case(f"ten-times/{problem}", generate, figures, seconds=20)


def execute(*command: str | Path) -> subprocess.CompletedProcess[str]:
    done = subprocess.run(command, capture_output=True, encoding="utf-8", check=False)
    if done.returncode != 0:
        raise RefusedError(" ".join(done.stderr.split())[-300:])
    return done


@dataclass(frozen=True)
class Bench:
    binary: Path
    checker: Path
    seeds: Sequence[int]
    generations: int | None

    def runs(self, case: Case) -> list[Run]:
        with tempfile.TemporaryDirectory() as scratch:
            folder = Path(scratch, "scenario")
            if isinstance(case.scenario, Path):
                folder = case.scenario
            else:
                execute(self.binary, *case.scenario, folder)
            result = Path(scratch, "result.json")
            return [self.run(case, folder, seed, result) for seed in self.seeds]

    def run(self, case: Case, folder: Path, seed: int, result: Path) -> Run:
        print(f"{case.name}, seed {seed}", file=sys.stderr)
        options = [*case.options, f"--seed={seed}", "--json"]
        if self.generations is not None:
            options.append(f"--generations={self.generations}")
        elif case.seconds is not None:
            options.append(f"--seconds={case.seconds}")
        meter = [sys.executable, "-S", "-c", METER]
        solved = execute(*meter, self.binary, "solve", folder, *options)
        seconds, peak = map(float, solved.stderr.splitlines()[-1].split())
        result.write_text(solved.stdout, encoding="utf-8")
        execute(sys.executable, self.checker, folder, result)
        return Run(front_of(solved.stdout), seconds, peak / RSS_UNITS_PER_MB)


def print_row(*cells: str) -> None:
    print("|", " | ".join(cells), "|", flush=True)


def report(bench: Bench, case: Case) -> bool:
    """Prints the case's rows, and says whether it met every target."""
    name = case.name.partition("/")[2]
    try:
        runs = bench.runs(case)
    except RefusedError as fault:
        print_row(name, str(fault), "", "", "**failed**", "", "", "")
        return False
    effort = [
        f"{statistics.median(len(run.front) for run in runs):g}",
        f"{statistics.median(run.seconds for run in runs):.1f}",
        f"{max(run.megabytes for run in runs):.0f}",
    ]
    if not case.figures:
        print_row(name, "The checker accepts every result", "", "", "met", *effort)
    all_met = True
    for figure in case.figures:
        values = [figure.measure(run) for run in runs]
        median = statistics.median(values)
        shown = f"{median:z.5g}" if abs(median) >= 1 else f"{median:z.3f}"
        if len(values) > 1:
            shown += f" ({min(values):z.2f} to {max(values):z.2f})"
        verdict = "met" if figure.is_met(median) else "**missed**"
        target = figure.target()
        print_row(name, figure.title, shown, target, verdict if target else "", *effort)
        all_met &= figure.is_met(median)
        name, effort = "", ["", "", ""]
    return all_met


def seed_range(text: str) -> range:
    first, _, last = text.partition("-")
    seeds = range(int(first), int(last or first) + 1)
    if not seeds:
        raise ValueError(text)
    return seeds


def main() -> int:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("binary", type=Path, help="the freightfront command")
    parser.add_argument("--cases", nargs="+", default=["*"], metavar="PATTERN")
    parser.add_argument("--seeds", type=seed_range, default="1-5", metavar="FROM-TO")
    parser.add_argument(
        "--generations", type=int, help="in place of every budget, for a quick try"
    )
    parser.add_argument("--list", action="store_true", help="only name the cases")
    args = parser.parse_args()
    shared = Path(os.environ.get("FREIGHTFRONT_SHARED", ""))
    checker = shared / "tools/check_plans.py"
    if not checker.is_file():
        parser.error("set FREIGHTFRONT_SHARED to the folder with tools/ and reference/")

    known = [*auto_cases(shared), *routing_cases(shared), *large_cases()]
    known += paper_cases(shared)
    for pattern in args.cases:
        if not any(fnmatch(case.name, pattern) for case in known):
            parser.error(f"no case matches {pattern}; --list names them")
    cases = [
        case for case in known if any(map(partial(fnmatch, case.name), args.cases))
    ]
    if args.list:
        print(*(case.name for case in cases), sep="\n")
        return 0
    if not args.binary.is_file():
        parser.error(f"{args.binary} is not there; run cargo build --release")

    bench = Bench(args.binary.resolve(), checker, args.seeds, args.generations)
    headings = ["Case", "Figure", "Median", "Target", "", "Plans", "CPU s", "Peak MB"]
    verdicts = []
    for group, members in groupby(cases, lambda case: case.name.partition("/")[0]):
        print(f"\n### {group}\n")
        print_row(*headings)
        print_row(*["---"] * len(headings))
        verdicts += [report(bench, case) for case in members]
    return 0 if all(verdicts) else 1


if __name__ == "__main__":
    sys.exit(main())
