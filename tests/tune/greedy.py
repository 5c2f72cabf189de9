"""Builds a schedule from the known runs, taking the slice that gains most per tick.

Plain greed fits the accidents of the set. So, after Bártek, Chvalovský and Suda, a slice is a
little longer than the runs that it is chosen for, one that gains much is preferred, and a problem
that is solved already keeps a part of its worth. The variants of one problem share theirs."""

from bisect import bisect_right
from collections import Counter, defaultdict
from itertools import accumulate
from typing import NamedTuple

from runs import Lab, family

BUDGETS = [int(100_000 * 1.5**step) // 1000 * 1000 for step in range(20)]
START_COST = 150_000  # what a new strategy costs beyond its ticks; also a guard against lucky runs
MARGIN = 1.15
KEPT_WORTH = 0.3  # of a problem, each time that another strategy solves it
LEAST_GAIN = 0.3
LONG = 1_500_000
MIN_TRIALS = 12  # a strategy tried on fewer problems is not known well enough


class Slice(NamedTuple):
    strategy: str
    ticks: int  # in all, with its earlier slices
    end: int  # ticks of the schedule so far
    gained: frozenset[str]


def known_strategies(lab: Lab, problems: list[str]) -> dict[str, list[tuple[int, str]]]:
    solved, trials = defaultdict(list), defaultdict[str, int](int)
    for problem in problems:
        for strategy, run in lab.runs[problem].items():
            trials[strategy] += 1
            if run.solved:
                solved[strategy].append((int(run.ticks * MARGIN), problem))
    return {
        strategy: sorted(wins)
        for strategy, wins in solved.items()
        if trials[strategy] >= MIN_TRIALS
    }


def best_offer(found: list[tuple[int, str]], worth: dict[str, float],
               given: int) -> tuple[float, int, int]:
    """For one strategy: the gain per tick, the budget, and how many of `found` that solves."""
    sums = [0.0, *accumulate(worth[problem] for _, problem in found)]
    counts = {budget: bisect_right(found, (budget + 1, "")) for budget in BUDGETS if budget > given}
    return max(((sums[count] ** 1.2 / (budget - (given or -START_COST)), budget, count)
                for budget, count in counts.items() if sums[count] >= LEAST_GAIN),
               default=(0, 0, 0))


def build(lab: Lab, problems: list[str]) -> list[Slice]:
    wins = known_strategies(lab, problems)
    variants = Counter(map(family, problems))
    worth = {problem: max(variants[family(problem)] ** -0.5, LEAST_GAIN) for problem in problems}
    unsolved = set(problems)
    given: dict[str, int] = defaultdict(int)
    slices: list[Slice] = []
    while wins:
        (rate, budget, count), strategy = max(
            (best_offer(found, worth, given[line]), line) for line, found in wins.items())
        if not rate:
            break
        solved = {problem for _, problem in wins[strategy][:count]}
        end = budget - given[strategy] + (slices[-1].end if slices else 0)
        slices.append(Slice(strategy, budget, end, frozenset(solved & unsolved)))
        given[strategy] = budget
        unsolved -= solved
        for problem in solved:
            worth[problem] *= KEPT_WORTH
        wins[strategy] = wins[strategy][count:]
        wins = {line: [win for win in found if worth[win[1]] > KEPT_WORTH**3]
                for line, found in wins.items()}
    return slices


def solved_within(slices: list[Slice], ticks: int) -> set[str]:
    return {problem for piece in slices if piece.end <= ticks for problem in piece.gained}


def strongest(lab: Lab, problems: list[str], slices: list[Slice]) -> list[str]:
    """The scheduled strategies, first those that add most problems which are hard to solve."""
    worth: dict[str, float] = {}
    hard_wins: dict[str, list[str]] = {piece.strategy: [] for piece in slices}
    for problem in problems:
        runs = lab.runs[problem]
        worth[problem] = (len(runs) / (1 + sum(run.solved for run in runs.values()))) ** 0.5
        for line in hard_wins.keys() & runs.keys():
            if runs[line].solved and runs[line].ticks > LONG:
                hard_wins[line].append(problem)
    order: list[str] = []
    while hard_wins:
        order.append(max(hard_wins, key=lambda line: sum(worth[won] for won in hard_wins[line])))
        for problem in hard_wins.pop(order[-1]):
            worth[problem] /= 3
    return order
