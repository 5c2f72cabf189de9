"""The problems, the probe processes, and the store of every run made."""

import csv
import os
import queue
import re
import subprocess
import sys
import threading
from collections import defaultdict
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import Iterable, NamedTuple

SATISFIABLE = {"Satisfiable", "CounterSatisfiable"}
NEVER = 1 << 62


def family(problem: str) -> str:
    """Variants and sizes of one problem share this: the name up to the end of its first number."""
    return re.sub(r"(?<=\d)\D.*", "", Path(problem).name)


class Job(NamedTuple):
    problem: str
    strategy: str
    budget: int
    recording: str = ""  # where the examples go, if it finds a proof


class Run(NamedTuple):
    solved: bool
    ticks: int  # to the verdict if solved, else the ticks known not to be enough


class Lab:
    """Runs jobs, and never pays for one twice."""

    def __init__(self, probe: Path, tables: list[Path], root: Path, store: Path, jobs: int) -> None:
        self.status = {
            row["path"]: row["status"]
            for table in tables
            for row in csv.DictReader(table.read_text().splitlines(), delimiter="\t")
        }
        self.recordings = store.with_suffix(".recordings")
        self.probe, self.root, self.jobs = probe.resolve(), root.resolve(), jobs
        self.shape: dict[str, str] = {}
        self.runs: dict[str, dict[str, Run]] = defaultdict(dict)  # by problem, then strategy
        self.faults = 0
        self.lock = threading.Lock()
        self.idle: queue.Queue[subprocess.Popen[str]] = queue.Queue()
        for line in store.read_text().split("\n")[:-1] if store.exists() else []:
            fields = line.split("\t")
            if len(fields) == 7 and fields[0] in self.status:
                self.record(fields)
        self.store = store.open("a", buffering=1)
        self.store.write("\n")  # ends a line that a kill left half written
        for _ in range(jobs):
            self.idle.put(self.start_probe())

    def start_probe(self) -> "subprocess.Popen[str]":
        return subprocess.Popen(
            [self.probe],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            text=True,
            env={**os.environ, "TPTP": str(self.root)},
        )

    def record(self, fields: list[str]) -> None:
        problem, strategy, budget, outcome, ticks, _, shape = fields
        status = self.status[problem]
        solved = outcome == ("satisfied" if status in SATISFIABLE else "refuted")
        wrong = outcome in ("satisfied", "refuted") and not solved and status != "Unknown"
        if wrong or outcome in ("fault", "crash"):
            print(f"FAULT {problem}: {outcome} with {strategy}", file=sys.stderr)
            self.faults += 1
        if shape:
            self.shape[problem] = shape
        self.runs[problem][strategy] = Run(
            solved, int(ticks) if solved else int(budget) if outcome == "unknown" else NEVER
        )

    def run_one(self, job: Job) -> None:
        known = self.runs[job.problem].get(job.strategy)
        if known and (known.solved or known.ticks >= job.budget):
            return
        if "engine=models" in job.strategy and self.status[job.problem] not in SATISFIABLE:
            return
        probe = self.idle.get()
        assert probe.stdin and probe.stdout
        print(
            self.root / job.problem,
            job.budget,
            job.strategy,
            job.recording,
            sep="\t",
            file=probe.stdin,
            flush=True,
        )
        answer = probe.stdout.readline()
        if not answer and probe.wait() == 2:
            self.idle.put(self.start_probe())
            raise SystemExit(f"the probe refuses {job.problem} with {job.strategy}")
        self.idle.put(probe if answer else self.start_probe())
        fields = [
            job.problem,
            job.strategy,
            str(job.budget),
            *(answer or "crash\t0\t0\t\n")[:-1].split("\t"),
        ]
        with self.lock:
            self.record(fields)
            self.store.write("\t".join(fields) + "\n")

    def run(self, jobs: Iterable[Job]) -> None:
        with ThreadPoolExecutor(self.jobs) as pool:
            list(pool.map(self.run_one, jobs))

    def solves(self, problem: str, strategy: str, ticks: float = NEVER) -> bool:
        run = self.runs[problem].get(strategy)
        return bool(run and run.solved and run.ticks <= ticks)

    def best(self, problem: str) -> int:
        """The fewest ticks in which any strategy solved it."""
        return min((run.ticks for run in self.runs[problem].values() if run.solved), default=NEVER)

    def by_shape(self) -> dict[str, list[str]]:
        groups = defaultdict(list)
        for problem in self.status:
            if problem in self.shape:
                groups[self.shape[problem]].append(problem)
        return dict(groups)
