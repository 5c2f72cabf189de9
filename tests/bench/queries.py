"""Many queries of one large set of axioms, through libresolvent.so. Times are the process's CPU
milliseconds for a query with its proof; the first query, which builds the index, stands apart."""

import argparse
import ctypes
import random
import statistics
import sys
import time
from collections.abc import Callable, Iterator
from typing import NamedTuple

from measure import print_goal, print_table

QUERIES = 40  # of each kind
THEOREM, COUNTER_SATISFIABLE = 1, 2


class Theory(NamedTuple):
    axioms: list[str]
    kinds: dict[str, Callable[[], str]]  # each makes a true query


def above(node: int, steps: int, fan: int = 3) -> int:
    for _ in range(steps):
        node = max(node - 1, 0) // fan
    return node


def ontology(size: int) -> Theory:
    """A tree of classes with disjointness, roles, individuals and a transitive relation."""
    pick = random.Random(2).randrange
    roles = [(pick(40, size), f"r{n % 10}", pick(40, size)) for n in range(size // 20)]
    classes = [pick(size // 3, size) for _ in range(size * 3 // 2)]
    axioms = [f"![X]: (c{n}(X) => c{above(n, 1)}(X))" for n in range(1, size)]
    axioms += [f"![X]: ~(c{n}(X) & c{n + 1}(X))" for n in range(1, size - 2, 9)]
    axioms += [f"![X]: (c{one}(X) => ?[Y]: ({role}(X,Y) & c{other}(Y)))"
               for one, role, other in roles]
    axioms.append("![X,Y,Z]: ((part(X,Y) & part(Y,Z)) => part(X,Z))")
    axioms += [f"c{own}(i{n})" for n, own in enumerate(classes)]
    axioms += [f"part(i{n},i{n // 2})" for n in range(1, size // 7)]
    axioms.append("c1(someone)")

    def instance() -> str:
        n = pick(len(classes))
        return f"c{above(classes[n], pick(1, 8))}(i{n})"

    def subclass() -> str:
        n = pick(size)
        return f"![X]: (c{n}(X) => c{above(n, pick(1, 8))}(X))"

    def disjoint() -> str:
        n = 1 + 9 * pick(size // 90)
        return f"~?[X]: (c{9 * n + 4}(X) & c{3 * n + 5}(X))"

    def successor() -> str:
        one, role, other = roles[pick(len(roles))]
        return f"![X]: (c{one}(X) => ?[Y]: ({role}(X,Y) & c{above(other, 2)}(Y)))"

    def part() -> str:
        n = pick(16, size // 7)
        return f"part(i{n},i{n >> pick(1, 5)})"

    return Theory([f"fof(a{n}, axiom, {axiom})." for n, axiom in enumerate(axioms)], {
        "instance": instance, "subclass": subclass, "disjoint": disjoint, "role": successor,
        "part": part, "member": lambda: f"?[X]: c{above(classes[pick(len(classes))], 2)}(X)"})


def triples(size: int) -> Theory:
    """One predicate for everything, as in RDF."""
    pick = random.Random(3).randrange
    axioms = ["![X,C,D]: ((t(X,type,C) & t(C,subclass,D)) => t(X,type,D))"]
    axioms += [f"t(c{n},subclass,c{above(n, 1)})" for n in range(1, size)]
    axioms += [f"t(i{n},type,c{n})" for n in range(size)]

    def instance() -> str:
        n = pick(size)
        return f"t(i{n},type,c{above(n, pick(1, 4))})"

    return Theory([f"fof(a{n}, axiom, {axiom})." for n, axiom in enumerate(axioms)],
                  {"instance": instance})


def definitions(size: int) -> Theory:
    """Each function is defined by an earlier one."""
    pick = random.Random(4).randrange
    axioms = [f"cnf(a{n}, axiom, f{n}(X) = g(f{above(n, 1)}(X)))." for n in range(1, size)]

    def unfolding() -> str:
        n = pick(40, size)
        return f"f{n}(a) = g(g(g(f{above(n, 3)}(a))))"

    return Theory(axioms, {"unfolding": unfolding})


def ledger(size: int) -> Theory:
    """Sorts and integers."""
    pick = random.Random(5).randrange
    axioms = ["tff(t, type, account: $tType). tff(t, type, balance: account > $int)."]
    axioms += [f"tff(t, type, a{n}: account)." for n in range(size)]
    axioms += [f"tff(a{n}, axiom, $less(balance(a{n}), balance(a{above(n, 1)})))."
               for n in range(1, size)]

    def bound() -> str:
        n = pick(40, size)
        return f"$lesseq($sum(balance(a{n}), 3), balance(a{above(n, 3)}))"

    return Theory(axioms, {"bound": bound})


def nested(size: int) -> Theory:
    """Each predicate implies a deep formula, with quantifiers and equivalences, over the others."""
    draw = random.Random(6)
    pick = draw.randrange

    def formula(depth: int, bound: int) -> str:
        if not depth:
            return f"d{pick(size)}(X{pick(bound)},f(X{pick(bound)}))"
        if depth % 2 == 0:
            return f"{draw.choice('!?')}[X{bound}]: {formula(depth - 1, bound + 1)}"
        connective = draw.choice(["&", "|", "=>", "<=>"])
        return f"({formula(depth - 1, bound)} {connective} {formula(depth - 1, bound)})"

    return Theory([f"fof(a{n}, axiom, ![X0,X1]: (d{n}(X0,X1) => {formula(8, 2)}))."
                   for n in range(size)], {})


class Prover:
    def __init__(self, library: str, axioms: list[str]) -> None:
        self.library = ctypes.CDLL(library)
        self.library.resolvent_new.restype = ctypes.c_void_p
        self.prover = ctypes.c_void_p(self.library.resolvent_new())
        if not self.library.resolvent_add_text(self.prover, None, "\n".join(axioms).encode()) & 1:
            sys.exit("the axioms were not read")

    def milliseconds(self, goal: str, expected: int = THEOREM) -> float:
        start = time.process_time()
        status = self.library.resolvent_prove_conjecture(self.prover, goal.encode())
        proved = status == THEOREM
        if status != expected or (proved and not self.library.resolvent_evidence(self.prover)):
            sys.exit(f"{goal} has the status {status}, or its proof is missing")
        return 1000 * (time.process_time() - start)

    def close(self) -> None:
        self.library.resolvent_free(self.prover)


def rows_for(library: str, family: Callable[[int], Theory], size: int) -> Iterator[list[str]]:
    theory = family(size)
    prover = Prover(library, theory.axioms)
    first = prover.milliseconds("$true")
    for kind, query in theory.kinds.items():
        times = [prover.milliseconds(query()) for _ in range(QUERIES)]
        yield [f"{family.__name__} {size}", kind,
               *(f"{value:.2f}" for value in (first, statistics.median(times), max(times)))]
    prover.close()


def false_row(library: str, family: Callable[[int], Theory], size: int,
              goal: Callable[[int], str]) -> list[str]:
    """No excerpt settles a false query, so each needs the clauses of all axioms."""
    prover = Prover(library, family(size).axioms)
    first, *later = (prover.milliseconds(goal(n), COUNTER_SATISFIABLE) for n in range(10))
    prover.close()
    return [f"{family.__name__} {size}", f"{first:.0f}", f"{statistics.median(later):.0f}"]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("library")
    library = parser.parse_args().library
    rows = [row for family in (ontology, triples, definitions, ledger) for size in (2000, 20000)
            for row in rows_for(library, family, size)]
    print_table([["axioms", "query", "first", "median", "slowest"], *rows])
    print_table([["axioms", "first false query", "median of later ones"],
                 false_row(library, ontology, 2000, lambda n: f"c{n + 2}(someone)"),
                 false_row(library, nested, 1000, lambda n: f"d0(a{n},b)")])
    print_goal("ontology 2000, the slowest kind's median, ms",
               max(float(row[3]) for row in rows if row[0] == "ontology 2000"), most=5)


if __name__ == "__main__":
    main()
