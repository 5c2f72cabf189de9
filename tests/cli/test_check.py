"""`resolvent check` accepts real traces, and rejects every forgery of them that is invalid."""

import copy
import gzip
import json
import re
import runpy
import sys
from pathlib import Path

import jsonschema
import pytest

TESTS = Path(__file__).resolve().parent.parent
SAMPLES = TESTS / "samples"
sys.path.append(str(TESTS / "judge"))  # for the modules that the judge imports
JUDGE = runpy.run_path(str(TESTS / "judge" / "second_judge.py"))
SCHEMA = json.loads((TESTS.parent / "docs" / "trace.schema.json").read_text())
VALIDATOR = jsonschema.Draft7Validator(SCHEMA)

THEOREMS = {
    "factoring": "cnf(a,axiom,p(X)|p(Y)). cnf(b,axiom,~p(X)|~p(Y)|q(X,Y)). cnf(c,axiom,~q(a,b)).",
    "equations": """cnf(identity,axiom,m(e,X)=X). cnf(inverse,axiom,m(i(X),X)=e).
        cnf(associative,axiom,m(m(X,Y),Z)=m(X,m(Y,Z))).
        cnf(goal,negated_conjecture,m(i(a),m(a,b))!=b).""",
    "propositions": """cnf(a,axiom,p|q). cnf(b,axiom,~p|q). cnf(c,axiom,p|~q|r).
        cnf(d,axiom,~p|~q). cnf(e,axiom,~r|p).""",
    "objects": 'cnf(a,axiom,c="x"|c=1). cnf(b,axiom,c="y").',
    "drinker": "fof(drinker,conjecture,?[X]: (drinks(X) => ![Y]: drinks(Y))).",
    "conjectures": "fof(a,axiom,p&q). fof(b,conjecture,p). fof(c,conjecture,q).",
    "formulas": (SAMPLES / "trace-refutation.p").read_text(),
    "splitting": "cnf(a,axiom,p(X)|q(Y)). cnf(b,axiom,~p(a)). cnf(c,axiom,~q(f(X))).",
}
STRATEGIES = {"splitting": "split=new,inputs_simplify=off", "propositions": "engine=instances"}


@pytest.fixture(scope="module")
def prove(resolvent, tmp_path_factory):
    """prove(TEXT, *options) gives the problem's path and its trace."""

    def run(text, *options):
        path = tmp_path_factory.mktemp("check") / "problem.p"
        path.write_text(text)
        trace = json.loads(resolvent("--json", *options, path).stdout)
        VALIDATOR.validate(trace)
        return path, trace

    return run


@pytest.fixture(scope="module")
def check(resolvent):
    def run(path, trace):
        done = resolvent("check", "--json", path, "-", stdin=json.dumps(trace))
        result = json.loads(done.stdout)
        assert done.returncode == (0 if result["outcome"] == "verified" else 1), result
        return result

    return run


@pytest.fixture(scope="module", params=THEOREMS)
def proof(request, prove):
    return prove(THEOREMS[request.param], "--strategy", STRATEGIES.get(request.param, "default"))


def sample(name):
    return SAMPLES / f"trace-{name}.p", json.loads((SAMPLES / f"trace-{name}.json").read_text())


def changed(trace, place, **fields):
    steps = list(trace["steps"])
    steps[place] = {**steps[place], **fields}
    return {**trace, "steps": steps}


def negated(literal):
    return literal.replace("!=", "=") if "!=" in literal else (
        literal.replace("=", "!=") if "=" in literal else
        literal[1:] if literal[0] == "~" else "~" + literal)


def wrong_formulas(step):
    formula = step["formula"]
    if step["language"] == "fof":
        return [f"~({formula})", f"({formula}) & forged", "$false"][:2 + (formula != "$false")]
    if formula == "$false":
        return ["forged", "$true"]
    first, *rest = [literal.strip() for literal in formula.split("|")]
    return [f"{formula} | forged", " | ".join(rest) or "$false",
            " | ".join([negated(first), *rest])]


def suspect_fields(step, earlier):
    """Changes that are nearly always wrong."""
    yield from ({"formula": formula} for formula in wrong_formulas(step))
    yield {"rule": "instantiation" if step["rule"] != "instantiation" else "tautology"}
    yield {"rule": "definition", "parents": [], "substitutions": [], "symbol": "forged"}
    yield {"rule": "input", "parents": [], "substitutions": [], "source": earlier[0]["source"]}
    parents, substitutions = step["parents"], step.get("substitutions", [])
    for i, parent in enumerate(parents):
        for other in [other for other in earlier if other["id"] != parent][-1:]:
            yield {"parents": [*parents[:i], other["id"], *parents[i + 1:]]}
    if parents:
        yield {"parents": parents[1:], "substitutions": substitutions[1:]}
    for i, substitution in enumerate(substitutions):
        for variable in list(substitution)[:1]:
            forged = {**substitution, variable: "forged"}
            yield {"substitutions": [*substitutions[:i], forged, *substitutions[i + 1:]]}
    if step.get("literals"):
        yield {"literals": [step["literals"][0] + 1, *step["literals"][1:]]}
    if step.get("sides"):
        yield {"sides": [1 - step["sides"][0], *step["sides"][1:]]}
    if step.get("positions"):
        yield {"positions": [step["positions"][0][:-1]]}
    if step.get("term"):
        yield {"term": "forged"}


def test_a_real_trace_is_verified(proof, check):
    assert check(*proof)["outcome"] == "verified"


def test_the_forged_traces_have_every_kind_of_rule(prove):
    rules = {step["rule"] for name, text in THEOREMS.items()
             for step in prove(text, "--strategy", STRATEGIES.get(name, "default"))[1]["steps"]}
    assert rules >= {"resolution", "factoring", "superposition", "rewriting", "unit_propagation",
                     "split", "component", "definition", "skolemize", "clausify"}


def test_a_changed_step_is_rejected_unless_it_still_follows(proof, check):
    path, trace = proof
    steps = trace["steps"]
    closed = {step["id"]: JUDGE["closed"](step["language"], step["formula"]) for step in steps}
    rejected = 0
    for place, step in enumerate(steps):
        for fields in suspect_fields(step, steps[:place]) if step["rule"] != "input" else ():
            result = check(path, changed(trace, place, **fields))
            if result.get("step") == step["id"]:
                assert result["reason"].startswith(f"step {step['id']} (")
                rejected += 1
                continue
            forged = {**step, **fields}
            assert JUDGE["follows"]([closed[parent] for parent in forged["parents"]],
                                    JUDGE["closed"](forged["language"], forged["formula"])), fields
    assert rejected > len(steps)


def test_a_forged_wide_conflict_is_rejected(prove, check):
    units = "".join(f"cnf(u{i},axiom,p{i}(a,Z))." for i in range(64))
    wide = "|".join(f"~p{i}(X,f(Y))" for i in range(64))
    path, trace = prove(f"{units}cnf(wide,negated_conjecture,{wide}).", "--strategy", "default")
    last = trace["steps"][-1]
    parents, maps = last["parents"], last["substitutions"]
    assert (last["rule"], len(parents)) == ("unit_propagation", 65)
    assert check(path, trace)["outcome"] == "verified"
    for forged in ({"parents": parents[1:], "substitutions": maps[1:]},
                   {"parents": [parents[1], *parents[1:]]},
                   {"substitutions": [{"X0": "f(a)"}, *maps[1:]]},
                   {"substitutions": [*maps[:-1], {**maps[-1], "X0": "f(a)"}]},
                   {"substitutions": [*maps[:-1], {}]}):
        assert check(path, changed(trace, -1, **forged)).get("step") == last["id"], forged


def test_a_changed_input_is_rejected(proof, check):
    path, trace = proof
    for place, step in enumerate(trace["steps"]):
        if step["rule"] != "input":
            continue
        role = "axiom" if step["role"] != "axiom" else "conjecture"
        for fields in [{"role": role}, {"source": {**step["source"], "name": "forged"}},
                       *({"formula": formula} for formula in wrong_formulas(step))]:
            assert check(path, changed(trace, place, **fields))["step"] == step["id"], fields


def test_a_broken_order_is_rejected(proof, check):
    path, trace = proof
    steps = trace["steps"]
    for place in range(len(steps)):
        dropped = {**trace, "steps": steps[:place] + steps[place + 1:]}
        assert check(path, dropped)["outcome"] == "rejected"
    child = next(place for place, step in enumerate(steps) if step["parents"])
    for ancestor in (steps[child], steps[-1]):
        cycle = changed(trace, child, parents=[ancestor["id"], *steps[child]["parents"][1:]])
        assert "is not an earlier step" in check(path, cycle)["reason"]
    assert check(path, {**trace, "steps": steps[::-1]})["outcome"] == "rejected"
    assert "has this id" in check(path, {**trace, "steps": steps[:1] + steps})["reason"]
    assert "rule is unknown" in check(path, changed(trace, -1, rule="trust_me"))["reason"]


def test_another_status_or_problem_is_rejected(proof, check, tmp_path):
    path, trace = proof
    for status in {"Theorem", "Unsatisfiable", "Satisfiable", "CounterSatisfiable", "GaveUp"}:
        if status != trace["status"]:
            assert check(path, {**trace, "status": status})["outcome"] == "rejected"
    other = tmp_path / "other.p"
    for text in (re.sub(r"\b(axiom|conjecture),", r"\1,forged|", path.read_text(), count=1)
                 .replace("p&q", "(p&q)"), path.read_text() + "fof(more,conjecture,forged)."):
        other.write_text(text)
        result = check(other, trace)
        assert result["outcome"] == "rejected", text


def test_a_skolem_symbol_of_the_problem_is_rejected(prove, check):
    path, trace = prove(THEOREMS["drinker"])
    step = next(step for step in trace["steps"] if "symbol" in step)
    path.write_text(THEOREMS["drinker"] + f"fof(taken,axiom,q({step['symbol']})).")
    result = check(path, trace)
    assert result["step"] == step["id"] and "not new" in result["reason"]


def test_a_changed_answer_is_rejected(prove, check):
    path, trace = prove((SAMPLES / "trace-answers.p").read_text())
    assert sorted(trace["answers"][0]) == [["a", "b"], ["b", "c"]]
    assert check(path, trace)["outcome"] == "verified"
    for answer in ([["a", "b"]], [["b", "a"], ["c", "b"]], [["X0", "X1"]]):
        assert "answer 1" in check(path, {**trace, "answers": [answer]})["reason"]


@pytest.mark.parametrize("strategy", ["split=new", "split=given,global_subsumption=on",
                                      "loop=otter,eliminate=on,split_general=on", "nuclei=hyper"])
def test_answers_are_verified_under_any_strategy(prove, check, strategy):
    path, trace = prove("""fof(cases,axiom,r|s). fof(one,axiom,r=>p(a)). fof(two,axiom,s=>p(b)).
        fof(which,question,?[X]:p(X)).""", "--strategy", strategy)
    assert sorted(trace["answers"][0]) == [["a"], ["b"]]
    assert check(path, trace)["outcome"] == "verified"


def test_answers_to_several_goals(prove, check):
    path, trace = prove("""fof(facts,axiom,p(a)&q(b)&r). fof(one,question,?[X]:p(X)).
        fof(also,conjecture,r). fof(two,question,?[X]:q(X)).""")
    assert trace["answers"] == [[["a", "b"]]]
    assert check(path, trace)["outcome"] == "verified"
    assert "answer 1" in check(path, {**trace, "answers": [[["b", "a"]]]})["reason"]


def test_the_clauses_of_a_formula_may_come_in_any_order(prove, check):
    path, trace = prove("fof(a,axiom,![X]:(p(X)&q(X)&r(X))). cnf(b,axiom,~p(a)|~q(a)|~r(a)).")
    steps = trace["steps"]
    places = [place for place, step in enumerate(steps) if step["rule"] == "clausify"]
    assert len(places) == 3
    steps[places[0]], steps[places[-1]] = steps[places[-1]], steps[places[0]]
    assert check(path, trace)["outcome"] == "verified"


def test_a_unifier_deeper_than_any_input(prove, check, resolvent):
    def deep(term):
        return "f(" * 80000 + term + ")" * 80000

    path, trace = prove(f"cnf(a,axiom,p(X,{deep('X')})). cnf(b,axiom,~p({deep('a')},Y)).")
    assert check(path, trace)["outcome"] == "verified"
    for form in ("tstp", "text", "dot", "html"):
        run = resolvent("show", "--proof", form, "-", stdin=json.dumps(trace))
        assert run.returncode == 0
        assert form != "html" or deep(deep("a")) in run.stdout
    run = resolvent("show", "-v", "--proof", "text", "-", stdin=json.dumps(trace))
    assert deep(deep("a")) in run.stdout


def test_a_changed_table_entry_is_rejected(prove, check):
    """In a Latin square, a change to any one entry repeats a value in its row."""
    path, trace = prove("""cnf(rows,axiom,f(X,Y)!=f(X,Z)|Y=Z).
        cnf(columns,axiom,f(Y,X)!=f(Z,X)|Y=Z). cnf(skew,axiom,f(a,b)!=f(b,a)).""", "--model")
    assert trace["model"]["size"] == 3 and check(path, trace)["outcome"] == "verified"
    for row in range(9):
        forged = copy.deepcopy(trace)
        values = next(table["values"] for table in forged["model"]["tables"] if table["arity"])
        values[row] = values[row] % 3 + 1
        assert re.search("formula rows .* is false in the model", check(path, forged)["reason"])


def test_a_saturation_has_no_certificate(prove, resolvent):
    path, trace = prove((SAMPLES / "trace-saturation.p").read_text())
    assert "no certificate" in trace["note"]
    run = resolvent("check", path, "-", stdin=json.dumps(trace))
    assert run.returncode == 1
    assert run.stdout.startswith("unverified: Satisfiable by saturation has no certificate")


@pytest.mark.parametrize("text, options", [
    ("cnf(a,axiom,", []),
    ("thf(a,axiom,p).", []),
    ("tff(a,axiom,![X:s]: p(X)).", []),
    (THEOREMS["equations"], ["--ticks", "1"]),
])
def test_a_trace_without_a_verdict_fits_the_schema(prove, check, text, options):
    _, trace = prove(text, *options)
    assert check(SAMPLES / "trace-model.p", trace)["outcome"] == "unverified"


@pytest.mark.parametrize("name, outcome", [("refutation", "verified"), ("answers", "verified"),
                                           ("model", "verified"), ("witnesses", "verified"),
                                           ("saturation", "unverified")])
def test_samples_of_version_1_open(check, name, outcome):
    path, trace = sample(name)
    assert trace["version"] == 1
    VALIDATOR.validate(trace)
    assert check(path, trace)["outcome"] == outcome


@pytest.mark.parametrize("name", ["sorts", "typed", "domains"])
def test_samples_of_version_2_open(check, name):
    path, trace = sample(name)
    assert trace["version"] == 2
    VALIDATOR.validate(trace)
    assert check(path, trace)["outcome"] == "verified"


def test_a_typed_model_comes_with_its_declarations(prove, check):
    path, trace = prove((SAMPLES / "trace-domains.p").read_text(), "--model")
    assert [entry["name"] for entry in trace["declarations"]] == ["ship", "harbour", "lies_in"]
    assert check(path, trace)["outcome"] == "verified"


@pytest.mark.parametrize("goal, answer", [
    ("?[X:coin]: gold(X)", ["sovereign"]),
    ("?[A:$tType,X:A]: rare(A,X)", ["coin", "sovereign"])])
def test_a_typed_answer_is_checked(prove, check, goal, answer):
    path, trace = prove(f"""tff(t,type,coin: $tType). tff(t,type,sovereign: coin).
        tff(t,type,gold: coin > $o). tff(t,type,rare: !>[A:$tType]: A > $o).
        tff(a,axiom,gold(sovereign) & rare(coin,sovereign)). tff(q,question,{goal}).""")
    assert trace["answers"] == [[answer]] and check(path, trace)["outcome"] == "verified"
    trace["answers"][0][0][-1] = "individual"
    assert check(path, trace)["reason"] == "no step proves answer 1"


def test_the_schema_refuses_other_shapes():
    jsonschema.Draft7Validator.check_schema(SCHEMA)
    _, trace = sample("refutation")
    for wrong in ({**trace, "version": 2}, {**trace, "status": "Satisfiable"},
                  changed(trace, 0, parents=["1"]), changed(trace, 0, rule="superposition")):
        assert not VALIDATOR.is_valid(wrong)


def test_compressed_traces_and_quiet(resolvent, tmp_path):
    path, trace = sample("model")
    (tmp_path / "trace.gz").write_bytes(gzip.compress(json.dumps(trace).encode()))
    assert resolvent("check", path, tmp_path / "trace.gz").stdout.startswith("verified: Counter")
    run = resolvent("check", "-q", path, tmp_path / "trace.gz")
    assert (run.returncode, run.stdout) == (0, "")


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-be", "utf-32"])
def test_traces_as_people_save_them(prove, resolvent, tmp_path, encoding):
    path, trace = prove("cnf(a,axiom,p('é𝛼')). cnf(b,axiom,~p(X)).")
    text = json.dumps(trace, ensure_ascii=False, indent=1).replace("\n", "\r\n")
    (tmp_path / "trace.json").write_bytes(text.encode(encoding))
    assert resolvent("check", path, tmp_path / "trace.json").stdout.startswith("verified")


@pytest.mark.parametrize("contents, complaint", [
    (None, "trace.json: error: cannot read the trace: No such file"),
    (b"", "trace.json:1:1: error: the trace is empty"),
    (b'{\n  "format": oops}', "trace.json:2:13: error: the trace is not valid JSON"),
    (b"[" * 100000, "error: the trace is not valid JSON"),
    (gzip.compress(b"{}" * 1000)[:-12], "the compressed data is damaged"),
], ids=["missing", "empty", "malformed", "deep", "cut"])
def test_an_unreadable_trace_is_bad_input(resolvent, tmp_path, contents, complaint):
    if contents is not None:
        (tmp_path / "trace.json").write_bytes(contents)
    run = resolvent("check", SAMPLES / "trace-model.p", tmp_path / "trace.json")
    assert run.returncode == 2 and complaint in run.stderr


def test_limits_halt_the_check(resolvent):
    path, trace = sample("model")
    run = resolvent("check", "-m", "1", path, "-", stdin=json.dumps({**trace, "note": "x" * 2**21}))
    assert run.returncode == 1 and re.match("halted: .* memory", run.stdout)
    run = resolvent("check", "-t", "1e-9", path, "-", stdin=json.dumps(trace))
    assert run.returncode == 1 and re.match("halted: .* time", run.stdout)


def test_the_second_judge_tells_right_from_wrong():
    proof = """% SZS output start CNFRefutation for p
cnf(c1, axiom, p(X,'a,b') | 1=2, file('p',a)).
cnf(c2, plain, p(b,'a,b'), inference(right,[status(thm)],[c1])).
cnf(c3, plain, p(X,X), inference(wrong,[status(thm)],[c1])).
% SZS output end CNFRefutation for p"""
    steps = JUDGE["obligations"]("p", proof)
    assert [JUDGE["follows"](step.premises, step.conclusion) for step in steps] == [True, False]
