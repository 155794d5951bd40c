"""Runs a shell script while a server on the loopback address offers some ontologies.

The script finds the server at $BASE, and a line for each request in the file `requests`.
"""

import gzip
import os
import subprocess
import sys
import threading
from contextlib import suppress
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from urllib.parse import urlsplit

finished = threading.Event()


def ontology(name: str, body: str) -> str:
    return f"Prefix(:=<urn:t#>) Ontology(<urn:t:{name}> {body})\n"


class Handler(BaseHTTPRequestHandler):
    def do_GET(self) -> None:
        with Path("requests").open("a") as log:
            print(self.path, file=log)
        path, base = urlsplit(self.path).path, f"http://{self.headers['Host']}"
        turtle = "<urn:t:b> a owl:Ontology ; owl:imports <c.ofn> . <urn:t#B> rdfs:subClassOf <urn:t#C> ."
        redirects = {"/b": "/v2/b", "/loop": "/loop", "/local": Path("secret.ofn").absolute().as_uri()}
        documents = {
            "/a.owl": ontology("a", f"Import(<{base}/b#>) SubClassOf(:A :B)"),
            "/v2/b": turtle if "text/turtle" in self.headers["Accept"] else "<html></html>",
            "/v2/c.ofn": ontology("c", f"Import(<{base}/a.owl>) SubClassOf(:C :D)"),
            "/page": "<html><title>Moved</title></html>",
            "/nosy": ontology("nosy", f"Import(<{redirects['/local']}>)"),
        }
        if path in redirects:
            self.answer(303, b"", {"Location": redirects[path]})
        elif path in ("/cut", "/slow"):
            self.answer(200, b"<urn:t:a> a owl:Class .\n", {"Content-Length": "1000"})
            finished.wait(None if path == "/slow" else 0)
        elif path == "/large":
            packed = gzip.compress(ontology("large", " " * 2_000_000).encode())
            self.answer(200, packed, {"Content-Encoding": "gzip"})
        elif path in documents or "escape" in self.path:
            self.answer(200, documents.get(path, ontology("other", "")).encode(), {})
        else:
            self.answer(404, b"", {})

    def answer(self, status: int, body: bytes, headers: dict[str, str]) -> None:
        with suppress(ConnectionError):
            self.send_response(status)
            for name, value in ({"Content-Length": str(len(body))} | headers).items():
                self.send_header(name, value)
            self.end_headers()
            self.wfile.write(body)

    def log_message(self, format: str, *args: object) -> None:
        """The standard error is the script's."""


def main() -> int:
    server = ThreadingHTTPServer(("127.0.0.1", 0), Handler)
    threading.Thread(target=server.serve_forever, daemon=True).start()
    environment = {name: value for name, value in os.environ.items() if not name.lower().endswith("_proxy")}
    environment["BASE"] = f"http://127.0.0.1:{server.server_port}"
    status = subprocess.call(["bash", sys.argv[1]], env=environment)
    finished.set()
    return status


if __name__ == "__main__":
    sys.exit(main())
