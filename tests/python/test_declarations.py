"""The ctypes declarations say what resolvent.h says."""

import ctypes
import re

import pytest

SCALARS = {"void": None, "void*": ctypes.c_void_p, "char*": ctypes.c_char_p, "bool": ctypes.c_bool,
           "double": ctypes.c_double, "unsigned": ctypes.c_uint, "int": ctypes.c_int,
           "size_t": ctypes.c_size_t, "uint32_t": ctypes.c_uint32, "uint64_t": ctypes.c_uint64,
           "int64_t": ctypes.c_int64}


class Header:
    def __init__(self, text, native):
        self.native = native
        self.growing = set(re.findall(r"May grow[^{]*\{[^}]*\} (\w+);", text))
        self.text = re.sub(r"/\*.*?\*/|\bconst\b", "", text, flags=re.S)

    def ctype(self, written):
        written = "".join(written.split())
        if written in SCALARS:
            return SCALARS[written]
        if re.search(rf"typedef enum \{{[^}}]*\}} {re.escape(written)};", self.text):
            return ctypes.c_int
        if written.endswith("*") and not written.startswith("ResolventOn"):
            return ctypes.POINTER(self.ctype(written[:-1]))
        return getattr(self.native, written.rstrip("*"), written)

    def signature(self, name):
        result, parameters = re.search(rf"(\w+[\s*]+){name}\(([^)]*)\);", self.text).groups()
        types = [re.sub(r"\w+$", "", each) for each in parameters.split(",") if each != "void"]
        return tuple(map(self.ctype, [result, *types]))

    def fields(self, name):
        found = re.search(rf"typedef struct \{{([^}}]*)\}} {name};", self.text)
        lines = re.findall(r"(\w+)([^;]+);", found[1] if found else "")
        return [(field.strip("* "), self.ctype(base + "*" * field.count("*")))
                for base, declarators in lines for field in declarators.split(",")]

    def disagreements(self):
        wrong = [name for name, types in self.native.FUNCTIONS.items()
                 if types != self.signature(name)]
        for name, declared in vars(self.native).items():
            if name.startswith("ResolventOn"):
                agrees = (declared._restype_, *declared._argtypes_) == self.signature(name)
            elif name.startswith("Resolvent"):
                ours, theirs = getattr(declared, "_fields_", []), self.fields(name)
                agrees = ours == (theirs[:len(ours)] if name in self.growing else theirs)
            else:
                continue
            wrong += [] if agrees else [name]
        return wrong


@pytest.fixture
def header(root):
    return (root / "prover/resolvent.h").read_text()


def test_they_agree(package, header):
    assert Header(header, package._native).disagreements() == []


@pytest.mark.parametrize("old, new, name", [
    ("double seconds);", "unsigned seconds);", "resolvent_set_time_limit"),
    ("bool resolvent_pop(", "void resolvent_pop(", "resolvent_pop"),
    ("*source, const char *text", "*text", "resolvent_add_text"),
    ("uint32_t line, column;", "uint32_t column, line;", "ResolventMessage"),
    ("} ResolventBinding;", "bool more; } ResolventBinding;", "ResolventBinding"),
    ("ResolventOnWarning(void *user, ", "ResolventOnWarning(", "ResolventOnWarning"),
])
def test_a_change_is_noticed(package, header, old, new, name):
    assert name in Header(header.replace(old, new), package._native).disagreements()


def test_every_function_that_is_called_is_declared(package, root):
    sources = (root / "prover/library/python/resolvent").glob("*.py")
    called = set(re.findall(r"library\.(resolvent_\w+)", "".join(p.read_text() for p in sources)))
    called |= {f"resolvent_set_{option}" for option in package.Prover()._options}
    assert called == set(package._native.FUNCTIONS)


def test_every_status_of_failure_has_its_exception(package, header):
    numbers = re.search(r"typedef enum \{([^}]*)\} ResolventStatus", header)[1]
    failures = [number for number in map(int, re.findall(r"= (\d+),", numbers)) if number >= 40]
    assert set(map(package.errors.status_name, failures)) == set(package.errors.ERRORS)
