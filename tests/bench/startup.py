"""The median time of a trivial problem from start to exit, with its proof printed."""

import tempfile
from pathlib import Path

from measure import RESOLVENT, TRIVIAL, median_seconds, print_goal, tool

REPEATS = 300


def main() -> None:
    with tempfile.TemporaryDirectory() as scratch:
        problem = Path(scratch) / "trivial.p"
        problem.write_text(TRIVIAL)
        for name, command in (("an empty program", [tool("true")]),
                              ("E", [tool("eprover"), "--auto", "-s", "--proof-object"])):
            print(f"{name}, ms: {1000 * median_seconds([*command, problem], REPEATS):.3g}")
        print_goal("Resolvent, ms", 1000 * median_seconds([RESOLVENT, problem], REPEATS), most=3)


if __name__ == "__main__":
    main()
