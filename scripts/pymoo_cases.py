"""Writes what pymoo gives on the textbook problems, for tests/textbook.rs.

Run it with pymoo installed. It takes about twenty minutes.
"""

import json
from functools import partial
from importlib import import_module
from pathlib import Path
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

# pymoo has no type information, so its modules are taken as untyped values.
pymoo = import_module("pymoo")
NSGA2 = import_module("pymoo.algorithms.moo.nsga2").NSGA2
NSGA3 = import_module("pymoo.algorithms.moo.nsga3").NSGA3
SPEA2 = import_module("pymoo.algorithms.moo.spea2").SPEA2
MOEAD = import_module("pymoo.algorithms.moo.moead").MOEAD
IGD = import_module("pymoo.indicators.igd").IGD
minimize = import_module("pymoo.optimize").minimize
get_problem = import_module("pymoo.problems").get_problem
FunctionalProblem = import_module("pymoo.problems.functional").FunctionalProblem
directions = import_module("pymoo.util.ref_dirs").get_reference_directions

Points: TypeAlias = NDArray[np.float64]

NAMES = [
    "schaffer",
    "zdt1",
    "zdt2",
    "zdt3",
    "zdt4",
    "zdt6",
    "kursawe",
    "dtlz2",
    "bnh",
    "tnk",
]
CASES = Path(__file__).parents[1] / "tests/data/pymoo-cases.json"
RIVALS = CASES.with_name("pymoo-rivals.json")
SAMPLES = 5
SEEDS = range(1, 11)
FRONT_POINTS = 100


def problem_named(name: str) -> Any:
    if name == "schaffer":  # pymoo lacks it.
        parabolas = [lambda x: x[0] ** 2, lambda x: (x[0] - 2) ** 2]
        return FunctionalProblem(1, parabolas, xl=-10.0, xu=10.0)
    return get_problem(name)


def front_of_grid(problem: Any, axes: list[Points]) -> Points:
    """The best feasible points of a grid over the variables, spaced along the front."""
    grid = np.stack(np.meshgrid(*axes), axis=-1).reshape(-1, len(axes))
    points, constraints = problem.evaluate(grid, return_values_of=["F", "G"])
    points = points[(constraints <= 0).all(axis=1)]
    points = points[np.lexsort((points[:, 1], points[:, 0]))]
    best_before = np.minimum.accumulate(np.append(np.inf, points[:-1, 1]))
    front = points[points[:, 1] < best_before]
    steps = np.linalg.norm(np.diff(front, axis=0) / np.ptp(front, axis=0), axis=1)
    along = np.append(0, np.cumsum(np.minimum(steps, 0.02)))
    chosen = np.searchsorted(along, np.linspace(0, along[-1], FRONT_POINTS))
    return np.asarray(front[chosen])


def true_front(name: str, problem: Any) -> Points:
    """pymoo's own where it has a formula, else from a fine grid."""
    if name == "schaffer":
        return front_of_grid(problem, [np.linspace(0, 2, 2001)])
    if name == "kursawe":
        return front_of_grid(problem, [np.linspace(-1.6, 0, 161)] * 3)
    if name == "tnk":
        return front_of_grid(problem, [np.linspace(0.001, 1.1, 2000)] * 2)
    if name == "dtlz2":
        lattice = directions("das-dennis", 3, n_partitions=12)
        return np.asarray(problem.pareto_front(lattice))
    return np.asarray(problem.pareto_front())


def case(name: str) -> dict[str, object]:
    problem = problem_named(name)
    shares = np.random.default_rng(1).random((SAMPLES, problem.n_var))
    variables = (problem.xl + shares * (problem.xu - problem.xl)).round(3)
    objectives, constraints = problem.evaluate(variables, return_values_of=["F", "G"])
    front = true_front(name, problem).round(4)
    runs = (
        minimize(problem, NSGA2(pop_size=100), ("n_gen", 250), seed=seed)
        for seed in SEEDS
    )
    return {
        "name": name,
        "bounds": np.column_stack([problem.xl, problem.xu]).tolist(),
        "variables": variables.tolist(),
        "objectives": objectives.tolist(),
        "violations": np.maximum(constraints, 0).sum(axis=1).tolist(),
        "front": front.tolist(),
        "igd": [round(float(IGD(front)(run.F)), 6) for run in runs],
    }


def rival(algorithm: str, name: str) -> dict[str, object]:
    """With pymoo's defaults, on 25,000 evaluations."""
    problem = problem_named(name)
    lattice = directions(
        "das-dennis", problem.n_obj, n_partitions=99 if problem.n_obj == 2 else 12
    )
    make = {
        "nsga3": partial(NSGA3, lattice, pop_size=100),
        "spea2": partial(SPEA2, pop_size=100),
        "moead": partial(MOEAD, lattice),
    }[algorithm]
    # On the lattice itself, an algorithm that aims at it would score nearly 0.
    finer = directions("das-dennis", 3, n_partitions=31)
    front = problem.pareto_front(finer if problem.n_obj == 3 else 500)
    runs = (minimize(problem, make(), ("n_eval", 25_000), seed=seed) for seed in SEEDS)
    igd = [round(float(IGD(front)(run.F)), 6) for run in runs]
    return {"algorithm": algorithm, "name": name, "igd": igd}


def write(path: Path, cases: list[dict[str, object]]) -> None:
    lines = ",\n".join(json.dumps(case, separators=(",", ":")) for case in cases)
    path.write_text(f'{{"pymoo":"{pymoo.__version__}","cases":[\n{lines}\n]}}\n')


def write_rivals() -> None:
    algorithms, names = ["nsga3", "spea2", "moead"], ["zdt1", "zdt2", "dtlz2"]
    write(RIVALS, [rival(one, name) for one in algorithms for name in names])


def main() -> None:
    write(CASES, [case(name) for name in NAMES])
    write_rivals()


if __name__ == "__main__":
    main()
