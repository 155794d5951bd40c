"""Models, and how a notebook draws them."""

import shutil
import subprocess
from html import escape

from starframe import _native
from starframe._calls import Turns

# A graph that takes Graphviz longer is too large to read in a notebook anyway.
_LAYOUT_SECONDS = 10


class Model:
    """The finite description of a possibly infinite model. `str()` tells it in plain words."""

    def __init__(self, native: _native.Model) -> None:
        self._native = native
        self._turns = Turns()

    def to_json(self) -> str:
        """What `Reasoner.verify` and `starframe verify` check."""
        with self._turns.take():
            return self._native.json()

    def to_dot(self) -> str:
        """A graph for Graphviz."""
        with self._turns.take():
            return self._native.graphviz()

    def __str__(self) -> str:
        with self._turns.take():
            return self._native.text()

    def _repr_mimebundle_(self, include: object = None, exclude: object = None) -> dict[str, str]:
        text = str(self)
        drawing = self._draw()
        if drawing is not None:
            return {"text/plain": text, "image/svg+xml": drawing}
        why = "It is too large to draw." if shutil.which("dot") else "Install Graphviz to have it drawn."
        return {"text/plain": text, "text/html": f"<pre>{escape(text)}</pre><p>{why}</p>"}

    def _draw(self) -> str | None:
        try:
            return subprocess.run(
                ["dot", "-Tsvg"],
                input=self.to_dot(),
                capture_output=True,
                encoding="utf-8",
                timeout=_LAYOUT_SECONDS,
                check=True,
            ).stdout
        except (OSError, subprocess.SubprocessError):
            return None
