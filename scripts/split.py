"""Cuts the page and the solver into a first part and parts that load on demand, and shrinks all the wasm.

Trunk cannot split a program, so this replaces its two with ones made from the same build.
"""

from __future__ import annotations

import hashlib
import os
import re
import subprocess
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from tempfile import TemporaryDirectory

PROFILES = {"app": "page", "worker": "solver"}
# What rustc uses by default, and the SIMD that scripts/tools.sh asks for.
FEATURES = ["bulk-memory", "multivalue", "nontrapping-float-to-int", "reference-types", "sign-ext", "simd"]
# Higher levels take twice as long and gzip no smaller. Ordered by name, a generic function's copies gzip together.
PASSES = ["-O1", "--reorder-functions-by-name", "--strip-debug", "--strip-producers"]


def run(*command: str | Path) -> None:
    subprocess.run(command, check=True)


def shrink(source: Path, target: Path) -> None:
    run("wasm-opt", source, *(f"--enable-{feature}" for feature in FEATURES), *PASSES, "-o", target)


def replace(pattern: str, replacement: str, script: str) -> str:
    changed, count = re.subn(pattern, replacement, script)
    if not count:
        raise SystemExit(f"error: the generated script has no {pattern}")
    return changed


def split(program: str, site: Path) -> None:
    built = Path(os.environ["CARGO_TARGET_DIR"], "wasm32-unknown-unknown", PROFILES[program], f"{program}.wasm")
    # A part fits only the build it was cut from. Named so, a tab left open cannot fetch a newer site's.
    prefix = f"{program}-{hashlib.sha256(built.read_bytes()).hexdigest()[:8]}"
    with TemporaryDirectory() as folder:
        scratch = Path(folder)
        whole = scratch / f"{program}.wasm"
        run("wasm-split-cli", built, scratch, "--out-name", program)
        run("wasm-bindgen", whole, "--target=web", "--keep-lld-exports", "--no-typescript", "--out-dir", scratch)
        whole.unlink()

        for part in scratch.glob("*.wasm"):
            shrink(part, site / (part.name if part.stem == f"{program}_bg" else f"{prefix}-{part.name}"))

        glue = (scratch / f"{program}.js").read_text(encoding="utf-8")
        glue = replace(r'from "\./__wasm_split\.js"', f'from "./{program}-parts.js"', glue)
        (site / f"{program}.js").write_text(glue, encoding="utf-8")

        loader = (scratch / "__wasm_split.js").read_text(encoding="utf-8")
        loader = replace(r'"\./(\w+\.wasm)"', rf'"./{prefix}-\1"', loader)
        # Streaming fails on a host that does not know the media type of wasm.
        loader = replace(r"instantiateStreaming\(src,", "instantiate(await (await src).arrayBuffer(),", loader)
        (site / f"{program}-parts.js").write_text(loader, encoding="utf-8")


def split_all(site: Path) -> None:
    with ThreadPoolExecutor() as pool:
        for job in [pool.submit(split, program, site) for program in PROFILES]:
            job.result()


if __name__ == "__main__":
    split_all(Path(os.environ["TRUNK_STAGING_DIR"]))
