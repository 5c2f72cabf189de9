"""Models, from their form in a trace (docs/trace.md)."""

import itertools
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from decimal import Decimal
from fractions import Fraction
from typing import Any

from . import _html

# An element of a finite sort is an int from 1; $o has bool, $int int, and $rat and $real Fraction.
Value = bool | int | Fraction

WIDEST_GRID = 32
MOST_MODELS_SHOWN = 10


def _value(written: bool | int | str, sort: str) -> Value:
    if sort == "$o":
        return written if isinstance(written, bool) else written == 2
    if not isinstance(written, str):
        return written
    # Unlike int, Decimal reads any number of digits.
    parts = [int(Decimal(part)) for part in written.split("/")]
    return parts[0] if sort == "$int" else Fraction(*parts)


def _domain(sort: str, sizes: Mapping[str, int]) -> Sequence[Value] | None:
    """None for a sort of numbers."""
    if sort == "$o":
        return (False, True)
    return range(1, sizes[sort] + 1) if sort in sizes else None


@dataclass(frozen=True)
class Table:
    """The meaning of a symbol. Call it with values for its arguments."""

    name: str
    argument_sorts: tuple[str, ...]
    sort: str  # of the result; "$o" for a predicate
    entries: Mapping[tuple[Value, ...], Value]
    default: Value | None  # for the arguments that `entries` leaves out; None if there are none
    _domains: tuple[Sequence[Value] | None, ...] = field(repr=False)

    @classmethod
    def _from_trace(cls, table: Mapping[str, Any], sizes: Mapping[str, int]) -> "Table":
        untyped = ["$i"] * table["arity"] + ["$o" if table["kind"] == "predicate" else "$i"]
        *sorts, sort = table.get("sorts", untyped)
        domains = [_domain(each, sizes) for each in sorts]
        if "values" in table:
            rows = itertools.product(*(domain or () for domain in domains))
            entries = {row: _value(value, sort)
                       for row, value in zip(rows, table["values"], strict=True)}
        else:
            entries = {tuple(map(_value, row, sorts)): _value(value, sort)
                       for *row, value in table.get("points", ())}
        default = _value(table["constant"], sort) if "constant" in table else None
        return cls(table["name"], tuple(sorts), sort, entries, default, tuple(domains))

    @property
    def arity(self) -> int:
        return len(self.argument_sorts)

    def __call__(self, *arguments: Value) -> Value:
        if len(arguments) != self.arity:
            raise TypeError(f"{self.name} has the arity {self.arity}, not {len(arguments)}")
        for argument, sort, domain in zip(arguments, self.argument_sorts, self._domains):
            if not (isinstance(argument, (int, Fraction))
                    and isinstance(argument, bool) == (sort == "$o")
                    and (sort != "$int" or argument.denominator == 1)
                    and (domain is None or argument in domain)):
                raise ValueError(f"{argument!r} is no element of {sort}")
        if self.name.startswith("$") and arguments[-1]:
            raise ValueError(f"a model defines {self.name} for the divisor 0 only")
        value = self.entries.get(arguments, self.default)
        assert value is not None
        return value

    def _rows(self) -> Iterator[tuple[str, Value]]:
        for row, value in self.entries.items():
            yield f"{self.name}({','.join(map(str, row))})" if row else self.name, value
        if self.default is not None:
            yield "elsewhere" if self.entries else "everywhere", self.default

    def _repr_html_(self) -> str:
        if self.arity == 2 and self.default is None:
            rows, columns = (domain or () for domain in self._domains)
            if len(columns) <= WIDEST_GRID:
                return _html.table([self.name, *columns],
                                   ([x, *(self(x, y) for y in columns)] for x in rows))
        return _html.table([self.name, self.sort], self._rows())


@dataclass(frozen=True)
class Model:
    """`model["f"]` is the table of f; `model["f", 2]` serves where a name has several arities."""

    size: int  # of the largest finite sort but $o
    sorts: Mapping[str, int]  # the size of each finite sort
    tables: tuple[Table, ...]
    choices: Mapping[str, tuple[Value, ...]]  # of its variables, at which the conjecture fails

    @classmethod
    def _from_trace(cls, model: Mapping[str, Any]) -> "Model":
        sorts = model.get("sorts", [{"name": "$i", "size": model["size"]}])
        sizes = {sort["name"]: sort["size"] for sort in sorts}
        choices: dict[str, tuple[Value, ...]] = {}
        for choice in model.get("choices", ()):
            if "formula" not in choice:
                values = tuple(_value(value, choice["sort"]) for value in choice["values"])
                choices[choice["variable"]] = choices.get(choice["variable"], ()) + values
        tables = tuple(Table._from_trace(table, sizes) for table in model["tables"])
        return cls(model["size"], sizes, tables, choices)

    def _named(self, key: str | tuple[str, int]) -> list[Table]:
        return [table for table in self.tables if key in (table.name, (table.name, table.arity))]

    def __getitem__(self, key: str | tuple[str, int]) -> Table:
        found = self._named(key)
        if len(found) != 1:
            raise KeyError(f"{key!r} has {len(found)} tables: look in `tables`" if found else key)
        return found[0]

    def __contains__(self, key: str | tuple[str, int]) -> bool:
        return bool(self._named(key))

    def __iter__(self) -> Iterator[str]:
        return iter(dict.fromkeys(table.name for table in self.tables))

    def __repr__(self) -> str:
        return f"<Model of size {self.size}: {', '.join(self)}>"

    def _repr_html_(self) -> str:
        parts = [_html.table(["sort", "size"], self.sorts.items())] if self.sorts else []
        if self.choices:
            parts.append(_html.table(["variable", "values"], (
                (name, ", ".join(map(str, values))) for name, values in self.choices.items())))
        return "".join(parts + [table._repr_html_() for table in self.tables])


@dataclass(frozen=True)
class Models:
    """What a search by size found, smallest first. It can be counted, indexed and iterated."""

    models: tuple[Model, ...]
    exhausted: bool  # the sizes that were asked for have no further model
    none_up_to: int  # there is no model of this size or less; 0 says nothing
    status: str  # the SZS word: that of a limit if one ended the search
    note: str | None  # which sizes have no model, if none was found

    def __len__(self) -> int:
        return len(self.models)

    def __getitem__(self, index: int) -> Model:
        return self.models[index]

    def __iter__(self) -> Iterator[Model]:
        return iter(self.models)

    def _summary(self) -> str:
        if not self.models:
            return self.note or f"no model found ({self.status})"
        count = f"{len(self)} model{'' if len(self) == 1 else 's'}"
        return count if self.exhausted else f"{count}, and there may be more"

    def __repr__(self) -> str:
        return f"<Models: {self._summary()}>"

    def _repr_html_(self) -> str:
        parts = [_html.paragraph(self._summary())]
        for number, model in enumerate(self.models[:MOST_MODELS_SHOWN], 1):
            parts += [_html.paragraph(f"Model {number} of {len(self)}"), model._repr_html_()]
        return f"<div>{''.join(parts)}</div>"
