"""Names a built site by its contents, so that no cache ever mixes two builds. Trunk runs this after a build."""

import base64
import hashlib
import json
import os
import re
from pathlib import Path


def integrity(path: Path) -> str:
    return "sha256-" + base64.b64encode(hashlib.sha256(path.read_bytes()).digest()).decode()


def version_imports(script: Path, build: str) -> None:
    named = r'((?:from |URL\()"\./[\w-]+\.(?:js|wasm))(\?v=\w+)?"'
    script.write_text(re.sub(named, rf'\1?v={build}"', script.read_text(encoding="utf-8")), encoding="utf-8")


def stamp(site: Path) -> None:
    page, keeper = site / "index.html", site / "service-worker.js"
    # Hosts and uploads drop files such as .DS_Store, and one missing file would fail the whole install.
    visible = (path for path in site.rglob("*") if not any(part.startswith(".") for part in path.relative_to(site).parts))
    files = sorted(path for path in visible if path.is_file() and path != keeper)
    build = hashlib.sha256("".join(map(integrity, files)).encode()).hexdigest()[:12]

    html = re.sub(r'\.(css|js)(\?v=\w+)?"', rf'.\1?v={build}"', page.read_text(encoding="utf-8"))
    page.write_text(html, encoding="utf-8")
    for script in site.glob("*-parts.js"):
        version_imports(script, build)
        version_imports(script.with_name(script.name.replace("-parts", "")), build)

    hashes = {path.relative_to(site).as_posix(): integrity(path) for path in files}
    text = keeper.read_text(encoding="utf-8")
    text = re.sub(r"const BUILD = .*", f'const BUILD = "{build}";', text)
    text = re.sub(r"const FILES = .*", f"const FILES = {json.dumps(hashes)};", text)
    keeper.write_text(text, encoding="utf-8")


if __name__ == "__main__":
    stamp(Path(os.environ["TRUNK_STAGING_DIR"]))
