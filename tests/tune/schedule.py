"""Reads and writes prover/portfolio/schedule.def."""

import re
from collections import defaultdict
from pathlib import Path

import greedy
import space
from runs import Lab

SHIPPED = Path(__file__).resolve().parents[2] / "prover/portfolio/schedule.def"
MOST_SLICES = 140
# The strongest strategies get a slice this long, so that they go on from round to round.
LONG, LASTING = 50_000_000, 3
# Every schedule has a complete strategy and the model finder, whether or not they gained a problem.
COMPLETE, FINDER, LEAST = "default", "engine=models", 10_000_000

Rows = list[tuple[str, int]]


def read(source: str) -> dict[str, Rows]:
    """The slices of each shape."""
    lines = dict(re.findall(r'^STRATEGY\((\w+), "(.*)"\)$', source, re.MULTILINE))
    rows: dict[str, Rows] = defaultdict(list)
    for shape, name, thousands in re.findall(
        r"^SLICE\((\w+), (\w+), (\d+)\)$", source, re.MULTILINE
    ):
        rows[shape.lower()].append((lines[name], int(thousands) * 1000))
    return rows


def tuned(lab: Lab, problems: list[str]) -> Rows:
    slices = greedy.build(lab, problems)[:MOST_SLICES]
    rows = [(piece.strategy, piece.ticks) for piece in slices]
    given = dict(rows)
    order = greedy.strongest(lab, problems, slices)
    rows += [(line, LONG) for line in order[:LASTING] if given[line] < LONG]
    if not any(map(space.is_complete, given)):
        rows.append((COMPLETE, LEAST))
    if given.get(FINDER, 0) < LEAST:
        rows.append((FINDER, LEAST))
    return rows


def text(lab: Lab) -> str:
    groups = lab.by_shape()
    schedules = read(SHIPPED.read_text())  # a shape that the set lacks keeps what it has
    for shape, problems in groups.items():
        schedules[shape] = tuned(lab, problems)
    lines = [
        "/* `make tune` writes this file. A shape's slices are its schedule.",
        " * STRATEGY(name, line)   SLICE(shape, strategy, thousands of ticks in all) */",
    ]
    for shape, rows in schedules.items():
        names = {line: f"{shape.upper()}_{number}" for number, line in enumerate(dict(rows), 1)}
        lines += ["", *(f'STRATEGY({name}, "{line}")' for line, name in names.items())]
        lines += [f"SLICE({shape.upper()}, {names[line]}, {ticks // 1000})" for line, ticks in rows]
    return "\n".join(lines) + "\n"
