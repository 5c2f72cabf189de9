"""Results, from their trace (docs/trace.md). They hold nothing of the prover that made them."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from itertools import islice
from typing import Any

from . import _html
from ._native import ResolventAnswer, decode, listed
from .model import Model


@dataclass(frozen=True)
class Step:
    id: int  # one more than its index; parents come before children
    rule: str
    role: str
    formula: str
    parents: tuple[int, ...]
    substitutions: tuple[Mapping[str, str], ...]  # one for each parent
    sorts: Mapping[str, str]  # of a typed clause's variables, but for those of $i
    name: str | None  # of an input formula, like the file
    file: str | None

    @classmethod
    def _from_trace(cls, step: Mapping[str, Any]) -> "Step":
        source = step.get("source", {})
        parents = tuple(step["parents"])
        return cls(step["id"], step["rule"], step.get("role", "plain"), step["formula"], parents,
                   tuple(step.get("substitutions") or ({} for _ in parents)),
                   step.get("variables", {}), source.get("name"), source.get("file"))


@dataclass(frozen=True)
class Skolem:
    """The `term`, such as "sK1(X)", stands for that variable of the formula of that name."""

    symbol: str
    term: str
    variable: str
    formula: str

    def __str__(self) -> str:
        return f"{self.term} stands for the {self.variable} of {self.formula}"


@dataclass(frozen=True)
class Answer:
    """One of the tuples answers the question. Each has a term for each variable asked for."""

    tuples: tuple[tuple[str, ...], ...]
    skolems: tuple[Skolem, ...]  # those in its terms

    @classmethod
    def _from_native(cls, answer: ResolventAnswer) -> "Answer":
        terms = map(decode, answer.terms[:answer.tuple_count * answer.width])
        tuples = tuple(tuple(islice(terms, answer.width)) for _ in range(answer.tuple_count))
        return cls(tuples, tuple(
            Skolem(*map(decode, (skolem.symbol, skolem.term, skolem.variable, skolem.formula)))
            for skolem in listed(answer.skolems.__getitem__)))

    @property
    def is_definite(self) -> bool:
        return len(self.tuples) == 1

    @property
    def terms(self) -> tuple[str, ...]:
        """The one tuple of a definite answer."""
        if not self.is_definite:
            raise ValueError(f"the answer is a disjunction: {self}")
        return self.tuples[0]

    def __str__(self) -> str:
        text = " | ".join(f"[{','.join(terms)}]" for terms in self.tuples)
        return f"{text}, where {' and '.join(map(str, self.skolems))}" if self.skolems else text


@dataclass(frozen=True)
class Minimality:
    """What minimizing showed. docs/answers.md has the words for how a search ends."""

    before: int  # formulas in the first proof
    formulas: tuple[tuple[str, str], ...]  # each name left, and how the search without it ended
    smaller_search: str | None  # for contradictory axioms: how the search for fewer ended

    @classmethod
    def _from_trace(cls, minimized: Mapping[str, Any]) -> "Minimality":
        formulas = tuple((each["name"], each["without"]) for each in minimized["formulas"])
        return cls(minimized["from"], formulas, minimized.get("smaller_search"))

    @property
    def undecided(self) -> tuple[str, ...]:
        """The formulas that were not shown to be needed."""
        return tuple(name for name, end in self.formulas if end not in ("model", "saturation"))


@dataclass(frozen=True)
class Result:
    """True in a condition exactly when something was proved: Theorem or Unsatisfiable."""

    status: str  # the SZS word
    is_certified: bool  # `certify` was asked for, and the checker has verified the verdict
    strategy: str
    note: str | None  # why there is no verdict or no evidence
    warnings: tuple[str, ...]
    statistics: Mapping[str, float]
    used: tuple[str, ...]  # the names of the input formulas in `steps`
    steps: tuple[Step, ...]
    model: Model | None
    answers: tuple[Answer, ...]
    answer_search: str | None  # how the search for more ended: "complete" if there are none
    minimality: Minimality | None
    ignores_goal: bool  # a Theorem, as the axioms contradict each other
    conjecture: str | None  # its name, for a result of prove_each
    text: str = field(compare=False)  # the evidence, as --proof text prints it
    trace: Mapping[str, Any] = field(compare=False)  # json.dump it for `resolvent check`

    @classmethod
    def _from_trace(cls, trace: Mapping[str, Any], text: str, answers: tuple[Answer, ...],
                    is_certified: bool) -> "Result":
        minimized = trace.get("minimized")
        return cls(status=trace["status"], is_certified=is_certified,
                   strategy=trace["strategy"], note=trace.get("note"),
                   warnings=tuple(trace.get("warnings", ())), statistics=trace["statistics"],
                   used=tuple(trace.get("used", ())),
                   steps=tuple(map(Step._from_trace, trace.get("steps", ()))),
                   model=Model._from_trace(trace["model"]) if "model" in trace else None,
                   answers=answers, answer_search=trace.get("answer_search"),
                   minimality=Minimality._from_trace(minimized) if minimized else None,
                   ignores_goal=not trace.get("uses_goal", True),
                   conjecture=trace.get("conjecture", {}).get("name"),
                   text=text, trace=trace)

    @property
    def is_verdict(self) -> bool:
        return bool(self) or self.status in ("CounterSatisfiable", "Satisfiable")

    def __bool__(self) -> bool:
        return self.status in ("Theorem", "Unsatisfiable")

    def __repr__(self) -> str:
        return f"<Result {self.status}{f' for {self.conjecture}' if self.conjecture else ''}>"

    def __str__(self) -> str:
        return f"{self.status}\n{self.text}".rstrip()

    def _repr_html_(self) -> str:
        remarks = [*(f"Answer: {answer}" for answer in self.answers), *self.warnings, self.note]
        parts = [f"<p><strong>{self.status}</strong></p>",
                 *(_html.paragraph(remark) for remark in remarks if remark)]
        if self.steps:
            parts.append(_html.table(["step", "formula", "by", "from"], (
                (step.id, step.formula, step.name or step.rule, ", ".join(map(str, step.parents)))
                for step in self.steps)))
        if self.model:
            parts.append(self.model._repr_html_())
        return f"<div>{''.join(parts)}</div>"
