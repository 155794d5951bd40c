"""What the package raises, and what it warns of."""

from starframe.results import Entity, OpenQuestion, Unsatisfiable


class Error(Exception):
    """The base of all errors of starframe."""


class InputError(Error, ValueError):
    """The input cannot be read or lies outside the logic, or a name is not known."""


class UndecidedError(Error):
    """There is no verdict: time or memory ran out, the call was interrupted, or a search ended with no proof.

    The reasoner stays usable. `open` has the questions that are left, if it is known which they are, and
    `partial` what was found until then, if anything.
    """

    def __init__(self, reason: str, open: tuple[OpenQuestion, ...] = (), partial: object = None) -> None:
        super().__init__(reason)
        self.reason = reason
        self.open = open
        self.partial = partial


class InconsistentError(Error):
    """The question needs a consistent ontology. `Reasoner.explain()` says why this one is not."""

    def __init__(self, message: str = "the ontology is inconsistent") -> None:
        super().__init__(message)


class IncoherentError(Error):
    """The ontology is consistent, but not fit for release."""

    def __init__(
        self,
        message: str,
        unsatisfiable: tuple[Unsatisfiable, ...] = (),
        empty_properties: tuple[Entity, ...] = (),
        equivalences: tuple[tuple[Entity, ...], ...] = (),
    ) -> None:
        super().__init__(message)
        self.unsatisfiable = unsatisfiable
        self.empty_properties = empty_properties
        self.equivalences = equivalences


class InternalError(Error):
    """A fault in starframe itself."""


class InputWarning(UserWarning):
    """The input was read, but may not say what its author meant."""
