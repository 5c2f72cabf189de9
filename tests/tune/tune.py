"""Tunes the schedule on a set of problems. The stages, which docs/strategies.md describes, are
practise, learn, adopt, explore, screen, deepen, build and report."""

import argparse
import itertools
import random
import sys
import time
from pathlib import Path

import effects
import greedy
import learn
import schedule
import space
from runs import NEVER, Job, Lab

QUICK_BUDGET, ADOPT_BUDGET = 1_500_000, 20_000_000
SCREEN_BUDGETS, DEEP_BUDGETS = (5_000_000, 12_000_000, 25_000_000), (30_000_000, 60_000_000)
EARLY = 3  # problems that the schedule solves within so many screening budgets need no more


def hope(lab: Lab, problem: str) -> float:
    """How much a problem deserves more runs: less and less while nothing solves it."""
    return 1 if lab.best(problem) < NEVER else 1 / (1 + len(lab.runs[problem]) / 12)


def find_shapes(lab: Lab) -> None:
    lab.run(Job(problem, "default", 100_000) for problem in lab.status)


def adopt(lab: Lab) -> None:
    """Replays the shipped schedule, so that tuning with an empty store goes on from it."""
    find_shapes(lab)
    shipped = schedule.read(schedule.SHIPPED.read_text())
    for shape, problems in lab.by_shape().items():
        left = problems
        for strategy, budget in dict(shipped[shape]).items():  # each with its last budget
            lab.run(Job(name, strategy, min(budget, ADOPT_BUDGET)) for name in left)
            lab.run(Job(name, strategy, QUICK_BUDGET) for name in problems[: greedy.MIN_TRIALS])
            left = [name for name in left if not lab.solves(name, strategy, QUICK_BUDGET)]


def explore(lab: Lab, rng: random.Random, deadline: float) -> None:
    """Single runs of random strategies, from which the effect of each setting is estimated."""
    problems = list(lab.shape)
    while time.monotonic() < deadline:
        known = effects.estimate(lab)
        budgets = {problem: effects.telling_budget(lab, problem) for problem in problems}
        weights = [hope(lab, problem) / budgets[problem] ** 0.3 for problem in problems]
        lab.run(
            [
                Job(
                    problem,
                    space.sample(rng, lab.shape[problem], known[lab.shape[problem]], 2),
                    budgets[problem],
                )
                for problem in rng.choices(problems, weights, k=2000)
            ]
        )


def propose(
    lab: Lab,
    rng: random.Random,
    shape: str,
    slices: list[greedy.Slice],
    solvable: dict[str, list[str]],
    known: space.Effects,
) -> str:
    """A strategy that solved an open problem, a mutant of one that is in use, or a new one."""
    scheduled = greedy.solved_within(slices, NEVER)
    missed = [problem for problem, lines in solvable.items() if lines and problem not in scheduled]
    chance = rng.random()
    if chance < 0.45 and missed:
        return rng.choice(solvable[rng.choice(missed)])
    if chance < 0.7 and slices:
        parent = rng.choices(slices, [len(piece.gained) ** 0.5 for piece in slices])[0]
        return space.mutate(rng, shape, parent.strategy, known, 4, 0.35)
    return space.sample(rng, shape, known, 3.5)


def wins(lab: Lab, strategy: str, problems: list[str]) -> int:
    return sum(lab.solves(problem, strategy) for problem in problems)


def screen_one(
    lab: Lab, rng: random.Random, shape: str, budget: int, known: space.Effects
) -> None:
    """A candidate gets half of the late problems, then the rest, then the early ones, for as long
    as it wins."""
    problems = lab.by_shape()[shape]
    slices = greedy.build(lab, problems)
    early = greedy.solved_within(slices, EARLY * budget)
    late = [name for name in problems if name not in early and rng.random() < hope(lab, name)]
    solvable = {
        name: [line for line, run in lab.runs[name].items() if run.solved and run.ticks <= budget]
        for name in late
    }
    strategy = propose(lab, rng, shape, slices, solvable, known)
    rng.shuffle(late)
    lab.run(Job(name, strategy, budget) for name in late[: max(len(late) // 2, greedy.MIN_TRIALS)])
    if wins(lab, strategy, late):
        lab.run(Job(name, strategy, budget) for name in late)
    if wins(lab, strategy, late) > (len(late) >= greedy.MIN_TRIALS):
        lab.run(
            Job(name, strategy, min(QUICK_BUDGET, effects.telling_budget(lab, name)))
            for name in sorted(early)
        )


def screen(lab: Lab, rng: random.Random, deadline: float) -> None:
    """Tries whole candidates on the problems that the schedule solves late or never."""
    for strategy, budget, only in space.SEEDS:
        for shape, problems in lab.by_shape().items():
            early = greedy.solved_within(greedy.build(lab, problems), EARLY * SCREEN_BUDGETS[0])
            lab.run(
                Job(problem, strategy, min(QUICK_BUDGET, budget) if problem in early else budget)
                for problem in problems
                if only in ("", shape)
            )
    while time.monotonic() < deadline:
        known = effects.estimate(lab)
        for budget, shape in itertools.product(SCREEN_BUDGETS, lab.by_shape()):
            if time.monotonic() < deadline:
                screen_one(lab, rng, shape, budget, known[shape])


def deepen(lab: Lab, rng: random.Random, deadline: float) -> None:
    """Gives the strongest strategies more time on what is still unsolved, and the very strongest
    more again."""
    for step in range(len(lab.status)):
        for problems in lab.by_shape().values():
            slices = greedy.build(lab, problems)
            order = greedy.strongest(lab, problems, slices)
            solved = greedy.solved_within(slices, NEVER)
            for rank, budget in zip((step, step // 3), DEEP_BUDGETS):
                if time.monotonic() > deadline:
                    return
                lab.run(
                    Job(problem, strategy, budget)
                    for strategy in order[rank:][:1]
                    for problem in problems
                    if problem not in solved
                )


def report(lab: Lab) -> None:
    print("shape     problems  any run  slices  ticks  solved within 1, 10, 80, 400 million")
    for shape, problems in sorted(lab.by_shape().items()):
        slices = greedy.build(lab, problems)
        counts = [len(greedy.solved_within(slices, limit * 10**6)) for limit in (1, 10, 80, 400)]
        solvable = sum(lab.best(problem) < NEVER for problem in problems)
        millions = slices[-1].end // 10**6 if slices else 0
        print(f"{shape:10}{len(problems):8}{solvable:9}{len(slices):8}{millions:6}M  {counts}")


def main() -> int:
    searches = {"practise": (learn.practise, 1), "explore": (explore, 2), "screen": (screen, 6),
                "deepen": (deepen, 2)}
    parser = argparse.ArgumentParser(description=__doc__)
    stages = ["adopt", *searches, "learn", "build", "report"]
    parser.add_argument("stages", nargs="+", choices=stages)
    for name in ("probe", "root", "store"):
        parser.add_argument(f"--{name}", type=Path, required=True)
    parser.add_argument("--set", type=Path, action="append", required=True, help="may be repeated")
    parser.add_argument("--trainer", type=Path, help="for `learn`")
    parser.add_argument("--steps", type=int, default=learn.STEPS, help="of `learn`")
    parser.add_argument("--output", type=Path, help="the file that `learn` or `build` writes")
    parser.add_argument(
        "--minutes", type=float, default=60, help="shared among the searching stages"
    )
    parser.add_argument("--jobs", type=int, default=2)
    arguments = parser.parse_args()
    lab = Lab(arguments.probe, arguments.set, arguments.root, arguments.store, arguments.jobs)
    rng = random.Random(sum(map(len, lab.runs.values())))
    shares = sum(searches[stage][1] for stage in arguments.stages if stage in searches)
    for stage in arguments.stages:
        if stage in searches:
            search, share = searches[stage]
            find_shapes(lab)
            search(lab, rng, time.monotonic() + 60 * arguments.minutes * share / shares)
        elif stage == "adopt":
            adopt(lab)
        elif stage != "report":
            text = (learn.networks(lab, arguments.trainer, arguments.steps) if stage == "learn"
                    else schedule.text(lab))
            if arguments.output:
                arguments.output.write_text(text)
    report(lab)
    return 1 if lab.faults else 0


if __name__ == "__main__":
    sys.exit(main())
