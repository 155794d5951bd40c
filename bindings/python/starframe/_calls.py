"""What ontologies and reasoners share: the turns that threads take, and the checks of arguments."""

import atexit
import enum
import math
import sys
import threading
import warnings
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from types import FrameType
from typing import TypeAlias, TypeVar

from starframe import _native
from starframe.errors import InputWarning
from starframe.results import Entity

Name: TypeAlias = Entity | str
"""An entity, an IRI, a prefixed name, or a local name or label that is unique."""
Progress: TypeAlias = Callable[[str, int, int], object]

# A cancelled call ends well within this, unless its progress function is stuck.
_CLOSING_SECONDS = 5

_Choice = TypeVar("_Choice", bound=enum.Enum)


def _new_call(
    timeout: float | None = None, max_memory: int | None = None, progress: Progress | None = None
) -> _native.Call:
    if timeout is not None and not timeout > 0:
        raise ValueError(f"timeout must be a positive number of seconds, not {timeout!r}")
    if max_memory is not None and max_memory <= 0:
        raise ValueError(f"max_memory must be a positive number of megabytes, not {max_memory!r}")
    return _native.Call(None if timeout == math.inf else timeout, max_memory, progress)


class Turns:
    """Lets one call at a time use a native object, which the GIL does not protect."""

    def __init__(self, take_warnings: Callable[[], Iterable[str]] = tuple) -> None:
        self._take_warnings = take_warnings
        self._lock = threading.RLock()
        self._running: _native.Call | None = None

    @contextmanager
    def take(
        self, timeout: float | None = None, max_memory: int | None = None, progress: Progress | None = None
    ) -> Iterator[_native.Call]:
        with self._lock:
            if self._running is not None:
                raise RuntimeError(
                    "a progress function or a signal handler cannot use the object that is busy"
                )
            try:
                self._running = _new_call(timeout, max_memory, progress)
                _busy.add(self)
                _leave_if_python_ends()
                yield self._running
            finally:
                _busy.discard(self)
                self._running = None
                _leave_if_python_ends()
        for message in self._take_warnings():
            warn(message)

    def interrupt(self) -> None:
        running = self._running
        if running is not None:
            running.cancel()

    def end_call(self) -> None:
        """Interrupts the running call, and waits for it."""
        self.interrupt()
        if self._lock.acquire(timeout=_CLOSING_SECONDS):
            self._lock.release()


_busy: set[Turns] = set()
_ending_thread: int | None = None


@atexit.register
def _end_calls() -> None:
    """Python kills daemon threads in a way that aborts the process if one is inside C++."""
    global _ending_thread
    # A call is either busy by now, or will see this.
    _ending_thread = threading.get_ident()
    for turns in list(_busy):
        turns.end_call()


def _leave_if_python_ends() -> None:
    """SystemExit ends a thread without a word."""
    if _ending_thread not in (None, threading.get_ident()):
        raise SystemExit


def warn(message: str) -> None:
    """Names the first line outside the package as the place of the warning."""
    frame: FrameType | None = sys._getframe()
    level = 1
    while frame is not None and frame.f_globals.get("__name__", "").split(".")[0] in (
        "starframe",
        "contextlib",
    ):
        frame = frame.f_back
        level += 1
    warnings.warn(message, InputWarning, stacklevel=level)


def text_of(name: Name) -> str:
    if isinstance(name, Entity):
        return f"ObjectInverseOf(<{name.iri}>)" if name.inverse else f"<{name.iri}>"
    if not isinstance(name, str):
        raise TypeError(f"expected a name or an Entity, not {type(name).__name__}")
    rdflib = sys.modules.get("rdflib")
    return f"<{name}>" if rdflib is not None and isinstance(name, rdflib.URIRef) else name


def texts_of(names: Name | Iterable[Name]) -> list[str]:
    """One name is not taken for the sequence of its letters."""
    return [text_of(names)] if isinstance(names, str | Entity) else [text_of(name) for name in names]


def choice(kind: type[_Choice], word: str) -> _Choice:
    try:
        return kind[word.replace("-", "_")]
    except KeyError:
        words = ", ".join(name.replace("_", "-") for name in kind.__members__)
        raise ValueError(f"{word!r} is none of {words}") from None


def at_least(minimum: int, **numbers: int | None) -> None:
    for name, number in numbers.items():
        if number is not None and number < minimum:
            raise ValueError(f"{name} must be at least {minimum}, not {number!r}")
