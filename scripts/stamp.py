"""Names a built site by its contents, so that no cache ever mixes two builds. Trunk runs this after a build."""

import base64
import hashlib
import json
import os
import re
from pathlib import Path


def integrity(path: Path) -> str:
    return "sha256-" + base64.b64encode(hashlib.sha256(path.read_bytes()).digest()).decode()


def stamp(site: Path) -> None:
    page, keeper = site / "index.html", site / "service-worker.js"
    files = sorted(path for path in site.rglob("*") if path.is_file() and path != keeper)
    build = hashlib.sha256("".join(map(integrity, files)).encode()).hexdigest()[:12]

    html = re.sub(r'\.(css|js)(\?v=\w+)?"', rf'.\1?v={build}"', page.read_text(encoding="utf-8"))
    page.write_text(html, encoding="utf-8")

    hashes = {path.relative_to(site).as_posix(): integrity(path) for path in files}
    script = keeper.read_text(encoding="utf-8")
    script = re.sub(r"const BUILD = .*", f'const BUILD = "{build}";', script)
    script = re.sub(r"const FILES = .*", f"const FILES = {json.dumps(hashes)};", script)
    keeper.write_text(script, encoding="utf-8")


if __name__ == "__main__":
    stamp(Path(os.environ["TRUNK_STAGING_DIR"]))
