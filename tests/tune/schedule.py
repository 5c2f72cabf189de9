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

# A library is too slow to tune on. It gets the strategies for theories, behind these filters.
FILTERS = [
    "sine=120,sine_depth=2,sine_most=200",
    "sine=100,sine_depth=1",
    "sine=150,sine_most=500",
    "sine=300,sine_depth=1,sine_most=1000",
    "sine=100,sine_most=100",
    "sine=200,sine_depth=2,sine_most=1500",
    "sine=120,sine_depth=3,sine_most=1000",
    "sine=500,sine_depth=2,sine_most=3000",
    "sine=150,sine_most=60",
    "sine=120,sine_most=4000",
]
LIBRARY_SLICES = [4_000_000, 15_000_000, 40_000_000]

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


def tuned(lab: Lab, problems: list[str]) -> tuple[Rows, list[str]]:
    slices = greedy.build(lab, problems)[:MOST_SLICES]
    rows = [(piece.strategy, piece.ticks) for piece in slices]
    given = dict(rows)
    if not any(map(space.is_complete, given)):
        rows.append((COMPLETE, LEAST))
    if given.get(FINDER, 0) < LEAST:
        rows.append((FINDER, LEAST))
    order = greedy.strongest(lab, problems, slices)
    rows += [(line, LONG) for line in order[:LASTING] if given[line] < LONG]
    return rows, order


def for_library(strategies: list[str]) -> Rows:
    genomes = [space.parse(line) for line in strategies if "engine=" not in line][
        : len(FILTERS) + 1
    ] or [{}]
    rows = [
        (
            space.spell({**genomes[turn % len(genomes)], "sine": FILTERS[turn % len(FILTERS)]}),
            LIBRARY_SLICES[turn // len(FILTERS)],
        )
        for turn in range(len(FILTERS) * len(LIBRARY_SLICES))
    ]
    return [*rows, (COMPLETE, 4 * LONG)]


def text(lab: Lab) -> str:
    groups = lab.by_shape()
    schedules = read(SHIPPED.read_text())  # a shape that the set lacks keeps what it has
    for shape in sorted(groups.keys() - {"library"}):
        schedules[shape], order = tuned(lab, groups[shape])
        if shape == "theory":
            schedules["library"] = for_library(order)
    lines = [
        "/* `make tune` writes this file. A shape's slices are its schedule.",
        " * STRATEGY(name, line)   SLICE(shape, strategy, thousands of ticks in all) */",
    ]
    for shape, rows in schedules.items():
        names = {line: f"{shape.upper()}_{number}" for number, line in enumerate(dict(rows), 1)}
        lines += ["", *(f'STRATEGY({name}, "{line}")' for line, name in names.items())]
        lines += [f"SLICE({shape.upper()}, {names[line]}, {ticks // 1000})" for line, ticks in rows]
    return "\n".join(lines) + "\n"
