"""Writes tests/data/study-cases.json: what moocore, SciPy and pymcdm make of awkward inputs.

Run from the repository's root, with `pip install moocore scipy pymcdm`.
"""

import json
import math
import random
from importlib import import_module
from importlib.metadata import version
from pathlib import Path

# None ships complete type information.
moocore = import_module("moocore")
numpy = import_module("numpy")
pymcdm = import_module("pymcdm")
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


def block_cases() -> list[Case]:
    """Instances, algorithms and digits. Few digits make ties."""
    cases: list[Case] = []
    for shape in [(3, 3, 5), (27, 6, 5), (12, 4, 0), (8, 5, 0), (2, 9, 1)]:
        instances, algorithms, digits = shape
        columns = [sample(instances, at / 3, digits) for at in range(algorithms)]
        test, blocks = stats.friedmanchisquare(*columns), numpy.transpose(columns)
        cases.append(
            {
                "blocks": blocks.tolist(),
                "mean_ranks": stats.rankdata(blocks, axis=1).mean(axis=0).tolist(),
                "statistic": float(test.statistic),
                "p": float(test.pvalue),
            }
        )
    return cases


def table_cases() -> list[Case]:
    topsis = pymcdm.methods.TOPSIS(pymcdm.normalizations.vector_normalization)
    cases: list[Case] = []
    for size, criteria in [(3, 2), (6, 4), (30, 8)]:
        rows = [[10 + part for part in row] for row in cloud(size, criteria, 1, 90)]
        maximised = [at % 3 == 1 for at in range(criteria)]
        weights = numpy.array([rng.randint(1, 9) for _ in range(criteria)])
        types = numpy.where(maximised, 1, -1)
        closeness = topsis(numpy.array(rows), weights / weights.sum(), types)
        cases.append(
            {
                "rows": rows,
                "maximised": maximised,
                "weights": weights.tolist(),
                "closeness": closeness.tolist(),
            }
        )
    return cases


def lines(cases: list[Case]) -> str:
    return ",\n".join(json.dumps(case, separators=(",", ":")) for case in cases)


if __name__ == "__main__":
    source = ", ".join(f"{name} {version(name)}" for name in ["moocore", "scipy", "pymcdm"])
    parts = {
        "fronts": front_cases(2) + front_cases(3),
        "samples": sample_cases(),
        "blocks": block_cases(),
        "tables": table_cases(),
    }
    body = ",\n".join(f'"{name}":[\n{lines(cases)}]' for name, cases in parts.items())
    Path("tests/data/study-cases.json").write_text(f'{{"source":"{source}",\n{body}}}\n')
