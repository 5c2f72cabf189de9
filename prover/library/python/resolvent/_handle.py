"""A prover of the C library, made safe for threads, Ctrl-C, callbacks and garbage collection.

Ctrl-C may strike between any two calls. So the locks here are those written in C: a Condition,
Event, Future or generator that it leaves half entered would stay locked."""

import _thread
import os
import sys
import threading
import warnings
import weakref
from collections.abc import Callable
from typing import Any, TypeVar

from ._native import ResolventOnWarning, library
from .errors import Message, from_native

T = TypeVar("T")

POLLING_SECONDS = 0.05  # a signal that another thread takes does not end a wait


def run_interruptibly(job: Callable[[], T], cancel: Callable[[], None]) -> T:
    """Python runs signal handlers in the main thread, and not while that is in C. So that thread
    only waits. Whatever a handler raises is passed on after the job has ended."""
    if threading.current_thread() is not threading.main_thread():
        return job()
    claim: dict[str, str] = {}  # who came first: the thread, to run the job, or an interruption
    values: list[T] = []
    errors: list[BaseException] = []
    running = threading.Lock()
    running.acquire()

    def work() -> None:
        if claim.setdefault("job", "thread") == "thread":
            try:
                values.append(job())
            except BaseException as error:
                errors.append(error)
            running.release()

    try:
        _thread.start_new_thread(work, ())
        while not values and not errors:
            running.acquire(timeout=POLLING_SECONDS)
    except BaseException:
        while True:
            try:
                if claim.setdefault("job", "interruption") != "thread" or values or errors:
                    break
                cancel()
                running.acquire(timeout=POLLING_SECONDS)
            except BaseException:  # a second Ctrl-C asks for what is being done already
                pass
        raise
    if errors:
        raise errors.pop()
    return values[0]


def warn_in_caller(warning: Warning) -> None:
    """The warning points to the first frame outside this package."""
    level = 1
    frame = sys._getframe()
    while frame.f_back and os.path.dirname(frame.f_code.co_filename) == os.path.dirname(__file__):
        frame = frame.f_back
        level += 1
    warnings.warn(warning, stacklevel=level)


class Handle:
    """Every use of `pointer` is inside a job that is given to `run` or `run_briefly`."""

    def __init__(self) -> None:
        self.pointer = library.resolvent_new()
        if not self.pointer:
            raise MemoryError
        self._free = weakref.finalize(self, library.resolvent_free, self.pointer)
        self._free.atexit = False  # a daemon thread may still be searching then
        self._turn = threading.RLock()
        self._life = threading.RLock()  # keeps `cancel` from a prover that is being freed
        self._working_for: int | None = None  # the thread that waits for a job
        self._calling_back: int | None = None  # the thread that is in a callback
        self._raised: BaseException | None = None  # by a callback, in this job
        self._warnings: list[Message] = []
        collect = self._warnings.append
        self._on_warning = ResolventOnWarning(lambda _, warning: collect(from_native(warning[0])))
        library.resolvent_on_warning(self.pointer, self._on_warning, None)

    @property
    def is_open(self) -> bool:
        return self._free.alive

    def turn(self) -> "threading.RLock":
        """The lock that makes other threads wait."""
        if threading.get_ident() in (self._working_for, self._calling_back):
            raise RuntimeError("a callback or signal handler may call only cancel() of a prover "
                               "that is at work")
        return self._turn

    def run_briefly(self, job: Callable[[Any], T]) -> T:
        """Calls a job that takes no time with the pointer."""
        with self.turn():
            if not self.is_open:
                raise ValueError("the prover is closed")
            library.resolvent_resume(self.pointer)
            try:
                self._working_for = threading.get_ident()
                return job(self.pointer)
            finally:
                self._working_for = None

    def run(self, job: Callable[[Any], T]) -> T:
        """The same for one that may take long. It must copy what it returns out of the library."""
        with self.turn():
            self._warnings.clear()
            self._raised = None
            value = self.run_briefly(
                lambda pointer: run_interruptibly(lambda: self._finish(job, pointer), self.cancel))
            found = list(self._warnings)
        for warning in found:
            assert isinstance(warning, Warning)
            warn_in_caller(warning)
        return value

    def _finish(self, job: Callable[[Any], T], pointer: Any) -> T:
        try:
            return job(pointer)
        finally:
            if self._raised is not None:
                raise self._raised

    def withdraw_warning(self, cause: str) -> None:
        self._warnings[:] = [warning for warning in self._warnings if warning.cause != cause]

    def require(self, outcome: T) -> T:
        """What a function of the library returned, unless that means failure."""
        if outcome or outcome == b"":
            return outcome
        raise self.error()

    def error(self) -> Message:
        return from_native(library.resolvent_error(self.pointer)[0])

    def guard(self, function: Callable[..., object]) -> Callable[..., None]:
        """The user's function, for a job to call. What it raises cancels the job, and is raised in
        its place."""
        this = weakref.proxy(self)

        def call(*arguments: object) -> None:
            this._calling_back = threading.get_ident()
            try:
                if this._raised is None:
                    function(*arguments)
            except BaseException as error:
                this._raised = error
                this.cancel()
            finally:
                this._calling_back = None

        return call

    def callback(self, prototype: Any, function: Callable[..., object]) -> Any:
        """The same for C, which also passes a user pointer. The caller keeps the callback alive."""
        call = self.guard(function)
        return prototype(lambda _, *arguments: call(*arguments))

    def cancel(self) -> None:
        with self._life:
            if self.is_open:
                library.resolvent_cancel(self.pointer)

    def close(self) -> None:
        with self.turn(), self._life:
            self._free()
