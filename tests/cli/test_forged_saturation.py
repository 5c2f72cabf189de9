"""Certificates of random problems, changed at random.

Whatever the checker still verifies must have no refutation, and nothing may crash it or `show`.
"""

import copy
import json
import random
import re

import pytest
from test_check_saturation import claim, symbol

SYMBOLS = ["a/0", "b/0", "c/0", "f/1", "g/1", "h/2", "r:0", "p:1", "q:1"]
STRATEGIES = ["default", "select=never", "ordering=lpo", "ordering=lpo,select=always", "naming=1"]
JUNK = [None, True, -1, 0, 1, 2, 3, 0.5, 2**20, 2**32 - 1, 2**32, "", "X0", "a", "$true", "clause",
        "superposition", [], [[]], [0], [[0, 0, 0]], [[1, 0, 0, 0, 0, 0]], {}]


def term(rng, depth=2):
    name = rng.choice("XXYabcffgh" if depth else "XXYabc")
    arguments = [term(rng, depth - 1) for _ in range({"f": 1, "g": 1, "h": 2}.get(name, 0))]
    return f"{name}({','.join(arguments)})" if arguments else name


def literal(rng):
    left, right = term(rng), term(rng, 1)
    return rng.choice([f"{left}={right}"] * 3 + [f"{left}!={right}"] * 2 + ["r", "~r"]
                      + [f"{sign}{name}({left})" for sign in ("", "~") for name in "pq"])


def clause(rng):
    return "|".join(literal(rng) for _ in range(rng.choice([1, 1, 2, 2, 3])))


def formula(rng, depth=2):
    if not depth:
        return literal(rng)
    left, right = formula(rng, depth - 1), formula(rng, rng.randrange(depth))
    connective = rng.choice(["&", "|", "=>", "<=>"])
    return rng.choice(["", "", "~", "![X]:", "?[X]:", "?[Y]:"]) + f"(({left}){connective}({right}))"


def random_problem(rng):
    lines = [f"cnf(c{i},axiom,{clause(rng)})." for i in range(rng.randint(2, 5))]
    for role in rng.choice([[], [], ["axiom"], ["axiom", "conjecture"]]):
        lines.append(f"fof({role},{role},{rng.choice('!?')}[X]:{rng.choice('!?')}[Y]:"
                     f"{formula(rng)}).")
    return "\n".join(lines)


def symbols_of(clauses):
    return [text for text in SYMBOLS if re.search(rf"\b{text[0]}\b", " ".join(clauses))]


def places(value):
    """Each (container, key) below the value."""
    keys = value if isinstance(value, dict) else range(len(value)) if type(value) is list else ()
    for key in keys:
        yield value, key
        yield from places(value[key])


def add_a_clause(rng, problem, trace):
    """To the problem and to the set, with the witnesses of other inferences for its own."""
    new, certificate = clause(rng), trace["certificate"]
    number, step = len(trace["saturation"]) + 1, 1000 + len(certificate["steps"])
    own = claim([new], [])[1]["certificate"]
    trace["saturation"].append(new)
    certificate["steps"].append({**own["steps"][0], "id": step, "source": {"name": "new"}})
    for witness in copy.deepcopy(certificate["witnesses"]):
        rng.choice(witness["premises"])[0] = number
        certificate["witnesses"].insert(0, witness)
    certificate["witnesses"].append(
        {**own["witnesses"][0], "premises": [[step, 0]], "subsumer": number})
    precedence = certificate["ordering"]["precedence"]
    for entry in map(symbol, symbols_of([new])):
        if all(entry["name"] != other["name"] for other in precedence):
            precedence.insert(rng.randint(0, len(precedence)), entry)
    return f"{problem}\ncnf(new,axiom,{new}).", trace


def merge_symbols(rng, problem, trace):
    """Every step and every witness stays right, but there are new inferences."""
    old, new = rng.sample(rng.choice(["abc", "fg", "pq", "XY"]), 2)
    ordering = trace["certificate"]["ordering"]
    if any(entry["name"] == new for entry in ordering["precedence"]):
        ordering["precedence"] = [entry for entry in ordering["precedence"] if entry["name"] != old]
    problem, text = (re.sub(rf"\b{old}\b", new, text) for text in (problem, json.dumps(trace)))
    return problem, json.loads(text)


def change_an_input(rng, problem, trace):
    """In the problem and in its step, which the set then need not imply."""
    step = rng.choice([step for step in trace["certificate"]["steps"] if step["rule"] == "input"])
    name, is_clause = step["source"]["name"], step["language"] == "cnf"
    step["formula"] = clause(rng) if is_clause else f"![X,Y]:{formula(rng)}"
    line = f"{step['language']}({name},{step['role']},{step['formula']})."
    return re.sub(rf"(?m)^...\({name},.*", line, problem), trace


def change_the_calculus(rng, problem, trace):
    certificate = trace["certificate"]
    rng.shuffle(certificate["ordering"]["precedence"])
    for entry in certificate["ordering"]["precedence"]:
        entry["weight"] = rng.choice([1, 1, 1, 2, 5, entry["arity"] != 1]) + 0
        entry["level"] = rng.randrange(3) * (entry["kind"] == "predicate")
    certificate["selection"] = [
        [number, place] for number, text in enumerate(trace["saturation"], 1)
        for place, part in enumerate(text.split("|")) if re.search("~|!=", part)
        and rng.random() < 0.5]
    return problem, trace


def spoil(rng, trace):
    holder, key = rng.choice(list(places(rng.choice([trace, *[trace["certificate"]] * 3]))))
    if rng.random() < 0.3:
        del holder[key]
    else:
        holder[key] = copy.deepcopy(rng.choice(JUNK))


def certified(resolvent, rng):
    while True:
        problem = random_problem(rng)
        run = resolvent("--certify", "--json", "--ticks", 300000, "--strategy",
                        rng.choice(STRATEGIES), "-", stdin=problem)
        assert run.returncode in (0, 1), problem
        if '"certificate"' in run.stdout:
            return problem, json.loads(run.stdout)


def is_refuted(resolvent, problem):
    run = resolvent("--check", "--ticks", 300000, "--strategy", "default", "-", stdin=problem)
    return bool(re.search("SZS status (Unsatisfiable|Theorem)", run.stdout))


def count_refuted_mutants(resolvent, check, rng, rounds):
    problem, trace = certified(resolvent, rng)
    refuted = 0
    for _ in range(rounds):
        change = rng.choice([add_a_clause, add_a_clause, merge_symbols, change_an_input])
        mutant = change(rng, problem, copy.deepcopy(trace))
        if rng.random() < 0.5:
            mutant = change_the_calculus(rng, *mutant)
        status, said = check(*mutant)
        assert status in (0, 1), said
        if is_refuted(resolvent, mutant[0]):
            assert said.startswith("rejected"), mutant
            refuted += 1
        elif status == 0:
            problem, trace = mutant
    return refuted


def test_no_certificate_of_a_refuted_problem_is_verified(resolvent, check):
    rng = random.Random(1)
    assert sum(count_refuted_mutants(resolvent, check, rng, 25) for _ in range(12)) > 20


@pytest.mark.parametrize("seed", range(3))
def test_a_malformed_certificate_crashes_nothing(resolvent, check, seed):
    rng = random.Random(seed)
    problem, trace = certified(resolvent, rng)
    for _ in range(40):
        spoilt = copy.deepcopy(trace)
        spoil(rng, spoilt)
        status, said = check(problem, spoilt)
        assert status in (0, 1), said
        form = rng.choice(["text", "tstp", "html", "dot"])
        shown = resolvent("show", "--proof", form, "-", stdin=json.dumps(spoilt))
        assert shown.returncode in (0, 2), shown.stderr
