"""A prover of the C library, made safe for threads, Ctrl-C, callbacks and garbage collection."""

import contextlib
import os
import sys
import threading
import warnings
import weakref
from collections.abc import Callable, Iterator
from concurrent.futures import Future, wait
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
    future: Future[T] = Future()

    def work() -> None:
        if future.set_running_or_notify_cancel():
            try:
                future.set_result(job())
            except BaseException as error:
                future.set_exception(error)

    try:
        threading.Thread(target=work, name="resolvent").start()
        while not future.done():
            wait([future], POLLING_SECONDS)
    except BaseException:
        while True:
            try:
                if future.cancel() or future.done():
                    break
                cancel()
                wait([future], POLLING_SECONDS)
            except BaseException:  # a second Ctrl-C asks for what is being done already
                pass
        raise
    return future.result()


def warn_in_caller(warning: Warning) -> None:
    """The warning points to the first frame outside this package."""
    level = 1
    frame = sys._getframe()
    while frame.f_back and os.path.dirname(frame.f_code.co_filename) == os.path.dirname(__file__):
        frame = frame.f_back
        level += 1
    warnings.warn(warning, stacklevel=level)


class Handle:
    """Every use of `pointer` is inside a job that is given to `run`, or within `held`."""

    def __init__(self) -> None:
        self.pointer = library.resolvent_new()
        if not self.pointer:
            raise MemoryError
        self._free = weakref.finalize(self, library.resolvent_free, self.pointer)
        self._free.atexit = False  # a daemon thread may still be searching then
        self._turn = threading.RLock()
        self._life = threading.RLock()  # keeps `cancel` from a prover that is being freed
        self._is_working = False
        self._calling_back: int | None = None  # the thread that is in a callback
        self._raised: BaseException | None = None  # by a callback, in this job
        self._warnings: list[Message] = []
        collect = self._warnings.append
        self._on_warning = ResolventOnWarning(lambda _, warning: collect(from_native(warning[0])))
        library.resolvent_on_warning(self.pointer, self._on_warning, None)

    @property
    def is_open(self) -> bool:
        return self._free.alive

    @contextlib.contextmanager
    def turn(self) -> Iterator[None]:
        """Makes other threads wait."""
        refusal = "of a prover at work, a callback or signal handler may call only cancel()"
        if self._calling_back == threading.get_ident():
            raise RuntimeError(refusal)
        with self._turn:
            if self._is_working:
                raise RuntimeError(refusal)
            yield

    @contextlib.contextmanager
    def held(self) -> Iterator[Any]:
        """The pointer, for calls that take no time."""
        with self.turn():
            if not self.is_open:
                raise ValueError("the prover is closed")
            library.resolvent_resume(self.pointer)
            self._is_working = True
            try:
                yield self.pointer
            finally:
                self._is_working = False

    def run(self, job: Callable[[Any], T]) -> T:
        """Calls the job with the pointer. It must copy what it returns out of the library."""
        with self.held() as pointer:
            self._warnings.clear()
            self._raised = None
            value = run_interruptibly(lambda: self._finish(job, pointer), self.cancel)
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

    def callback(self, prototype: Any, function: Callable[..., object]) -> Any:
        """`function` for C, without the user pointer. What it raises cancels the job, and is raised
        in its place. The caller keeps the callback alive."""
        this = weakref.proxy(self)

        def call(_: object, *arguments: object) -> None:
            this._calling_back = threading.get_ident()
            try:
                if this._raised is None:
                    function(*arguments)
            except BaseException as error:
                this._raised = error
                this.cancel()
            finally:
                this._calling_back = None

        return prototype(call)

    def cancel(self) -> None:
        with self._life:
            if self.is_open:
                library.resolvent_cancel(self.pointer)

    def close(self) -> None:
        with self.turn(), self._life:
            self._free()
