"""Large, dull and often false problems, under the default schedule and under each plain engine.

A cliff is a problem that one engine solves at once while the schedule takes long. Each problem is
also tried at ten times its size. Times are CPU seconds."""

import argparse
import random
import tempfile
from collections.abc import Callable, Iterator
from pathlib import Path

from measure import RESOLVENT, measure, print_goal, print_table, require

ENGINES = ["saturation", "instances", "models"]
AT_ONCE = 0.5  # seconds
TOO_SHORT_TO_COMPARE = 0.1
TRUE, FALSE = "Theorem", "CounterSatisfiable"
VERDICTS = {TRUE, FALSE, "Satisfiable", "Unsatisfiable"}

# A family yields its axioms, and last its conjecture.
Family = Callable[[int], Iterator[str]]


def chain(size: int) -> Iterator[str]:
    yield "reached(c0)"
    yield "![X,Y]: ((reached(X) & edge(X,Y)) => reached(Y))"
    yield from (f"edge(c{i},c{i + 1})" for i in range(size))
    yield f"reached(c{size})"


def broken_chain(size: int) -> Iterator[str]:
    yield from (formula for formula in chain(size) if not formula.startswith(f"edge(c{size // 2},"))


def many_goals(size: int) -> Iterator[str]:
    yield "![X]: (tested(X) => shipped(X))"
    yield from (f"tested(c{i})" for i in range(size))
    yield " & ".join(f"shipped(c{i})" for i in range(size))


def taxonomy(size: int) -> Iterator[str]:
    for i in range(1, size):
        yield f"![X]: (kind{i}(X) => kind{(i - 1) // 2}(X))"
        yield f"kind{i}(thing{i})"
    yield from (f"![X]: ~(kind{i}(X) & kind{i + 1}(X))" for i in range(1, size - 1, 2))
    yield "kind2(thing3)"


def permissions(size: int) -> Iterator[str]:
    yield "![U,G,F]: ((member(U,G) & grants(G,F)) => reads(U,F))"
    yield "![U,F]: (reads(U,F) => ~banned(U))"
    yield from (f"member(user{i},group{i // 5}) & grants(group{i // 5},file{i})"
                for i in range(size))
    yield f"reads(user0,file{size - 1})"


def ancestors(size: int) -> Iterator[str]:
    yield "![X,Y]: (parent(X,Y) => ancestor(X,Y))"
    yield "![X,Y,Z]: ((parent(X,Y) & ancestor(Y,Z)) => ancestor(X,Z))"
    yield from (f"parent(c{i // 4},c{i})" for i in range(1, size))
    yield "?[X]: ancestor(X,X)"


def colouring(size: int) -> Iterator[str]:
    pick, colours = random.Random(1).randrange, ["red", "green", "blue", "grey"]
    yield f"![X]: (node(X) => ({' | '.join(f'{colour}(X)' for colour in colours)}))"
    yield from (f"![X,Y]: ~(edge(X,Y) & {colour}(X) & {colour}(Y))" for colour in colours)
    yield from (f"node(c{i}) & edge(c{i},c{pick(i)}) & edge(c{i},c{pick(i)})"
                for i in range(1, size))
    yield "red(c1)"


def packages(size: int) -> Iterator[str]:
    pick = random.Random(1).randrange
    for i in range(1, size):
        yield f"has{i} => (has{pick(i)} | has{pick(i)})"
        yield f"~(has{i} & has{pick(i)} & has{pick(i)} & strict)"
    yield f"has{size - 1} => strict"


def circuit(size: int) -> Iterator[str]:
    yield "wire0 & wire1"
    yield from (f"wire{i} <=> (wire{i - 1} & (wire{i - 2} | input{i}))" for i in range(2, size))
    yield f"wire{size - 1}"


def machine(size: int) -> Iterator[str]:
    yield "state0(start)"
    yield from (f"![T]: (state{i}(T) => state{(i + 1) % size}(next(T)))" for i in range(size))
    yield "![T]: (failed(T) => failed(next(T)))"
    yield "?[T]: (state1(T) & failed(T))"


def aliases(size: int) -> Iterator[str]:
    yield from (f"name{i} = name{i + 1}" for i in range(size))
    yield f"owner(name0) = owner(name{size})"


def records(size: int) -> Iterator[str]:
    yield from (f"boss(person{i}) = person{i // 3} & staff(person{i})" for i in range(size))
    yield "![X]: (staff(X) => staff(boss(X)))"
    yield "boss(person4) = boss(person7)"


def endless_roles(size: int) -> Iterator[str]:
    for i in range(size):
        yield f"![X]: (kind{i}(X) => ?[Y]: (has(X,Y) & kind{(3 * i + 1) % size}(Y)))"
    yield "![X,Y,Z]: ((has(X,Y) & has(Y,Z)) => has(X,Z))"
    yield "kind0(a)"
    yield "kind1(a)"


def grid(size: int) -> Iterator[str]:
    yield "at(x0,y0)"
    yield "![X,Y,Z]: ((at(X,Y) & east(X,Z)) => at(Z,Y))"
    yield "![X,Y,Z]: ((at(X,Y) & north(Y,Z)) => at(X,Z))"
    yield from (f"east(x{i},x{i + 1})" for i in range(size))
    yield from (f"north(y{i},y{i + 1})" for i in range(5))
    yield f"at(x{size},y5)"


def orders(size: int) -> Iterator[str]:
    yield "![O,C,P]: ((placed(C,O) & lists(O,P) & recalled(P)) => warned(C))"
    yield from (f"placed(client{i // 3},order{i}) & lists(order{i},part{i % 97})"
                for i in range(size))
    yield "recalled(part50)"
    yield "warned(client0)"


FAMILIES: list[tuple[Family, int, str]] = [
    (chain, 2000, TRUE), (broken_chain, 2000, FALSE), (many_goals, 2000, TRUE),
    (taxonomy, 1000, FALSE), (permissions, 1000, FALSE), (ancestors, 1000, FALSE),
    (colouring, 1000, FALSE), (packages, 2000, FALSE), (circuit, 2000, TRUE),
    (machine, 1000, FALSE), (aliases, 2000, TRUE), (records, 1000, FALSE),
    (endless_roles, 200, FALSE), (grid, 500, TRUE), (orders, 2000, FALSE),
]


def write(problem: Path, formulas: Iterator[str]) -> None:
    *axioms, goal = formulas
    lines = [f"fof(a{number}, axiom, {axiom}).\n" for number, axiom in enumerate(axioms)]
    problem.write_text("".join(lines) + f"fof(goal, conjecture, {goal}).\n")


def seconds_to_solve(problem: Path, expected: str, limit: float, *options: str) -> float:
    """Infinite if there is no verdict."""
    cost = measure([RESOLVENT, "--proof=none", "-t", str(limit), *options, problem])
    require(cost.exit_status in (0, 1) and cost.status() not in VERDICTS - {expected}, cost)
    return cost.cpu_seconds if cost.status() == expected else float("inf")


def write_tuning_set(folder: Path) -> None:
    """Smaller than those that are timed, so that no slice grows with them."""
    folder.mkdir(parents=True, exist_ok=True)
    rows = ["path\tstatus\n"]
    for family, least, expected in FAMILIES:
        for size in least // 20, least // 4:
            problem = folder.resolve() / f"{family.__name__}{size}.p"
            write(problem, family(size))
            rows.append(f"{problem}\t{expected}\n")
    (folder / "set.tsv").write_text("".join(rows))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    task = parser.add_mutually_exclusive_group(required=True)
    task.add_argument("--seconds", type=float, help="the limit for the schedule")
    task.add_argument("--write", type=Path, help="a folder for the tuner's problems and set.tsv")
    args = parser.parse_args()
    if args.write:
        write_tuning_set(args.write)
        return
    rows = [["", "size", "schedule", *ENGINES]]
    slowest = growth = 0.0
    with tempfile.TemporaryDirectory() as scratch:
        problem = Path(scratch) / "problem.p"
        for family, least, expected in FAMILIES:
            times = []
            for size in least, 10 * least:
                write(problem, family(size))
                times.append(seconds_to_solve(problem, expected, args.seconds))
                alone = [seconds_to_solve(problem, expected, AT_ONCE, f"--strategy=engine={engine}")
                         for engine in ENGINES]
                if min(alone) <= AT_ONCE:
                    slowest = max(slowest, times[-1])
                rows.append([family.__name__.replace("_", " "), f"{size:,}",
                             *(f"{time:.2f}".replace("inf", "-") for time in [times[-1], *alone])])
            growth = max(growth, times[1] / max(times[0], TOO_SHORT_TO_COMPARE))
    print_table(rows)
    print_goal("slowest of what one engine solves at once, seconds", slowest, most=2)
    print_goal("time at ten times the size, as a multiple", growth, most=15)


if __name__ == "__main__":
    main()
