"""Witnesses let the checker verify a model of an encoded Boolean problem, and need no trust."""

import json
import random
from pathlib import Path

import jsonschema
import pytest


def planted(count):
    """For every U there are Y0... that satisfy a random 3-CNF, in which U flips the even ones."""
    rng = random.Random(count)
    solution = [rng.random() < 0.5 for _ in range(count)]
    clauses = []
    while len(clauses) < 4 * count:
        signs = {number: rng.random() < 0.5 for number in rng.sample(range(count), 3)}
        if any(solution[number] == sign for number, sign in signs.items()):
            clauses.append(" | ".join(
                ("" if sign else "~") + (f"p(Y{number})" if number % 2 else f"q(U,Y{number})")
                for number, sign in signs.items()))
    variables = ",".join(f"Y{number}" for number in range(count))
    return ("fof(values,axiom,p(a) & ~p(b) & ![X,Y]:(q(X,Y) <=> (p(X) <=> p(Y)))).\n"
            f"fof(matrix,axiom,![U]:?[{variables}]:(({') & ('.join(clauses)}))).\n")


@pytest.fixture
def solved(resolvent, tmp_path):
    def run(count):
        problem = tmp_path / "planted.p"
        problem.write_text(planted(count))
        trace = json.loads(resolvent("--json", "--strategy", "engine=models", problem).stdout)

        def check(changed):
            return resolvent("check", problem, "-", stdin=json.dumps(changed))

        return trace, check

    return run


def test_hundreds_of_linked_variables_are_checked(solved):
    trace, check = solved(200)
    jsonschema.validate(trace, json.loads(Path("docs/trace.schema.json").read_text()))
    witnesses = trace["model"]["witnesses"]
    assert (1, "U") in {(witness["formula"], *witness["arguments"]) for witness in witnesses}
    assert check(trace).stdout.startswith("verified: Satisfiable")


def test_wrong_witnesses_do_not_change_the_outcome(solved):
    trace, check = solved(24)
    for witness in trace["model"]["witnesses"]:
        witness["values"] = [3 - value for value in witness["values"]]
    assert check(trace).returncode == 0
    next(table for table in trace["model"]["tables"] if table["name"] == "q")["values"] = [True] * 4
    assert "is false in the model" in check(trace).stdout


@pytest.mark.parametrize("fields", [
    {"values": [1]}, {"values": [1, 3]}, {"values": [0, 1]}, {"values": []}, {"formula": 2},
    {"arguments": ["U"] * 70}, {"arguments": [1]}, {"variable": None}])
def test_a_malformed_witness_is_rejected(solved, fields):
    trace, check = solved(24)
    trace["model"]["witnesses"][3].update({"arguments": ["U"], "values": [1, 2], **fields})
    done = check(trace)
    assert done.returncode == 1
    assert done.stdout.startswith("rejected: a witness")


def test_show_keeps_the_witnesses(solved, resolvent):
    trace, _ = solved(24)
    shown = resolvent("show", "--json", "-", stdin=json.dumps(trace))
    assert json.loads(shown.stdout)["model"] == trace["model"]
