"""Measures how far the recommended plan moves from seed to seed.

    python3 benches/steadiness.py target/release/freightfront INPUT...

A move is the winners' spread in an objective, as a share of that objective's mean range
over the seeds' fronts. Prints a Markdown table of each input's largest.
"""

import argparse
import json
import resource
import statistics
import subprocess
from pathlib import Path

Front = list[dict[str, float]]
"""Each plan's objectives, in rank order."""


def solve(binary: Path, scenario: str, seed: int) -> Front:
    command = [str(binary), "solve", scenario, f"--seed={seed}", "--json"]
    result = subprocess.run(command, check=True, capture_output=True).stdout
    return [plan["objectives"] for plan in json.loads(result)["plans"]]


def spread(values: list[float]) -> float:
    return max(values) - min(values)


def move(fronts: list[Front], objective: str) -> float:
    ranges = [spread([plan[objective] for plan in front]) for front in fronts]
    winners = [front[0][objective] for front in fronts]
    return spread(winners) / (statistics.mean(ranges) or 1)


def children_seconds() -> float:
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    return usage.ru_utime + usage.ru_stime


def main() -> None:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("binary", type=Path, help="a release build of freightfront")
    parser.add_argument("inputs", nargs="+")
    parser.add_argument("--seeds", type=int, default=8)
    options = parser.parse_args()
    print("| Input | The winner moves | CPU seconds a run |\n|---|--:|--:|")
    for scenario in options.inputs:
        before, seeds = children_seconds(), range(1, options.seeds + 1)
        fronts = [solve(options.binary.resolve(), scenario, seed) for seed in seeds]
        largest = max(move(fronts, objective) for objective in fronts[0][0])
        seconds = (children_seconds() - before) / options.seeds
        print(f"| {Path(scenario).name} | {largest:.1%} | {seconds:.1f} |", flush=True)


if __name__ == "__main__":
    main()
