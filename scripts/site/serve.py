"""Serves the folder that it lies in, on this machine: python serve.py [PORT].

`python -m http.server` takes file types from the Windows registry, which often calls
scripts plain text. A browser then refuses to run them.
"""

import sys
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path

TYPES = {
    ".css": "text/css",
    ".html": "text/html",
    ".js": "text/javascript",
    ".svg": "image/svg+xml",
    ".wasm": "application/wasm",
}


def main() -> None:
    SimpleHTTPRequestHandler.extensions_map.update(TYPES)
    handler = partial(SimpleHTTPRequestHandler, directory=str(Path(__file__).parent))
    port = int(sys.argv[1]) if len(sys.argv) > 1 else 8000
    with ThreadingHTTPServer(("127.0.0.1", port), handler) as server:
        address = f"http://localhost:{server.server_port}/"
        print(f"Freightfront is at {address} (Ctrl-C stops it)", flush=True)
        try:
            server.serve_forever()
        except KeyboardInterrupt:
            pass


if __name__ == "__main__":
    main()
