"""Rebuilds public/earth.bin, the land, lakes and rivers behind the page's maps.

    python3 scripts/earth.py FOLDER

FOLDER holds Natural Earth's 1:10m physical shapefiles (public domain, naturalearthdata.com), such as
share/cartopy/shapefiles/natural_earth/physical in conda-forge's cartopy_offlinedata 0.25.0. It needs pyshp and shapely.
`src/charts/earth.rs` describes the format.
"""

from __future__ import annotations

import sys
import zlib
from collections.abc import Iterator
from enum import IntEnum
from itertools import pairwise
from pathlib import Path

import shapefile
from shapely import LineString

Point = tuple[float, float]

STEPS_PER_DEGREE = 64
# In degrees: how far a line may stray from Natural Earth's, and the extent below which a shape is left out.
TOLERANCE = {"land": 0.024, "lakes": 0.03, "rivers_lake_centerlines": 0.05}
SMALLEST = {"land": 0.1, "lakes": 0.25, "rivers_lake_centerlines": 0.1}
# Few deliveries go beyond these latitudes, whose coasts would take a third of the file.
PEOPLED = (-47.0, 64.0)
COARSER = 8


class Cover(IntEnum):
    LAND = 0
    WATER = 1
    RIVER = 2


def parts(path: Path) -> Iterator[list[Point]]:
    for shape in shapefile.Reader(path).iterShapes():
        points = [(point[0], point[1]) for point in shape.points]
        for start, end in zip(shape.parts, [*shape.parts[1:], len(points)]):
            yield points[start:end]


def is_peopled(point: Point) -> bool:
    return PEOPLED[0] <= point[1] <= PEOPLED[1]


def simplified(points: list[Point], tolerance: float) -> list[Point]:
    """Each stretch takes the tolerance of its latitude."""
    kept, start = points[:1], 0
    for end in range(1, len(points)):
        if end == len(points) - 1 or is_peopled(points[end]) != is_peopled(points[start]):
            allowed = tolerance * (1 if is_peopled(points[start]) else COARSER)
            stretch = LineString(points[start : end + 1]).simplify(allowed, preserve_topology=False)
            kept += [(lon, lat) for lon, lat in stretch.coords[1:]]
            start = end
    return kept


def extent(points: list[Point]) -> float:
    return max(max(axis) - min(axis) for axis in ([lon for lon, _ in points], [lat for _, lat in points]))


def cover(layer: str, points: list[Point]) -> Cover:
    if layer.startswith("rivers"):
        return Cover.RIVER
    # A shapefile's holes run anticlockwise: a sea in the land, or an island in a lake.
    is_hole = sum(a[0] * b[1] - b[0] * a[1] for a, b in pairwise(points)) > 0
    return Cover.LAND if (layer == "land") != is_hole else Cover.WATER


def varint(number: int) -> bytes:
    return bytes([number]) if number < 128 else bytes([number & 127 | 128]) + varint(number >> 7)


def encoded(folder: Path) -> bytes:
    out, last = bytearray(), [0, 0]
    for layer in ["land", "rivers_lake_centerlines", "lakes"]:
        for whole in parts(folder / f"ne_10m_{layer}.shp"):
            if len(whole) < 2 or extent(whole) < SMALLEST[layer] * (1 if is_peopled(whole[0]) else COARSER):
                continue
            kind, points = cover(layer, whole), simplified(whole, TOLERANCE[layer])
            if kind != Cover.RIVER and len(points) < 4:
                continue
            out += varint(kind) + varint(len(points))
            for point in points:
                steps = [round(degrees * STEPS_PER_DEGREE) for degrees in point]
                for change in (now - before for now, before in zip(steps, last)):
                    out += varint(2 * change if change >= 0 else -2 * change - 1)
                last = steps
    return bytes(out)


if __name__ == "__main__":
    if len(sys.argv) != 2:
        raise SystemExit(__doc__)
    Path(__file__).parent.parent.joinpath("public/earth.bin").write_bytes(zlib.compress(encoded(Path(sys.argv[1])), 9))
