"""Trains the networks of prover/saturate/heuristics/network.h on the recordings of proofs.
The arithmetic is in train/."""

import math
import random
import subprocess
import time
import zlib
from pathlib import Path

import schedule
import space
from runs import NEVER, SATISFIABLE, Job, Lab, family

STEPS = 16_000
# After `general`, in the order of the option `advisor`.
SPECIALITIES = [{"unit"}, {"flat", "horn", "plain"},
                {"clauses", "formulas", "theory", "arithmetic"}]
LEAST_TICKS = 30_000  # a shorter search has nothing to teach
LEAST_BUDGET, BUDGETS = 1_500_000, (20_000_000, 20_000_000, 20_000_000, 120_000_000)
ENOUGH_PROOFS = 4  # a problem that has more is practised less and less
LARGE_RECORDING = 2_000_000  # bytes; it is drawn half as often, since it takes long


def proofs(lab: Lab, problem: str) -> dict[str, int]:
    """The ticks of each saturation that solved it."""
    return {line: run.ticks for line, run in lab.runs[problem].items()
            if run.solved and "engine=" not in line}


def recording(folder: Path, problem: str, strategy: str) -> Path:
    return folder / f"{Path(problem).name}-{zlib.crc32(f'{problem} {strategy}'.encode()):08x}"


def exercise(lab: Lab, rng: random.Random, problem: str, scheduled: list[str]) -> str:
    """A mutant of a strategy that is in use or has solved the problem. It follows the network."""
    known = list(proofs(lab, problem))
    parent = rng.choice(known if known and rng.random() < 0.3 else scheduled)
    share = rng.choice([0.1, 0.25, 0.5])
    genome = space.parse(space.mutate(rng, lab.shape[problem], parent, {}, 0, share))
    return space.spell({**genome, "by_advice": f"by_advice={rng.choice([20, 100, 500])}"})


def practise(lab: Lab, rng: random.Random, deadline: float) -> None:
    """Looks for more proofs with the present networks, above all of what is still unsolved."""
    lab.recordings.mkdir(parents=True, exist_ok=True)
    scheduled = {shape: [line for line, _ in rows if "engine=" not in line]
                 for shape, rows in schedule.read(schedule.SHIPPED.read_text()).items()}
    problems = [name for name in lab.shape if lab.status[name] not in SATISFIABLE]
    while problems and time.monotonic() < deadline:
        jobs = []
        most = rng.choice(BUDGETS)
        for problem in rng.choices(problems, k=min(len(problems), 200)):
            found = proofs(lab, problem)
            best = min(found.values(), default=NEVER)
            if best > LEAST_TICKS and rng.random() < ENOUGH_PROOFS / (1 + len(found)):
                line = exercise(lab, rng, problem, scheduled[lab.shape[problem]])
                jobs.append(Job(problem, line, min(max(5 * best, LEAST_BUDGET), most),
                                str(recording(lab.recordings, problem, line))))
        lab.run(jobs)


def course(lab: Lab, shapes: set[str]) -> str:
    """The trainer's list. A long search counts for more, and a problem's many proofs for less.
    One family in thirty is held out."""
    lines = []
    for problem in (name for name, shape in lab.shape.items() if shape in shapes):
        files = {path: ticks for line, ticks in proofs(lab, problem).items()
                 if ticks > LEAST_TICKS
                 and (path := recording(lab.recordings, problem, line)).exists()}
        for path, ticks in files.items():
            importance = (math.log(ticks / 10_000) ** 2 / len(files) ** 0.7
                          / (1 + path.stat().st_size / LARGE_RECORDING))
            is_held_out = zlib.crc32(family(problem).encode()) % 30 == 0
            lines.append(f"{0 if is_held_out else importance} {path}\n")
    return "".join(lines)


def networks(lab: Lab, trainer: Path, steps: int) -> str:
    def train(shapes: set[str], *arguments: object) -> str:
        return subprocess.run([trainer, *map(str, arguments)], input=course(lab, shapes), text=True,
                              stdout=subprocess.PIPE, check=True).stdout

    general = train(set(lab.shape.values()), steps, 1)
    start = lab.recordings / "general"
    start.write_text(general)
    specialists = [train(shapes, steps // 6, 2, start) if course(lab, shapes) else general
                   for shapes in SPECIALITIES]
    return ("/* The rows of each Network; see network.h. `make learn` writes this file. */\n"
            + "".join([general, *specialists]))
