"""Results, from their trace (docs/trace.md). They hold nothing of the prover that made them."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from . import _html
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
class Answer:
    """One of the tuples answers the question. Each has a term for each variable asked for."""

    tuples: tuple[tuple[str, ...], ...]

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
        return " | ".join(f"[{','.join(terms)}]" for terms in self.tuples)


@dataclass(frozen=True)
class Result:
    """True in a condition exactly when something was proved: Theorem or Unsatisfiable."""

    status: str  # the SZS word
    strategy: str
    note: str | None  # why there is no verdict or no evidence
    warnings: tuple[str, ...]
    statistics: Mapping[str, float]
    used: tuple[str, ...]  # the names of the input formulas in `steps`
    steps: tuple[Step, ...]
    model: Model | None
    answers: tuple[Answer, ...]
    text: str = field(compare=False)  # the evidence, as --proof text prints it
    trace: Mapping[str, Any] = field(compare=False)  # json.dump it for `resolvent check`

    @classmethod
    def _from_trace(cls, trace: Mapping[str, Any], text: str) -> "Result":
        return cls(status=trace["status"], strategy=trace["strategy"], note=trace.get("note"),
                   warnings=tuple(trace.get("warnings", ())), statistics=trace["statistics"],
                   used=tuple(trace.get("used", ())),
                   steps=tuple(map(Step._from_trace, trace.get("steps", ()))),
                   model=Model._from_trace(trace["model"]) if "model" in trace else None,
                   answers=tuple(Answer(tuple(map(tuple, answer)))
                                 for answer in trace.get("answers", ())),
                   text=text, trace=trace)

    @property
    def is_verdict(self) -> bool:
        return bool(self) or self.status in ("CounterSatisfiable", "Satisfiable")

    def __bool__(self) -> bool:
        return self.status in ("Theorem", "Unsatisfiable")

    def __repr__(self) -> str:
        return f"<Result {self.status}>"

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
