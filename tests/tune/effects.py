"""Which settings help: one step of a logistic regression; each problem is its own control."""

import numpy as np
import numpy.typing as npt

import space
from runs import NEVER, Lab

COLUMNS = [f"{gene}:{choice}" for gene, choices in space.GENES.items() for choice in choices]
PLACE = {name: place for place, name in enumerate(COLUMNS)}
LEAST_BUDGET, MOST_BUDGET = 300_000, 8_000_000
Matrix = npt.NDArray[np.float64]


def telling_budget(lab: Lab, problem: str) -> int:
    """Ticks within which some strategies solve the problem and most do not."""
    return min(max(4 * lab.best(problem), LEAST_BUDGET), MOST_BUDGET)


def encode(line: str, cache: dict[str, list[int]]) -> list[int]:
    if line not in cache:
        genome = space.parse(line)
        cache[line] = [
            PLACE[name]
            for gene in space.GENES
            if (name := f"{gene}:{genome.get(gene, '')}") in PLACE
        ]
    return cache[line]


def evidence(lab: Lab, problems: list[str]) -> tuple[Matrix, Matrix]:
    information, score = np.zeros((len(COLUMNS), len(COLUMNS))), np.zeros(len(COLUMNS))
    cache: dict[str, list[int]] = {}
    for problem in problems:
        budget = telling_budget(lab, problem)
        runs = [
            (line, run.solved and run.ticks <= budget)
            for line, run in lab.runs[problem].items()
            if "engine=" not in line and (run.solved or run.ticks >= budget)
        ]
        if lab.best(problem) == NEVER or len({solved for _, solved in runs}) < 2:
            continue
        settings = np.zeros((len(runs), len(COLUMNS)))
        for row, (line, _) in enumerate(runs):
            settings[row, encode(line, cache)] = 1
        settings -= settings.mean(axis=0)
        solved = np.array([solved for _, solved in runs], dtype=float)
        rate, weight = (
            solved.mean(),
            np.log2(2 * budget / LEAST_BUDGET) / 2,
        )  # hard problems matter more
        information += weight * rate * (1 - rate) * settings.T @ settings
        score += weight * settings.T @ (solved - rate)
    return information, score


def estimate(lab: Lab) -> dict[str, space.Effects]:
    """A shape's effects are drawn towards those of all shapes together."""
    parts = {shape: evidence(lab, problems) for shape, problems in lab.by_shape().items()}
    unit = np.eye(len(COLUMNS))
    common = np.linalg.solve(
        sum((part[0] for part in parts.values()), 20 * unit),
        sum((part[1] for part in parts.values()), np.zeros(len(COLUMNS))),
    )
    return {
        shape: dict(
            zip(
                COLUMNS,
                common + np.linalg.solve(information + 40 * unit, score - information @ common),
            )
        )
        for shape, (information, score) in parts.items()
    }
