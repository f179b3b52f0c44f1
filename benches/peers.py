"""Times NSGA-II on ZDT1 (30 variables, 250 generations) beside pygmo's and pymoo's.

    python3 benches/peers.py target/release/freightfront

Needs pygmo and pymoo from PyPI; the Chromium rows need the built site and Node.
Each figure is a median of wall times. Ours is the whole process, from start to JSON;
a peer's is its search alone. Prints a Markdown table.
"""

import argparse
import json
import statistics
import subprocess
import time
from collections.abc import Callable
from functools import partial
from importlib import import_module
from pathlib import Path

GENERATIONS = 250
VARIABLES = 30
CROSSOVER = 0.9
DISTRIBUTION_INDEX = 20
WORKER = Path(__file__).with_name("worker.mjs")

Search = Callable[[], object]
"""One run, with its imports and set-up already done."""


def freightfront(binary: Path, population: int, seed: int) -> Search:
    options = {"population": population, "generations": GENERATIONS, "seed": seed}
    command = [str(binary), "solve", "zdt1", "--algorithm=nsga2", "--json"]
    command += [f"--{name}={value}" for name, value in options.items()]
    return partial(subprocess.run, command, check=True, capture_output=True)


def pygmo(population: int, seed: int) -> Search:
    library = import_module("pygmo")
    nsga2 = library.nsga2(
        gen=GENERATIONS,
        cr=CROSSOVER,
        eta_c=DISTRIBUTION_INDEX,
        m=1 / VARIABLES,
        eta_m=DISTRIBUTION_INDEX,
        seed=seed,
    )
    first = library.population(library.zdt(1, VARIABLES), population, seed=seed)
    return partial(library.algorithm(nsga2).evolve, first)


def pymoo(population: int, seed: int) -> Search:
    problem = import_module("pymoo.problems").get_problem("zdt1", n_var=VARIABLES)
    nsga2 = import_module("pymoo.algorithms.moo.nsga2").NSGA2(pop_size=population)
    minimize = import_module("pymoo.optimize").minimize
    return partial(minimize, problem, nsga2, ("n_gen", GENERATIONS), seed=seed)


def seconds(search: Search) -> float:
    start = time.perf_counter()
    search()
    return time.perf_counter() - start


def chromium_seconds(population: int) -> float:
    settings = {"algorithm": "nsga2", "population": population, "generations": GENERATIONS}
    command = ["node", str(WORKER), "9", "zdt1", json.dumps(settings)]
    return float(subprocess.run(command, check=True, stdout=subprocess.PIPE).stdout)


def arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("binary", type=Path, help="a release build of freightfront")
    parser.add_argument("--populations", type=int, nargs="+", default=[100, 1000])
    parser.add_argument("--seeds", type=int, default=5, help="runs for each median")
    parser.add_argument("--skip", nargs="+", choices=["pymoo", "chromium"], default=[])
    options = parser.parse_args()
    if not options.binary.is_file():
        parser.error(f"{options.binary} is not a file: run cargo build --release")
    if options.seeds < 1:
        parser.error("--seeds must be at least 1")
    return options


def main() -> None:
    options = arguments()
    solvers: dict[str, Callable[[int, int], Search]] = {
        "Freightfront": partial(freightfront, options.binary.resolve()),
        "pygmo": pygmo,
    }
    if "pymoo" not in options.skip:
        solvers["pymoo"] = pymoo
    print("| Population | Solver | Seconds | Times as fast as pygmo |")
    print("|--:|---|--:|--:|")
    for population in options.populations:
        times: dict[str, list[float]] = {name: [] for name in solvers}
        # The solvers take turns, so that a busy spell slows them all alike.
        for seed in range(1, options.seeds + 1):
            for name, prepare in solvers.items():
                times[name].append(seconds(prepare(population, seed)))
        medians = {name: statistics.median(taken) for name, taken in times.items()}
        if "chromium" not in options.skip:
            medians["Freightfront in Chromium"] = chromium_seconds(population)
        for name, median in medians.items():
            speed = medians["pygmo"] / median
            print(
                f"| {population:,} | {name} | {median:.3f} | {speed:.2f} |", flush=True
            )


if __name__ == "__main__":
    main()
