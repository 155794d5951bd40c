"""python -m starframe sparql"""

from __future__ import annotations

import argparse
import gc
import logging
import sys
import time
import warnings
from pathlib import Path
from typing import TYPE_CHECKING

import starframe

if TYPE_CHECKING:
    from rdflib.query import Result
    from rdflib.term import Identifier

_ESCAPES = str.maketrans({"\\": "\\\\", '"': '\\"', "\n": "\\n", "\r": "\\r", "\t": "\\t"})


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("files", nargs="+", metavar="FILE", help="ontologies, merged with their imports")
    parser.add_argument("query", metavar="QUERY", help="a file, the query itself, or - for standard input")
    parser.add_argument(
        "--format",
        choices=("tsv", "csv", "json", "xml"),
        default="tsv",
        help="one of W3C's result formats; CONSTRUCT gives N-Triples",
    )
    parser.add_argument("--fail-on-rows", action="store_true", help="exit with 1 if there is an answer")
    parser.add_argument("--timeout", type=_seconds, metavar="SECONDS", help="answer unknown after this time")
    parser.add_argument(
        "--closure", action="append", default=[], type=_pair, metavar="T=R", help="T is the closure of R"
    )
    parser.add_argument(
        "--closed", action="append", default=[], metavar="P", help="P is the least such relation"
    )
    parser.add_argument(
        "--acyclic", action="append", default=[], metavar="P", help="no path along P is a cycle"
    )
    parser.add_argument(
        "--well-founded", action="append", default=[], metavar="PATH", help="no path along PATH is endless"
    )
    parser.add_argument(
        "--catalog", action="append", default=[], metavar="FILE", help="an XML catalog of imports"
    )
    parser.add_argument("--ignore-imports", action="store_true", help="only warn of a missing import")
    parser.add_argument(
        "--ignore-unsupported", action="store_true", help="drop and list what is outside the logic"
    )
    parser.add_argument("--strict", action="store_true", help="every warning is an error")


def run(arguments: argparse.Namespace) -> int:
    """Returns the exit status, which is that of the program starframe."""
    # The results are millions of small objects in no cycle, and the process ends with them.
    gc.disable()
    # rdflib logs a traceback for each literal that Python has no value for.
    logging.getLogger("rdflib").setLevel(logging.ERROR)
    warnings.simplefilter("error" if arguments.strict else "default", starframe.InputWarning)
    warnings.showwarning = lambda message, *_, **__: print(f"starframe: warning: {message}", file=sys.stderr)
    try:
        result = _answer(arguments)
        sys.stdout.buffer.write(_written(result, arguments.format))
        sys.stdout.buffer.flush()
    except (starframe.UndecidedError, KeyboardInterrupt, MemoryError) as error:
        return _say(f"unknown: {str(error) or type(error).__name__}", 3)
    except starframe.InconsistentError as error:
        return _say(str(error), 1)
    except (starframe.InputError, starframe.InputWarning, OSError, UnicodeError) as error:
        return _say(str(error), 2)
    except ModuleNotFoundError as error:
        return _say(f"{error}; install it with: pip install 'starframe[rdflib]'", 2)
    # Python would exit with 1, which a release check takes for a finding.
    except Exception as error:
        return _say(f"internal error: {error!r}", 4)
    found = result.askAnswer if result.type == "ASK" else len(result)
    return 1 if arguments.fail_on_rows and found else 0


def _answer(arguments: argparse.Namespace) -> Result:
    start, text = time.monotonic(), arguments.query
    if "{" not in text:
        text = (sys.stdin.buffer.read() if text == "-" else Path(text).read_bytes()).decode("utf-8-sig")
    ontology = starframe.load(
        *arguments.files,
        closure=dict(arguments.closure),
        closed=arguments.closed,
        acyclic=arguments.acyclic,
        well_founded=arguments.well_founded,
        catalogs=arguments.catalog,
        ignore_imports=arguments.ignore_imports,
        strict=arguments.strict,
        timeout=arguments.timeout,
    )
    for dropped in ontology.drop_unsupported() if arguments.ignore_unsupported else ():
        for axiom in dropped.axioms:
            _say(f"dropped, as {dropped.cause}: {axiom.functional}")
    left = arguments.timeout and max(arguments.timeout - (time.monotonic() - start), sys.float_info.min)
    return starframe.sparql(ontology, text, timeout=left)


def _written(result: Result, form: str) -> bytes:
    if result.graph is not None:
        return b"".join(
            sorted(result.graph.serialize(format="nt", encoding="utf-8").splitlines(keepends=True))
        )
    if result.type == "ASK" and form in ("tsv", "csv"):
        return b"true\n" if result.askAnswer else b"false\n"
    if form != "tsv":
        return (result.serialize(format=form) or b"") + (b"" if form == "csv" else b"\n")
    names = result.vars or []
    lines = ["\t".join(f"?{name}" for name in names)]
    lines += ["\t".join([_field(row.get(name)) for name in names]) for row in result.bindings]
    return "\n".join([*lines, ""]).encode()


def _field(term: Identifier | None) -> str:
    """As in N-Triples. rdflib writes no TSV."""
    import rdflib

    if not isinstance(term, rdflib.Literal):
        return "" if term is None else f"_:{term}" if isinstance(term, rdflib.BNode) else f"<{term}>"
    text = f'"{str(term).translate(_ESCAPES)}"'
    return (
        f"{text}@{term.language}"
        if term.language
        else f"{text}^^<{term.datatype}>"
        if term.datatype
        else text
    )


def _say(message: str, status: int = 0) -> int:
    print(f"starframe: {message}", file=sys.stderr)
    return status


def _seconds(text: str) -> float:
    if not float(text) > 0:
        raise argparse.ArgumentTypeError("the time must be positive")
    return float(text)


def _pair(text: str) -> tuple[str, str]:
    closure, sign, base = text.partition("=")
    if not sign:
        raise argparse.ArgumentTypeError("expected T=R")
    return closure, base
