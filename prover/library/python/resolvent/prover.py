"""The prover. A method is a job for Handle.run: it calls the library, and copies the outcome."""

import contextlib
import functools
import itertools
import json
import operator
import os
import time
from collections.abc import Callable, Iterator
from dataclasses import dataclass, fields
from typing import Any, Generic, Literal, TypeVar

from ._handle import Handle
from ._native import ResolventOnAnswer, ResolventOnProgress, decode, encode, library, listed
from .errors import ERRORS, status_name
from .model import Model, Models
from .result import Answer, Result

T = TypeVar("T")
Path = str | os.PathLike[str]


@dataclass(frozen=True)
class Progress:
    seconds: float  # since the search began
    memory: int  # bytes
    ticks: int
    strategies: int
    given: int
    generated: int
    kept: int


def _count(value: int, bits: int) -> int:
    """ctypes would wrap a number round without a word."""
    if not 0 <= operator.index(value) < 1 << bits:
        raise ValueError(f"expected a number from 0 to {(1 << bits) - 1}, not {value}")
    return value


def _optional(text: Path | None) -> bytes | None:
    return None if text is None else encode(os.fsencode(text))


class _Option(Generic[T]):
    """The attribute `x` calls resolvent_set_x. A value that is refused leaves the old one."""

    def __init__(self, convert: Callable[[T], object]) -> None:
        self.convert = convert

    def __set_name__(self, owner: type, name: str) -> None:
        self.name = name

    def __get__(self, prover: "Prover", owner: type) -> T:
        value: T = self if prover is None else prover._options[self.name]
        return value

    def __set__(self, prover: "Prover", value: T) -> None:
        setter = getattr(library, f"resolvent_set_{self.name}")
        with prover._handle.turn():
            prover._call_briefly(setter, self.convert(value))
            prover._options[self.name] = value


class Prover:
    """A problem and its options, which are attributes too. For a limit, 0 is none.

    Threads take turns on one prover, and work at once on different ones. Ctrl-C raises
    KeyboardInterrupt and leaves the prover usable.
    """

    time_limit = _Option[float](float)  # seconds of wall clock, for each call
    memory_limit = _Option[int](lambda megabytes: _count(megabytes, 40) << 20)
    tick_limit = _Option[int](lambda ticks: _count(ticks, 64))
    cores = _Option[int](lambda cores: _count(cores, 32))
    strategy = _Option[str | None](_optional)
    include_dir = _Option[Path | None](_optional)
    strict = _Option[bool](bool)
    check = _Option[bool](bool)
    name = _Option[str](encode)

    def __init__(self, *, time_limit: float = 60, memory_limit: int = 4096, tick_limit: int = 0,
                 cores: int = 1, strategy: str | None = None, include_dir: Path | None = None,
                 strict: bool = False, check: bool = False, name: str = "problem",
                 on_progress: Callable[[Progress], object] | None = None) -> None:
        self._handle = Handle()
        self._options: dict[str, Any] = {}
        self.time_limit = time_limit
        self.memory_limit = memory_limit
        self.tick_limit = tick_limit
        self.cores = cores
        self.strategy = strategy
        self.include_dir = include_dir
        self.strict = strict
        self.check = check
        self.name = name
        if on_progress is not None:
            self._report_progress(on_progress)

    def _report_progress(self, report: Callable[[Progress], object]) -> None:
        def pass_on(progress: Any) -> None:
            report(Progress(*(getattr(progress[0], each.name) for each in fields(Progress))))

        def register(pointer: Any) -> None:
            library.resolvent_on_progress(pointer, self._on_progress, None)

        self._on_progress = self._handle.callback(ResolventOnProgress, pass_on)
        self._handle.run_briefly(register)

    def _call_briefly(self, function: Any, *arguments: object) -> None:
        handle = self._handle
        handle.run_briefly(lambda pointer: handle.require(bool(function(pointer, *arguments))))

    def _call(self, function: Any, *arguments: object) -> Any:
        """For a function that returns a truth value or text."""
        def job(pointer: Any) -> Any:
            return self._handle.require(function(pointer, *arguments))

        return self._handle.run(job)

    # ---- The problem

    def add(self, text: str, source: str = "text") -> None:
        """Adds annotated formulas, as in a file named `source`: all of them, or none."""
        self._call(library.resolvent_add_text, encode(source), encode(text))

    def add_file(self, path: Path) -> None:
        self._call(library.resolvent_add_file, encode(os.fsencode(path)))

    @contextlib.contextmanager
    def scope(self) -> Iterator["Prover"]:
        """What a `with` block adds is forgotten at its end. Other threads wait until then."""
        with self._handle.turn():
            self._call_briefly(library.resolvent_push)
            try:
                yield self
            finally:
                if self._handle.is_open:
                    self._call_briefly(library.resolvent_pop)

    # ---- Searching

    def _rendered(self, pointer: Any, format: str) -> str:
        return decode(self._handle.require(library.resolvent_render(pointer, encode(format))))

    def _status(self, pointer: Any) -> str:
        """Raises the result's error, if it is one."""
        status = status_name(library.resolvent_status(pointer))
        if status in ERRORS:
            raise self._handle.error()
        return status

    def _result(self, pointer: Any, is_certified: bool = False) -> Result:
        """A copy of the library's result, which lasts only until its next call."""
        self._status(pointer)
        trace = json.loads(self._rendered(pointer, "json"))
        answers = listed(lambda index: library.resolvent_found_answer(pointer, index))
        return Result._from_trace(trace, self._rendered(pointer, "text"),
                                  tuple(map(Answer._from_native, answers)), is_certified)

    def _go_on(self, pointer: Any, find_model: bool, minimize: bool, certify: bool) -> Result:
        """What may follow a search. Better evidence outdates the warning that it is unchecked."""
        unchecked = library.resolvent_unchecked(pointer)
        if find_model:
            library.resolvent_find_model(pointer)
        if minimize:
            library.resolvent_minimize(pointer)
        is_certified = bool(certify and library.resolvent_certify(pointer))
        if minimize:
            library.resolvent_resume(pointer)  # a cancel leaves the best proof so far
        if unchecked and unchecked != library.resolvent_unchecked(pointer):
            self._handle.withdraw_warning(decode(unchecked))
        return self._result(pointer, is_certified)

    def prove(self, conjecture: str | None = None, *, find_model: bool = False,
              minimize: bool = False, certify: bool = False) -> Result:
        """Decides the problem, with the bare formula as one more conjecture for this call alone.

        With `find_model`, a verdict that rests on a saturation gets a finite model, if there is one
        within the limits. With `minimize`, a proof's formulas are shrunk until none can go. With
        `certify`, the verdict gets a certificate, and the checker verifies it.
        """
        def job(pointer: Any) -> Result:
            if conjecture is None:
                library.resolvent_prove(pointer)
            else:
                library.resolvent_prove_conjecture(pointer, encode(conjecture))
            return self._go_on(pointer, find_model, minimize, certify)

        return self._handle.run(job)

    def prove_each(self, *, find_model: bool = False, minimize: bool = False,
                   certify: bool = False) -> Iterator[Result]:
        """Decides each of the problem's conjectures on its own, when its result is asked for."""
        def job(index: int, pointer: Any) -> Result | None:
            if library.resolvent_conjecture(pointer, index) is None:
                return None
            library.resolvent_prove_alone(pointer, index)
            return self._go_on(pointer, find_model, minimize, certify)

        for index in itertools.count():
            result = self._handle.run(functools.partial(job, index))
            if result is None:
                return
            yield result

    def ask(self, question: str | None = None, *, answers: int | Literal["all"] | None = None,
            on_answer: Callable[[Answer], object] | None = None) -> Result:
        """Answers a formula such as "?[X]: p(X)", or else the problem's own question.

        With `answers` it seeks so many different ones. `on_answer` gets each as it is found.
        """
        if answers is None and on_answer is not None:
            raise ValueError("on_answer needs `answers`")
        if answers == 0:
            raise ValueError('`answers` is at least 1, or "all"')
        most = 0 if answers is None or answers == "all" else _count(answers, 32)

        def pass_on(answer: Any) -> None:
            if on_answer is not None:
                on_answer(Answer._from_native(answer[0]))

        def job(pointer: Any) -> Result:
            if question is None:
                library.resolvent_prove(pointer)
            else:
                library.resolvent_ask_question(pointer, encode(question))
            if answers is not None:
                callback = self._handle.callback(ResolventOnAnswer, pass_on)
                library.resolvent_find_answers(pointer, most, callback, None)
                library.resolvent_resume(pointer)  # what was found before a cancel keeps its proof
            return self._result(pointer)

        return self._handle.run(job)

    def _each_model(self, pointer: Any, least: int, most: int, all: bool) -> Iterator[Model]:
        """The library would give each model the time limit anew. Here they share it, and one that
        was found in time is written however long that takes."""
        limit = float(self.time_limit)
        deadline = time.monotonic() + limit
        status = status_name(library.resolvent_find_models(pointer, least, most, all))
        has_model = status in ("Satisfiable", "CounterSatisfiable")
        try:
            while has_model:
                library.resolvent_set_time_limit(pointer, 0)
                written = json.loads(library.resolvent_render(pointer, b"model-json") or "null")
                if written is None:
                    return
                yield Model._from_trace(written)
                left = max(deadline - time.monotonic(), 1e-9)  # 0 would be no limit
                library.resolvent_set_time_limit(pointer, left if limit else 0)
                has_model = all and library.resolvent_next_model(pointer)
        finally:
            library.resolvent_set_time_limit(pointer, limit)

    def models(self, *, size: int | None = None, max_size: int | None = None, all: bool = False,
               on_model: Callable[[Model], object] | None = None) -> Models:
        """A smallest model of the axioms in which the conjecture, if there is one, is false.

        With `all` it finds each one up to isomorphism: of that `size`, of the sizes up to
        `max_size`, or else of the smallest size. `on_model` gets each as it is found.
        """
        if size is not None and max_size is not None:
            raise ValueError("give `size` or `max_size`, not both")
        if 0 in (size, max_size):
            raise ValueError("a model has at least one element")
        least, most = _count(size or 1, 32), _count(size or max_size or 0, 32)

        def job(pointer: Any) -> Models:
            found = []
            for model in self._each_model(pointer, least, most, bool(all)):
                found.append(model)
                if on_model is not None:
                    self._handle.guard(on_model)(model)
            status = self._status(pointer)
            progress = self._handle.require(library.resolvent_models(pointer))[0]
            if progress.count > len(found):  # the last could not be written
                status = self._handle.error().status
            note = library.resolvent_note(pointer)
            return Models(tuple(found), progress.exhausted and progress.count == len(found),
                          progress.none_up_to, status, decode(note) if note else None)

        return self._handle.run(job)

    def cancel(self) -> None:
        """Ends any call in progress: a search with the status "User". Safe in any thread."""
        self._handle.cancel()

    # ---- Text

    def render(self, format: str) -> str:
        """The latest result as "tstp", "text", "dot", "html", "json" and so on."""
        return self._handle.run(lambda pointer: self._rendered(pointer, format))

    def clausify(self, *, preprocessed: bool = False) -> str:
        """The problem as TPTP clauses, with its conjecture negated."""
        return decode(self._call(library.resolvent_clausify, bool(preprocessed)))

    # ---- Terms

    def _solve(self, function: Any, left: str, right: str) -> dict[str, str] | None:
        def job(pointer: Any) -> dict[str, str] | None:
            unifier = self._handle.require(function(pointer, encode(left), encode(right)))[0]
            bindings = unifier.substitution.bindings[:unifier.substitution.count]
            solution = {decode(binding.variable): decode(binding.term) for binding in bindings}
            return solution if unifier.found else None

        return self._handle.run(job)

    def unify(self, left: str, right: str) -> dict[str, str] | None:
        """A most general unifier, or None."""
        return self._solve(library.resolvent_unify, left, right)

    def match(self, pattern: str, term: str) -> dict[str, str] | None:
        """The substitution that turns the pattern into the term, or None."""
        return self._solve(library.resolvent_match, pattern, term)

    # ---- The end

    def close(self) -> None:
        """Frees the memory now, and not when the prover is collected. Its results stay valid."""
        self._handle.close()

    def __enter__(self) -> "Prover":
        return self

    def __exit__(self, *exception: object) -> None:
        self.close()

    def __reduce__(self) -> str:
        raise TypeError("a Prover cannot be copied or pickled; its results can")
