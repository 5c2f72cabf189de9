"""Puts each of six faults into the search, and requires that its certificate is rejected.

    faults.py BUILD COMPILE LINK

BUILD has the program's objects. COMPILE is the command for a source, and LINK that for the program,
with {} where the faulty object goes: before the archive, whose own object is then not taken.
"""

import re
import shlex
import subprocess
import sys
import tempfile
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent.parent
SATURATE = ROOT / "prover" / "saturate"
FOUND = ROOT / "tests" / "fuzz" / "found"


@dataclass(frozen=True)
class Fault:
    name: str  # of its problem, which gives the strategy
    source: str
    right: str
    wrong: str


FAULTS = [
    Fault("equality_factoring", "infer/active.c", "infer_equality_factoring(active, given);", ""),
    Fault("factoring", "infer/active.c", "  infer_factoring(active, given);", ""),
    Fault("from_a_variable", "infer/superposition.c", "Occurrence into, Occurrence from) {",
          """Occurrence into, Occurrence from) {
          Literal equation = clause_by_id(active->store, from.clause)->literals[from.literal];
          if (term_is_variable(literal_side(active->store->terms, equation, from.side)))
            return;"""),
    Fault("frozen_clause", "splitting.c",
          "vec_push(context, &assumption_of(splitter, *name)->frozen, splitter->frozen.count)",
          "continue"),
    Fault("rewriting_whole_side", "simplify/rewriting.c",
          "rewriter->other_side && is_renaming(", "false && is_renaming("),
    Fault("whole_sides_one_way", "infer/superposition.c",
          "is_mirrored && clause_by_id(store, from->clause)->length == 1", "is_mirrored"),
]


def build(fault: Fault, compiler: str, linker: str, folder: Path) -> Path:
    text = (SATURATE / fault.source).read_text()
    if text.count(fault.right) != 1:
        sys.exit(f"{fault.name}: {fault.source} no longer has, just once: {fault.right}")
    source, target, program = folder / "fault.c", folder / "fault.o", folder / "resolvent"
    source.write_text(text.replace(fault.right, fault.wrong))
    subprocess.run([*shlex.split(compiler), "-w", "-c", "-o", target, source], check=True)
    words = [str(target) if word == "{}" else word for word in shlex.split(linker)]
    subprocess.run([*words, "-o", program], check=True)
    return program


def certify(program: Path, fault: Fault) -> subprocess.CompletedProcess[str]:
    problem = FOUND / f"{fault.name}.p"
    strategy = re.findall(r"^% Run: .* --strategy (\S+)", problem.read_text(), re.MULTILINE)[0]
    return subprocess.run([program, "--certify", "--strategy", strategy, problem],
                          capture_output=True, text=True, check=False)


def main() -> int:
    folder, compiler, linker = sys.argv[1:]
    missed = 0
    for fault in FAULTS:
        with tempfile.TemporaryDirectory() as scratch:
            run = certify(build(fault, compiler, linker, Path(scratch)), fault)
        rejection = re.search("the checker rejects the evidence: (.*)", run.stderr)
        is_caught = rejection is not None and run.returncode == 3
        is_sound = certify(Path(folder) / "resolvent", fault).returncode == 0
        missed += not (is_caught and is_sound)
        outcome = f"rejected: {rejection[1]}" if rejection else f"MISSED: {run.stdout}{run.stderr}"
        print(f"{fault.name}: {outcome}{'' if is_sound else '; but it fails without the fault'}")
    return 1 if missed else 0


if __name__ == "__main__":
    sys.exit(main())
