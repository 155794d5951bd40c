"""Downloads imports. Nothing else in the package opens the network."""

import os
from collections.abc import Iterable
from pathlib import Path

from starframe import _native
from starframe._calls import Progress, Turns, at_least
from starframe.errors import InputError
from starframe.ontology import FilePath, _path_of, _paths_of


def mirror(
    *sources: FilePath,
    folder: FilePath,
    catalogs: Iterable[FilePath] = (),
    max_size: int | None = None,
    timeout: float | None = None,
    progress: Progress | None = None,
) -> dict[str, Path]:
    """Puts what files or URLs import into a folder, with a catalog, and returns the copy of each IRI.

    If some cannot be fetched, the others are kept, and an `InputError` names each that failed. `max_size` is
    in megabytes for one download.
    """
    at_least(1, max_size=max_size)
    with Turns().take(timeout, None, progress) as call:
        found = _native.mirror(call, _paths_of(sources), _path_of(folder), _paths_of(catalogs), max_size)
    if faults := [f"cannot fetch <{iri}>: {fault}" for iri, _, fault in found if fault]:
        raise InputError("\n".join(faults))
    return {iri: Path(os.fsdecode(path)) for iri, path, _ in found}
