"""Writes tests/data/study-cases.json: what moocore and SciPy make of awkward inputs.

Run from the repository's root, with `pip install moocore scipy`.
"""

import json
import math
import random
from importlib import import_module
from importlib.metadata import version
from pathlib import Path

# Neither ships complete type information.
moocore = import_module("moocore")
numpy = import_module("numpy")
stats = import_module("scipy.stats")

Front = list[list[float]]
Case = dict[str, object]

REFERENCE = 1.1
rng = random.Random(2002)


def cloud(size: int, objectives: int, digits: int, reach: float = 1.0) -> Front:
    """Few digits make ties, and a reach past the reference point puts some beyond it."""
    return [[round(rng.uniform(0, reach), digits) for _ in range(objectives)] for _ in range(size)]


def sphere(size: int, objectives: int) -> Front:
    directions = cloud(size, objectives, 6)
    return [[round(part / math.hypot(*point), 4) for part in point] for point in directions]


def front_cases(objectives: int) -> list[Case]:
    fronts = {
        "one point": cloud(1, objectives, 3),
        "repeated points": sphere(4, objectives) * 3,
        "ties": cloud(30, objectives, 1),
        "non-dominated": sphere(40, objectives),
        "some beyond the reference point": cloud(25, objectives, 2, reach=1.6),
        "all on or beyond the reference point": [[REFERENCE] * objectives, [0.0] * (objectives - 1) + [2.0]],
        "below zero": [[round(part - 0.5, 4) for part in point] for point in sphere(10, objectives)],
    }
    cases: list[Case] = []
    for name, points in fronts.items():
        reference_front = sphere(12, objectives)
        cases.append(
            {
                "name": f"{name}, {objectives} objectives",
                "points": points,
                "reference_front": reference_front,
                "hv": moocore.hypervolume(points, ref=[REFERENCE] * objectives),
                "igd": moocore.igd(points, ref=reference_front),
            }
        )
    return cases


def sample(size: int, centre: float, digits: int) -> list[float]:
    return [round(rng.gauss(centre, 1), digits) for _ in range(size)]


def sample_cases() -> list[Case]:
    pairs = {
        "one value each": ([1.0], [2.0]),
        "exact": (sample(5, 0, 5), sample(7, 1, 5)),
        "exact, wholly separate": (sample(8, 0, 5), sample(8, 20, 5)),
        "exact, one sample large": (sample(40, 1, 5), sample(6, 0, 5)),
        "too large to be exact": (sample(9, 0, 5), sample(10, 1, 5)),
        "small with ties": ([1.0, 2.0, 2.0, 3.0], [2.0, 3.0, 3.0, 4.0, 5.0]),
        "large with ties": (sample(30, 0, 0), sample(30, 0.7, 0)),
        "far apart": (sample(30, 9, 3), sample(30, 0, 3)),
        "the same sample": ([1.0, 2.0, 3.0], [3.0, 1.0, 2.0]),
        "each one repeated value": ([1.0] * 10, [0.0] * 10),
    }
    cases: list[Case] = []
    for name, (first, second) in pairs.items():
        test = stats.mannwhitneyu(first, second)
        cases.append(
            {
                "name": name,
                "first": first,
                "second": second,
                "u": float(test.statistic),
                "p": float(test.pvalue),
                "quartiles": numpy.quantile(first, [0.25, 0.5, 0.75]).tolist(),
            }
        )
    return cases


def lines(cases: list[Case]) -> str:
    return ",\n".join(json.dumps(case, separators=(",", ":")) for case in cases)


if __name__ == "__main__":
    source = f"moocore {version('moocore')}, SciPy {version('scipy')}"
    fronts, samples = lines(front_cases(2) + front_cases(3)), lines(sample_cases())
    Path("tests/data/study-cases.json").write_text(
        f'{{"source":"{source}",\n"fronts":[\n{fronts}],\n"samples":[\n{samples}]}}\n'
    )
