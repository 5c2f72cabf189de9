"""The time in which `resolvent models --all` lists the algebras of four published counts."""

from pathlib import Path

from measure import RESOLVENT, measure, print_goal, require

STRUCTURES = Path(__file__).parent / "structures"
COUNTS = [("groups", 8, 5), ("semigroups", 4, 188), ("lattices", 7, 53), ("quasigroups", 5, 1411)]


def main() -> None:
    for name, size, count in COUNTS:
        problem = STRUCTURES / f"{name}.p"
        cost = measure([RESOLVENT, "models", "--all", "--size", str(size), problem])
        require(cost.exit_status == 0 and cost.output.count("SZS output start") == count, cost)
        print_goal(f"{count} {name} of size {size} ({cost.cpu_seconds:.2f} s of processor time), s",
                   cost.seconds, most=10)


if __name__ == "__main__":
    main()
