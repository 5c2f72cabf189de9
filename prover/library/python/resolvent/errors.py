"""Exceptions and warnings, each with its place in the input."""

from ._native import ResolventMessage, decode, library


class Message(Exception):
    """`file`, `line` and `column` are None where there is no place; the numbers count from 1."""

    def __init__(self, status: str, cause: str, file: str | None = None, line: int | None = None,
                 column: int | None = None, excerpt: str = "", caret: int = 0) -> None:
        super().__init__(status, cause, file, line, column, excerpt, caret)
        self.status = status
        self.cause = cause
        self.file = file
        self.line = line
        self.column = column
        self.excerpt = excerpt
        self.caret = caret

    def __str__(self) -> str:
        place = ":".join(str(part) for part in (self.file, self.line, self.column) if part)
        text = f"{place}: {self.cause}" if place else self.cause
        return f"{text}\n{self.excerpt}\n{' ' * self.caret}^" if self.excerpt else text


class ResolventWarning(Message, UserWarning):
    """Doubtful input, or a verdict that needs a second look."""


class Error(Message):
    """A call failed. The prover stays usable."""


class InputError(Error):
    """The input or an option is unusable."""


class ParseError(InputError):
    """The text is malformed."""


class SortError(InputError):
    """The text is ill-typed."""


class UnsupportedError(InputError):
    """The text is in a logic that Resolvent does not have."""


class LimitError(Error):
    """A limit or `cancel` ended a call that has no Result to say so in."""


class Fault(Error):
    """A fault of the prover's own, such as a proof that its checker rejects."""


# By SZS status. A search that ends with any other has a Result.
ERRORS: dict[str, type[Error]] = {"InputError": InputError, "SyntaxError": ParseError,
                                  "TypeError": SortError, "Inappropriate": UnsupportedError,
                                  "Error": Fault}


def status_name(status: int) -> str:
    return decode(library.resolvent_status_name(status))


def from_native(message: ResolventMessage) -> Message:
    status = status_name(message.status)
    kind: type[Message] = ERRORS.get(status, LimitError) if message.status else ResolventWarning
    return kind(status, decode(message.cause), decode(message.file) or None, message.line or None,
                message.column or None, decode(message.excerpt), message.caret)
