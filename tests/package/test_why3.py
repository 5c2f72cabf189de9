"""Debian's Why3 with the installed prover configuration."""

import re
from pathlib import Path

import pytest


@pytest.fixture
def why3(shell, root, program, tmp_path):
    """why3(script) maps each goal to its result. $conf and $theory are set."""

    def run(script):
        output = shell(f"{script} 2>&1 || true", tmp_path, theory=root / "docs/examples/lists.mlw",
                       conf=Path(program).parent / "prefix/share/resolvent/why3.conf")
        results = re.findall(r"^Goal (\w+)\.\nProver result is: (.*) \([\d.]+s\)", output, re.M)
        assert results, output
        return dict(results)

    return run


@pytest.mark.parametrize("command", [
    'why3 prove --extra-config "$conf"',
    'why3 --extra-config "$conf" prove',
    'why3 config detect >/dev/null; cat "$conf" >>.why3.conf; why3 config detect; why3 prove',
])
def test_a_true_goal_and_a_false_one(why3, command):
    assert why3(f'{command} -P resolvent "$theory"') == {
        "singleton": "Valid", "reflexive": "Unknown (CounterSatisfiable)"}


def test_limits_reach_the_prover_and_come_back_as_such(why3, tmp_path):
    """A hard goal: twenty-one pigeons do not fit in twenty holes."""
    holes, pigeons = range(20), range(21)
    placed = [" \\/ ".join(f"p{pigeon}_{hole}" for hole in holes) for pigeon in pigeons]
    apart = [f"not (p{one}_{hole} /\\ p{other}_{hole})"
             for hole in holes for one in pigeons for other in range(one)]
    (tmp_path / "hard.mlw").write_text("\n".join([
        "theory Hard", *(f"predicate p{pigeon}_{hole}" for pigeon in pigeons for hole in holes),
        *(f"axiom a{number}: {axiom}" for number, axiom in enumerate(placed + apart)),
        "goal hard: false", "end"]))
    prove = 'why3 prove --extra-config "$conf" -P resolvent hard.mlw'
    assert why3(f"{prove} -t 1") == {"hard": "Timeout"}
    assert why3(f"{prove} -m 20") == {"hard": "Out of memory"}
