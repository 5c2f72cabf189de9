"""The part of resolvent.h that the package uses. A test compares it with the header, name by name.

A structure that may grow needs only the fields that are read. Each call releases the GIL.
"""

import itertools
from collections.abc import Callable, Iterator
from ctypes import (CDLL, CFUNCTYPE, POINTER, Structure, c_bool, c_char_p, c_double, c_int,
                    c_size_t, c_uint, c_uint32, c_uint64, c_void_p)
from pathlib import Path
from typing import Any


class Resolvent(Structure):
    pass


class ResolventMessage(Structure):
    _fields_ = [("status", c_int), ("cause", c_char_p), ("file", c_char_p), ("line", c_uint32),
                ("column", c_uint32), ("excerpt", c_char_p), ("caret", c_uint32)]


class ResolventProgress(Structure):
    _fields_ = [("seconds", c_double), ("memory", c_size_t), ("ticks", c_uint64),
                ("strategies", c_uint64), ("given", c_uint64), ("generated", c_uint64),
                ("kept", c_uint64)]


class ResolventBinding(Structure):
    _fields_ = [("variable", c_char_p), ("term", c_char_p)]


class ResolventSubstitution(Structure):
    _fields_ = [("count", c_size_t), ("bindings", POINTER(ResolventBinding))]


class ResolventSkolem(Structure):
    _fields_ = [("symbol", c_char_p), ("term", c_char_p), ("variable", c_char_p),
                ("formula", c_char_p)]


class ResolventAnswer(Structure):
    _fields_ = [("tuple_count", c_size_t), ("width", c_size_t), ("terms", POINTER(c_char_p)),
                ("skolems", POINTER(POINTER(ResolventSkolem)))]


class ResolventModels(Structure):
    _fields_ = [("count", c_uint64), ("size", c_uint32), ("none_up_to", c_uint32),
                ("exhausted", c_bool)]


class ResolventUnifier(Structure):
    _fields_ = [("found", c_bool), ("substitution", ResolventSubstitution)]


ResolventOnProgress = CFUNCTYPE(None, c_void_p, POINTER(ResolventProgress))
ResolventOnWarning = CFUNCTYPE(None, c_void_p, POINTER(ResolventMessage))
ResolventOnAnswer = CFUNCTYPE(None, c_void_p, POINTER(ResolventAnswer))

PROVER = POINTER(Resolvent)

# The result, then the parameters.
FUNCTIONS: dict[str, tuple[Any, ...]] = {
    "resolvent_version": (c_char_p,),
    "resolvent_new": (PROVER,),
    "resolvent_free": (None, PROVER),
    "resolvent_status_name": (c_char_p, c_int),
    "resolvent_error": (POINTER(ResolventMessage), PROVER),
    "resolvent_set_time_limit": (c_bool, PROVER, c_double),
    "resolvent_set_memory_limit": (c_bool, PROVER, c_size_t),
    "resolvent_set_tick_limit": (c_bool, PROVER, c_uint64),
    "resolvent_set_cores": (c_bool, PROVER, c_uint),
    "resolvent_set_strategy": (c_bool, PROVER, c_char_p),
    "resolvent_set_include_dir": (c_bool, PROVER, c_char_p),
    "resolvent_set_strict": (c_bool, PROVER, c_bool),
    "resolvent_set_name": (c_bool, PROVER, c_char_p),
    "resolvent_set_check": (c_bool, PROVER, c_bool),
    "resolvent_on_progress": (None, PROVER, ResolventOnProgress, c_void_p),
    "resolvent_on_warning": (None, PROVER, ResolventOnWarning, c_void_p),
    "resolvent_cancel": (None, PROVER),
    "resolvent_resume": (None, PROVER),
    "resolvent_add_file": (c_bool, PROVER, c_char_p),
    "resolvent_add_text": (c_bool, PROVER, c_char_p, c_char_p),
    "resolvent_push": (c_bool, PROVER),
    "resolvent_pop": (c_bool, PROVER),
    "resolvent_prove": (c_int, PROVER),
    "resolvent_prove_conjecture": (c_int, PROVER, c_char_p),
    "resolvent_ask_question": (c_int, PROVER, c_char_p),
    "resolvent_conjecture": (c_char_p, PROVER, c_size_t),
    "resolvent_prove_alone": (c_int, PROVER, c_size_t),
    "resolvent_find_answers": (c_int, PROVER, c_size_t, ResolventOnAnswer, c_void_p),
    "resolvent_found_answer": (POINTER(ResolventAnswer), PROVER, c_size_t),
    "resolvent_minimize": (c_bool, PROVER),
    "resolvent_find_model": (c_bool, PROVER),
    "resolvent_find_models": (c_int, PROVER, c_uint32, c_uint32, c_bool),
    "resolvent_next_model": (c_bool, PROVER),
    "resolvent_models": (POINTER(ResolventModels), PROVER),
    "resolvent_certify": (c_bool, PROVER),
    "resolvent_clausify": (c_char_p, PROVER, c_bool),
    "resolvent_status": (c_int, PROVER),
    "resolvent_note": (c_char_p, PROVER),
    "resolvent_unchecked": (c_char_p, PROVER),
    "resolvent_render": (c_char_p, PROVER, c_char_p),
    "resolvent_unify": (POINTER(ResolventUnifier), PROVER, c_char_p, c_char_p),
    "resolvent_match": (POINTER(ResolventUnifier), PROVER, c_char_p, c_char_p),
}


def _load() -> CDLL:
    folder = Path(__file__).resolve().parent
    try:
        CDLL("libcjson.so.1")
    except OSError:  # a process has one library of a name, so ours must not displace the system's
        CDLL(str(folder / "libcjson.so.1"))
    loaded = CDLL(str(folder / "libresolvent.so"))
    for name, (result, *parameters) in FUNCTIONS.items():
        function = getattr(loaded, name)
        function.restype = result
        function.argtypes = parameters
    return loaded


try:
    library = _load()
except OSError as error:
    raise ImportError(f"Resolvent's library cannot be loaded: {error}") from error


def encode(text: str | bytes) -> bytes:
    if not isinstance(text, (str, bytes)):
        raise TypeError(f"expected a string, not {type(text).__name__}")
    data = text.encode() if isinstance(text, str) else text
    if b"\0" in data:  # C would stop reading there
        raise ValueError("the text has a null character")
    return data


def listed(item_at: Callable[[int], Any]) -> Iterator[Any]:
    """The structures of a list of pointers that ends with NULL."""
    return (item[0] for item in itertools.takewhile(bool, map(item_at, itertools.count())))


def decode(data: bytes) -> str:
    return data.decode(errors="replace")
