"""Makes problems for the `library` schedule from a folder of numbered articles, such as TPTP's
Axioms/SET007. Each has one of an article's theorems as its goal, and all that comes before it as
its axioms. A theorem's name is a `t`, a number, and the article's."""

import argparse
import random
import re
from pathlib import Path

FORMULA = re.compile(r"^fof\(.*?\)\.$", re.MULTILINE | re.DOTALL)
THEOREM = re.compile(r"fof\((t\d+_\w+),\s*axiom,")


def number_of(article: Path) -> int:
    return int(re.findall(r"\d+", article.name)[-1])


def problem_text(earlier: list[Path], formulas: list[str], place: int) -> str:
    goal = THEOREM.sub(r"fof(\1,conjecture,", formulas[place], count=1)
    return "\n".join([*(f"include('{path}')." for path in earlier), *formulas[:place], goal, ""])


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("articles", type=Path)
    parser.add_argument("folder", type=Path, help="for the problems and set.tsv")
    parser.add_argument("--count", type=int, default=150)
    parser.add_argument("--first", type=int, default=150, help="an earlier one has too few axioms")
    parser.add_argument("--last", type=int, default=370, help="later ones stay for measuring")
    arguments = parser.parse_args()
    articles = sorted(arguments.articles.resolve().glob("*.ax"), key=number_of)
    usable = [path for path in articles if arguments.first <= number_of(path) <= arguments.last]
    rng = random.Random(1)
    arguments.folder.mkdir(parents=True, exist_ok=True)
    rows = ["path\tstatus\n"]
    for article in rng.sample(usable, min(arguments.count, len(usable))):
        formulas = FORMULA.findall(article.read_text())
        places = [place for place, formula in enumerate(formulas) if THEOREM.match(formula)]
        if places:
            problem = arguments.folder.resolve() / f"article{number_of(article)}.p"
            earlier = articles[: articles.index(article)]
            problem.write_text(problem_text(earlier, formulas, rng.choice(places)))
            rows.append(f"{problem}\tUnknown\n")
    (arguments.folder / "set.tsv").write_text("".join(rows))


if __name__ == "__main__":
    main()
