"""Cuts the page and the solver into a first part and parts that load on demand, and shrinks each.

Trunk cannot split a program, so this replaces its two with ones made from the same build.
"""

import os
import re
import subprocess
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from tempfile import TemporaryDirectory

# Each program's Cargo profile, and wasm-opt's level for it.
PROGRAMS = {"app": ("page", "-Oz"), "worker": ("release", "-O2")}
# What rustc uses by default, and browsers have had since 2021.
FEATURES = ["bulk-memory", "multivalue", "nontrapping-float-to-int", "reference-types", "sign-ext"]


def run(*command: str | Path) -> None:
    subprocess.run(command, check=True)


def replace(pattern: str, replacement: str, script: str) -> str:
    changed, count = re.subn(pattern, replacement, script)
    if not count:
        raise SystemExit(f"error: the generated script has no {pattern}")
    return changed


def split(program: str, site: Path) -> None:
    profile, level = PROGRAMS[program]
    built = Path(os.environ["CARGO_TARGET_DIR"], "wasm32-unknown-unknown", profile, f"{program}.wasm")
    with TemporaryDirectory() as folder:
        scratch = Path(folder)
        whole = scratch / f"{program}.wasm"
        run("wasm-split-cli", built, scratch, "--out-name", program)
        run("wasm-bindgen", whole, "--target=web", "--keep-lld-exports", "--no-typescript", "--out-dir", scratch)
        whole.unlink()

        # The parts take the program's name, since both programs' parts share a folder.
        for part in scratch.glob("*.wasm"):
            name = part.name if part.stem == f"{program}_bg" else f"{program}-{part.name}"
            features = [f"--enable-{feature}" for feature in FEATURES]
            run("wasm-opt", part, level, *features, "--strip-debug", "--strip-producers", "-o", site / name)

        glue = (scratch / f"{program}.js").read_text(encoding="utf-8")
        glue = replace(r'from "\./__wasm_split\.js"', f'from "./{program}-parts.js"', glue)
        (site / f"{program}.js").write_text(glue, encoding="utf-8")

        loader = (scratch / "__wasm_split.js").read_text(encoding="utf-8")
        loader = replace(r'"\./(\w+\.wasm)"', rf'"./{program}-\1"', loader)
        # Streaming fails on a host that does not know the media type of wasm.
        loader = replace(r"instantiateStreaming\(src,", "instantiate(await (await src).arrayBuffer(),", loader)
        (site / f"{program}-parts.js").write_text(loader, encoding="utf-8")


def split_all(site: Path) -> None:
    with ThreadPoolExecutor() as pool:
        for job in [pool.submit(split, program, site) for program in PROGRAMS]:
            job.result()


if __name__ == "__main__":
    split_all(Path(os.environ["TRUNK_STAGING_DIR"]))
