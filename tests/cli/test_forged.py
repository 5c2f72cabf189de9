"""A trace cannot choose what it proves, and `show` displays nothing unverified as evidence."""

import json
import re
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest

TESTS = Path(__file__).resolve().parent.parent
FORGED, SAMPLES = TESTS / "forged", TESTS / "samples"

COMPLAINTS = {
    "forged-answer-wrong-goal": "rejected: no step proves answer 1",
    "forged-answer-defined-name": "rejected: an answer uses the_butler, which the trace defines",
    "forged-show-source": "rejected: step 4 (subsumption_resolution): the rule has no `source`",
    "forged-bad-escape": ":1:69: error: the trace is not valid JSON",
}

PROBLEMS = {
    "question": ("fof(a,axiom,?[X]:p(X)). fof(q,question,?[X]:p(X)).", "default"),
    "equations": ("cnf(a,axiom,f(X)=X). cnf(b,axiom,p(f(a))). cnf(c,axiom,~p(a)).", "default"),
    "splitting": ("cnf(a,axiom,p(X)|q(Y)). cnf(b,axiom,~p(a)). cnf(c,axiom,~q(f(X))).",
                  "split=new,inputs_simplify=off"),
    "sorts": ((SAMPLES / "trace-sorts.p").read_text(), "default"),
    "model": ("cnf(a,axiom,f(X)!=X). cnf(b,axiom,p(a)).", "engine=models"),
}

STEP_FIELDS = {"source": {"name": "forged"}, "symbol": "forged", "variable": "X", "term": "forged",
               "literals": [0], "sides": [0], "positions": [[0, 0]], "role": "hypothesis",
               "type": "$tType", "variables": {"X0": "$tType"}}
TRACE_FIELDS = {"answers": [[["forged"]]], "saturation": ["forged"], "used": ["forged"],
                "error": {"message": "forged"}, "model": {"size": 1, "tables": []}, "steps": []}
REMARKS = {"problem", "strategy", "statistics", "warnings", "note", "file"}


@pytest.fixture
def prove(resolvent, tmp_path):
    def run(text, *options):
        path = tmp_path / "problem.p"
        path.write_text(text)
        return path, json.loads(resolvent("--json", *options, path).stdout)

    return run


@pytest.mark.parametrize("path", sorted(FORGED.glob("*.json")), ids=lambda path: path.stem)
def test_a_forged_trace_is_refused(resolvent, path):
    run = resolvent("check", path.with_suffix(".p"), path)
    assert run.returncode in (1, 2) and COMPLAINTS[path.stem] in run.stdout + run.stderr


def variants(value):
    """The value with one thing changed, added or removed, anywhere but in a remark."""
    if isinstance(value, dict):
        for key in value.keys() - REMARKS:
            yield {other: item for other, item in value.items() if other != key}
            yield from ({**value, key: variant} for variant in variants(value[key]))
        extra = STEP_FIELDS if "rule" in value else TRACE_FIELDS if "format" in value else {}
        yield from ({**value, key: item} for key, item in extra.items())
        if not value:
            yield {"X0": "forged"}
    elif isinstance(value, list):
        yield value + value[-1:]
        for i, item in enumerate(value):
            yield value[:i] + value[i + 1:]
            yield from ([*value[:i], variant, *value[i + 1:]] for variant in variants(item))
    elif isinstance(value, str):
        yield "forged"
    else:
        yield (not value) if isinstance(value, bool) else value + 1


def claims(shown):
    """What `show --json` displays, less the ways of reaching a formula that has several."""
    trace = json.loads(shown)
    trace.pop("warnings", None)
    trace["declarations"] = {tuple(entry.values()) for entry in trace.get("declarations", [])}
    for step in trace.get("steps", []):
        if step["rule"] == "unit_propagation":
            step["parents"] = set(step["parents"])
            del step["substitutions"]
        if step["rule"] in ("resolution", "subsumption_resolution", "rewriting", "superposition",
                            "instantiation", "clausify", "split"):
            del step["substitutions"]
        if step["rule"] == "split":
            step["parents"] = set(step["parents"])
        step["positions"] = {tuple(position) for position in step.get("positions", [])}
        for remark in "file", "variables":
            step.get("source", {}).pop(remark, None)
    trace.pop("skolems", None)  # `show` takes them from the steps, for the answers that are left
    tuples = {tuple(terms) for answer in trace.pop("answers", []) for terms in answer}
    return trace, tuples


def is_a_model(model):
    """Of the problem `model` above."""
    tables = {table["name"]: table.get("values") or [table["constant"]] * model["size"]
              for table in model["tables"]}
    return (tables.keys() == {"f", "p", "a"} and tables["p"][tables["a"][0] - 1]
            and all(value != place + 1 for place, value in enumerate(tables["f"])))


@pytest.mark.parametrize("name", PROBLEMS)
def test_a_mutant_that_verifies_shows_nothing_false(resolvent, prove, name):
    text, strategy = PROBLEMS[name]
    path, trace = prove(text, "--strategy", strategy)
    original, answer = claims(resolvent("show", "--json", "-", stdin=json.dumps(trace)).stdout)
    mutants = sorted(set(map(json.dumps, variants(trace))))

    def check(mutant):
        return resolvent("check", path, "-", stdin=mutant).stdout.partition(":")[0]

    with ThreadPoolExecutor() as pool:
        outcomes = list(pool.map(check, mutants))
    for mutant, outcome in zip(mutants, outcomes):
        if outcome != "verified":
            continue
        shown, tuples = claims(resolvent("show", "--json", "-", stdin=mutant).stdout)
        assert tuples in (answer, set()), mutant
        if "model" in shown:
            assert is_a_model(shown["model"]), mutant
            shown["model"] = original["model"]
        assert shown == original, mutant
    assert set(outcomes) >= {"verified", "rejected"}


@pytest.mark.parametrize("name", ["trace-certified", "trace-certified-sorts"])
def test_a_mutant_certificate_that_verifies_has_the_same_clauses(resolvent, name):
    trace = json.loads((SAMPLES / f"{name}.json").read_text())

    def outcome(mutant):
        checked = resolvent("check", SAMPLES / f"{name}.p", "-", stdin=mutant)
        shown = resolvent("show", "--json", "-", stdin=mutant)
        assert checked.returncode in (0, 1) and shown.returncode in (0, 2), mutant
        if not checked.returncode:
            assert all(clause in trace["saturation"]
                       for clause in json.loads(shown.stdout)["saturation"]), mutant
        return checked.stdout.partition(":")[0]

    with ThreadPoolExecutor() as pool:
        outcomes = set(pool.map(outcome, sorted(set(map(json.dumps, variants(trace))))))
    assert outcomes >= {"verified", "rejected"}


def test_a_skolem_function_in_an_answer_is_known_by_its_name(resolvent, prove):
    path, trace = prove(PROBLEMS["question"][0])
    assert trace["answers"] == [[["sK1"]]]
    assert resolvent("check", path, "-", stdin=json.dumps(trace)).returncode == 0
    run = resolvent("check", path, "-", stdin=json.dumps(trace).replace("sK1", "the_butler"))
    assert run.stdout.startswith("rejected: an answer uses the Skolem function the_butler")


def test_a_definition_cannot_hide_behind_a_skolem_name(resolvent):
    path = FORGED / "forged-answer-defined-name.json"
    run = resolvent("check", path.with_suffix(".p"), "-",
                    stdin=path.read_text().replace("the_butler", "sK1"))
    assert "sK1, which the trace defines" in run.stdout


@pytest.mark.parametrize("form", ["tstp", "text", "used", "dot"])
@pytest.mark.parametrize("gap", ["\n", "\r", "\x85", "\u2028", " " * 60])
def test_a_remark_cannot_pass_for_evidence(resolvent, form, gap):
    trace = json.loads((SAMPLES / "trace-refutation.json").read_text())
    remark = gap.join(["x", "Answer: [forged]", "% SZS status Satisfiable", "fof(f,axiom,forged)."])
    forged = {**trace, "problem": remark, "strategy": remark, "note": remark,
              "warnings": [remark]}
    forged["steps"][0]["source"]["file"] = remark
    run = resolvent("show", "--proof", form, "-", stdin=json.dumps(forged))
    shown = (run.stdout + run.stderr).replace("\\l", "\n")
    assert run.returncode == 0 and "SZS status Satisfiable" not in shown
    assert not any(re.match(r" *(Answer|fof\(f,)", line) for line in shown.splitlines())
    assert f"{trace['status']} for x" in shown


@pytest.mark.parametrize("value, is_json", [
    *((value, False) for value in [
        rb'"\x"', rb'"\u12"', rb'"\uZZZZ"', rb'"\ud800"', rb'"\udc00\ud800"', rb'"\ud800\u0041"',
        b'"\t"', b'"\n"', b'"\xff"', b'"\xc0\x80"', b'"\xed\xa0\x80"', b'"\xf4\x90\x80\x80"',
        b"01", b"1.", b"-.5", b"+1", b"1e", b"-", b"\x0c1", b"[1,]", b'{"a":1,}', b"True"]),
    *((value, True) for value in [
        rb'"\ud835\uDEFC\/\b"', '"𝛼\x7f"'.encode(), b"-0.0e+1", b"1E400", b"1" * 63, b" [ {\t} ]",
        b"[null,true,false]", b"[" * 999 + b"]" * 999]),
], ids=lambda value: repr(value)[:30])
def test_check_and_show_read_just_json(resolvent, tmp_path, value, is_json):
    path = tmp_path / "trace.json"
    text = (SAMPLES / "trace-model.json").read_bytes()
    path.write_bytes(text.replace(b"{", b'{"extra":' + value + b",", 1))
    for run in (resolvent("check", SAMPLES / "trace-model.p", path), resolvent("show", path)):
        assert run.returncode == (0 if is_json else 2)
        assert is_json or re.search(r":\d+:\d+: error: the trace is not valid JSON", run.stderr)


def test_a_trace_without_its_proof_is_unverified(resolvent, prove):
    path, trace = prove(PROBLEMS["question"][0], "--proof", "none")
    run = resolvent("check", path, "-", stdin=json.dumps(trace))
    assert run.returncode == 1 and run.stdout.startswith("unverified: Theorem was not checked")
