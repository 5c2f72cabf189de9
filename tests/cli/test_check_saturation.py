"""Forged certificates of saturations. Each is rejected, for the reason that it was forged for."""

import json
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest

SAMPLES = Path(__file__).resolve().parent.parent / "samples"


@pytest.fixture
def check(resolvent, tmp_path):
    def run(problem, trace):
        path = tmp_path / "problem.p"
        path.write_text(problem)
        return resolvent("check", path, "-", stdin=json.dumps(trace)).stdout

    return run


@pytest.fixture
def certify(resolvent, check):
    def run(problem, strategy="default"):
        trace = json.loads(resolvent("--certify", "--json", "--strategy", strategy, "-",
                                     stdin=problem).stdout)
        assert "by a saturated set" in check(problem, trace)
        return trace

    return run


def symbol(text):
    """f/1 is a function and p:1 a predicate; a dictionary adds to that."""
    text, extra = (text, {}) if isinstance(text, str) else text
    name, arity = text.replace(":", "/").split("/")
    return {"name": name, "arity": int(arity), "kind": "predicate" if ":" in text else "function",
            **extra}


def claim(clauses, precedence, witnesses=(), selection=(), kind="kbo"):
    """A problem of these clauses, and the trace that says that they are saturated as they are."""
    problem = "".join(f"cnf(c{i},axiom,{clause})." for i, clause in enumerate(clauses, 1))
    steps = [{"id": i, "rule": "input", "formula": clause, "language": "cnf", "role": "axiom",
              "parents": [], "source": {"name": f"c{i}"}} for i, clause in enumerate(clauses, 1)]
    own = [{"rule": "clause", "premises": [[i, 0]], "subsumer": i,
            "onto": [[k] for k in range(clause.count("|") + 1)]}
           for i, clause in enumerate(clauses, 1)]
    return problem, {
        "format": "resolvent-trace", "version": 1, "status": "Satisfiable",
        "evidence": "saturation", "saturation": list(clauses),
        "certificate": {"ordering": {"kind": kind, "precedence": list(map(symbol, precedence))},
                        "selection": list(selection), "steps": steps, "skolems": [],
                        "witnesses": own + list(witnesses)}}


# ---- Unsatisfiable problems, each of which one rule or one condition keeps from being saturated


@pytest.mark.parametrize("kind", ["kbo", "lpo"])
@pytest.mark.parametrize("clauses, precedence, inference", [
    (["p(X)", "~p(a)"], ["a/0", "p:1"], "resolution"),
    (["p(X)|p(Y)", "~p(X)|~p(Y)"], ["p:1"], "factoring"),
    (["f(X)!=f(a)"], ["a/0", "f/1"], "equality_resolution"),
    (["c=a|c=b", "a!=b"], ["a/0", "b/0", "c/0"], "equality_factoring"),
    (["a=c|b=c", "a!=b"], ["a/0", "b/0", "c/0"], "equality_factoring"),
    (["b=a", "p(f(b))", "~p(f(a))"], ["a/0", "b/0", "f/1", "p:1"], "superposition"),
    (["X=a", "b!=c"], ["a/0", "b/0", "c/0"], "superposition"),
    (["f(X,Y)=f(Y,X)", "f(a,b)!=f(b,a)"], ["a/0", "b/0", "f/2"], "superposition"),
])
def test_each_rule_is_listed(check, clauses, precedence, inference, kind):
    reason = check(*claim(clauses, precedence, kind=kind))
    assert reason.startswith(f"rejected: the {inference} of") and "it has no witness" in reason


def test_the_ordering_and_the_selection_spare_inferences(check):
    clauses, precedence = ["p(a)", "~p(X)|p(f(X))"], ["a/0", "f/1", "p:1"]
    assert check(*claim(clauses, precedence)).startswith("verified")
    assert "the resolution of" in check(*claim(clauses, precedence, selection=[[2, 0]]))


def test_a_negative_literal_is_above_a_positive_one_with_its_side(check):
    precedence = ["a/0", "b/0", "c/0", "p:1"]
    assert check(*claim(["c!=a|c=b", "p(c)"], precedence)).startswith("verified")
    assert "the superposition of" in check(*claim(["b!=a|c=b", "p(c)"], precedence))


def test_levels_come_before_weights(check):
    clauses = ["p(f(a))|q", "~p(X)"]
    assert "the resolution of" in check(*claim(clauses, ["a/0", "f/1", "p:1", "q:0"]))
    raised = ["a/0", "f/1", "p:1", ("q:0", {"level": 1})]
    assert check(*claim(clauses, raised)).startswith("verified")


@pytest.mark.parametrize("equation, precedence, kinds", [
    ("f(f(X))=g(Y)", ["g/1", "f/1"], []),
    ("f(f(f(X)))=h(X,X)", ["h/2", "f/1"], ["lpo"]),
    ("f(f(X))=g(X)", ["f/1", "g/1"], ["kbo"]),
    ("f(X)=g(f(X))", ["g/1", "f/1"], []),
    ("h(f(X),Y)=h(Y,f(X))", ["f/1", "h/2"], []),
    ("h(f(X),Y)=h(X,f(Y))", ["f/1", "h/2"], ["kbo", "lpo"]),
    ("h(f(X),Y)=h(X,f(Y))", ["h/2", "f/1"], ["kbo"]),
    ("f(X)=X", [("f/1", {"weight": 0})], ["kbo", "lpo"]),
    ("f(X)=a", ["f/1", ("a/0", {"weight": 2})], []),
])
@pytest.mark.parametrize("kind", ["kbo", "lpo"])
def test_a_term_is_greater_only_if_it_is_in_all_instances(check, equation, precedence, kinds, kind):
    problem, trace = claim([equation], precedence, kind=kind)
    trace["certificate"]["rewrite_system"] = True
    assert ("decreasing rule" not in check(problem, trace)) == (kind in kinds)


def test_a_positive_literal_cannot_be_selected(check):
    forged = claim(["p|q", "~q", "~p|r", "~r"], ["p:0", "r:0", "q:0"], selection=[[1, 0], [3, 1]])
    assert "clause 1 selects a positive literal" in check(*forged)


def test_the_set_cannot_have_the_empty_clause(check):
    assert "has the literal $false" in check(*claim(["$false"], []))


def test_a_clause_does_not_subsume_its_own_factor(check):
    witness = {"rule": "factoring", "premises": [[1, 0], [1, 1]], "subsumer": 1, "onto": [[0], [0]]}
    forged = claim(["p(X)|p(Y)", "~p(X)|~p(Y)"], ["p:1"], [witness], [[2, 0]])
    assert "two literals of the subsumer go onto one" in check(*forged)


def test_a_rewrite_must_decrease(check):
    """It would take the conclusion back to its premise."""
    witness = {"rule": "superposition", "premises": [[2, 0, 0], [1, 0, 0]],
               "rewrites": [[1, 1, 0, 0]], "subsumer": 2, "onto": [[0]]}
    forged = claim(["b=a", "p(b)", "~p(a)"], ["a/0", "b/0", "p:1"], [witness])
    assert "a rewrite does not decrease" in check(*forged)


def test_a_whole_side_is_rewritten_only_by_a_smaller_equation(check):
    clauses = ["p", "~p|d=a", "d=c", "c=a"]
    witnesses = [{"rule": "resolution", "premises": [[2, 0], [1, 0]], "rewrites": [[3, 0, 0, 0]],
                  "subsumer": 4, "onto": [[0]]}]
    low = claim(clauses, ["p:0", "a/0", "c/0", "d/0"], witnesses, [[2, 0]])
    assert "an equation that is not smaller than the main premise" in check(*low)
    high = claim(clauses, ["a/0", "c/0", "d/0", "p:0"], witnesses, [[2, 0]])
    assert check(*high).startswith("verified")


def test_superposition_lowers_only_the_literal_that_it_goes_into(check):
    witness = {"rule": "superposition", "premises": [[1, 0, 0], [2, 0, 0]],
               "rewrites": [[3, 0, 1, 0]], "subsumer": 4, "onto": [[1]]}
    forged = claim(["b!=a|d=a", "b=e", "d=c", "c=a"], ["a/0", "e/0", "b/0", "c/0", "d/0"],
                   [witness], [[1, 0]])
    assert "an equation that is not smaller than the main premise" in check(*forged)


def test_a_conclusion_keeps_a_variable_that_is_bound_to_a_term(check):
    witness = {"rule": "resolution", "premises": [[2, 0], [1, 0]], "rewrites": [[0, 0, 0]],
               "subsumer": 3, "onto": [[1]]}
    forged = claim(["p", "~p|X!=a|q(X)", "q(a)"], ["a/0", "p:0", "q:1"], [witness], [[2, 0]])
    assert "a variable is replaced by a term that may be greater" in check(*forged)


def test_a_disequation_covers_none_in_a_context(check):
    problem, trace = claim(["a!=b", "f(a)!=f(b)"], ["a/0", "b/0"])
    trace["saturation"].pop()
    trace["certificate"]["witnesses"][1].update(subsumer=1, onto=[[0, 0, 0]])
    assert "the subsumer does not match" in check(problem, trace)


def test_only_a_unit_rewrites(check):
    problem, trace = claim(["a=b|q", "p(b)", "p(a)"], ["b/0", "a/0", "p:1", "q:0"])
    trace["saturation"].pop()
    trace["certificate"]["witnesses"][2].update(subsumer=2, rewrites=[[1, 0, 0, 0]])
    assert "no unit equation" in check(problem, trace)


@pytest.mark.parametrize("precedence, complaint", [
    (["a/0", "g/1", ("f/1", {"weight": 0}), "p:1"], None),
    (["a/0", ("f/1", {"weight": 0}), "g/1", "p:1"], "f weighs nothing, but is below g"),
    (["f/1", "g/1", ("a/0", {"weight": 0}), "p:1"], "a weighs nothing, but is no unary function"),
    (["a/0", "f/1", "g/1", ("p:1", {"weight": 0})], "p weighs nothing"),
    (["a/0", ("f/1", {"weight": -1}), "g/1", "p:1"], "weight is out of range"),
    (["a/0", ("f/1", {"level": 1}), "g/1", "p:1"], "f has a level, but is no predicate"),
    (["a/0", "f/1", "g/1", "f/1", "p:1"], "has f twice"),
    (["a/0", "f/1", "p:1"], "lacks g"),
    (["a/0", "f/1", "g/1", "g/2", "p:1"], "has g, which the saturated set has not"),
])
def test_the_ordering_must_be_admissible(check, precedence, complaint):
    reason = check(*claim(["p(f(g(a)))"], precedence))
    assert complaint in reason if complaint else reason.startswith("verified")


@pytest.mark.parametrize("clause", ["a=f(a)", "f(a)=a|f(a)=a", "f(X)=f(a)"])
def test_a_rewrite_system_has_only_rules(check, clause):
    problem, trace = claim([clause], ["a/0", "f/1"])
    trace["certificate"]["rewrite_system"] = True
    assert "clause 1 is no disequation or decreasing rule" in check(problem, trace)


# ---- What the set must imply


def test_an_input_clause_cannot_be_left_out(check):
    problem, trace = claim(["p(a)"], ["a/0", "p:1"])
    assert "the formula d is not shown" in check(problem + "cnf(d,axiom,~p(X)).", trace)
    problem, trace = claim(["p(a)", "~p(X)"], ["a/0", "p:1"])
    trace["saturation"].pop()
    trace["certificate"]["witnesses"].pop()
    assert "step 2 (input): its clause 0 is not shown to follow" in check(problem, trace)


@pytest.mark.parametrize("members, precedence, contrary, witness, complaint", [
    (["p(X,X)", "~p(a,b)"], ["a/0", "b/0", "p:2"], "p(a,b)", {"subsumer": 1, "onto": [[0]]},
     "does not match"),
    (["b=a"], ["a/0", "b/0"], "b!=a", {"subsumer": 1, "onto": [[0, 0]]}, "does not match"),
    (["b=a", "h(a,c)!=h(a,d)"], ["a/0", "b/0", "c/0", "d/0", "h/2"], "h(b,c)=h(a,d)",
     {"subsumer": 1, "onto": [[0, 0, 0]]}, "does not match"),
    (["p|q", "~p"], ["p:0", "q:0"], "p", {"subsumer": 1, "onto": [[0]]}, "`onto` lacks a literal"),
    (["~p"], ["p:0"], "p", {}, "ends in no tautology"),
    (["b!=a"], ["a/0", "b/0"], "b=a", {"rewrites": [[1, 0, 0, 0]]}, "no unit equation"),
    (["b!=a"], ["a/0", "b/0"], "X=a", {"rewrites": [[0, 0, 0]]}, "is no X != t"),
    (["X=Y", "~p", "q"], ["p:0", "q:0"], "p|~q", {"rewrites": [[1, 0, 0]]}, "a whole atom"),
])
def test_a_clause_that_contradicts_the_set_has_no_witness(
        check, members, precedence, contrary, witness, complaint):
    problem, trace = claim([*members, contrary], precedence)
    trace["saturation"].pop()
    trace["certificate"]["witnesses"][-1] = {
        "rule": "clause", "premises": [[len(members) + 1, 0]], **witness}
    assert complaint in check(problem, trace)


def test_the_conjecture_must_be_denied(check):
    problem, trace = claim(["p"], ["p:0"])
    trace["status"] = "CounterSatisfiable"
    assert "negated conjecture is not shown" in check(problem + "fof(g,conjecture,p).", trace)


def test_a_certificate_shows_no_other_status(check):
    problem, trace = claim(["p"], ["p:0"])
    assert "does not show the status" in check(problem, {**trace, "status": "Unsatisfiable"})
    assert "proves no answers" in check(problem, {**trace, "answers": [[["a"]]]})


def step(number, rule, formula, parents=(), **fields):
    return {"id": number, "rule": rule, "formula": formula, "language": "fof",
            "parents": list(parents), **fields}


def with_formula(formula, clauses, precedence, further=(), terms=None):
    """The problem is the formula, whose clauses the last step has in this order."""
    _, trace = claim(clauses, precedence)
    certificate = trace["certificate"]
    certificate["steps"] = [step(1, "input", formula, role="axiom", source={"name": "f"}), *further]
    for number, witness in enumerate(certificate["witnesses"]):
        witness["premises"] = [[len(certificate["steps"]), number]]
    certificate["skolems"] = [{"step": 1, "terms": terms}] if terms else []
    return f"fof(f,axiom,{formula}).", trace


def test_a_skolem_term_has_only_variables_around_it(check):
    clauses, precedence = ["p(X,X)"], ["p:2"]
    right = with_formula("![X]:?[Y]:p(X,Y)", clauses, precedence, terms=["X0"])
    assert check(*right).startswith("verified")
    forged = with_formula("?[Y]:![X]:p(X,Y)", clauses, precedence, terms=["X0"])
    assert "the variable X0 is not bound here" in check(*forged)
    assert "lacks a term" in check(*with_formula("?[Y]:![X]:p(X,Y)", clauses, precedence))


def test_a_quantifier_ends_with_its_scope(check):
    forged = with_formula("(![X]:p(X))&?[Y]:q(Y)", ["p(X)", "q(X)"], ["p:1", "q:1"], terms=["X0"])
    assert "the variable X0 is not bound here" in check(*forged)
    forged = with_formula("![X]:((?[X]:p(X))&q(X)&~q(b))", ["p(a)", "q(a)", "~q(b)"],
                          ["a/0", "b/0", "p:1", "q:1"], terms=["a"])
    assert "its clause 1 is not shown to follow" in check(*forged)


def test_half_of_an_equivalence_does_not_show_it(check):
    forged = with_formula("p<=>~p", ["~p"], ["p:0"], [step(2, "implication", "~p|~p", [1])])
    assert "the formula f is not shown" in check(*forged)


def test_a_direction_does_not_lean_on_another_name(check):
    problem, trace = with_formula("p&~p", ["n", "m"], ["m:0", "n:0"], [
        step(2, "definition", "m<=>(p&~p)", symbol="m"), step(3, "implication", "m|~p|p", [2]),
        step(4, "definition", "n<=>(p&~p)", symbol="n"), step(5, "fold", "n", [1, 4]),
        step(6, "implication", "~n|m", [4, 2])])
    first, second = trace["certificate"]["witnesses"]
    first.update(premises=[[5, 0]])
    second.update(premises=[[6, 0]], onto=[[1]])
    assert "step 6 (implication): the rule takes 1 parent" in check(problem, trace)


def test_a_step_that_only_follows_from_the_problem_shows_nothing(check):
    forged = with_formula("p&~p", ["p"], ["p:0"], [step(2, "conjunct", "p", [1])])
    assert "step 2 (conjunct): the rule has no place" in check(*forged)
    assert "not in negation normal form" in check(*with_formula("~(p=>p)", ["p"], ["p:0"]))


@pytest.mark.parametrize("half", [None, "n|~p|p"])
def test_a_name_must_imply_what_it_stands_for(check, half):
    further = [step(2, "definition", "n<=>(p&~p)", symbol="n"), step(3, "fold", "n", [1, 2])]
    problem, trace = with_formula("p&~p", ["n"], ["n:0"], further)
    trace["certificate"]["steps"].append(step(4, "implication", half or "~n|(p&~p)", [2]))
    reason = check(problem, trace)
    assert ("a direction of a definition is not shown" if half else "step 4") in reason


def test_distinct_objects_must_differ(check):
    forged = claim(['"b"="a"'], ['"a"/0', '"b"/0'])
    assert '"b" and "a" are not shown to differ' in check(*forged)
    assert check(*claim(['p("a","b")'], ['"a"/0', '"b"/0', "p:2"])).startswith("verified")


def test_there_are_two_truth_values(certify, check):
    problem = """tff(f,type,f:$o>$i). tff(a,axiom,f(p)!=f(q)). tff(b,axiom,![X]:s(X)!=z).
        tff(c,axiom,![X,Y]:(s(X)=s(Y)=>X=Y))."""
    trace = certify(problem)
    steps = trace["certificate"]["steps"]
    axioms = [axiom for axiom in steps if axiom["rule"] == "truth_values"]
    assert len(axioms) == 3
    for axiom in axioms:
        trace["certificate"]["steps"] = [other for other in steps if other is not axiom]
        assert ("only the values" if "|" in axiom["formula"] else "differ") in check(problem, trace)


def typed(forgery, **types):
    """The same forgery, for a typed problem that declares these symbols."""
    problem, trace = forgery
    trace.update(version=2, saturation=[{"formula": text} for text in trace["saturation"]],
                 declarations=[{"name": name, "type": text} for name, text in types.items()])
    declarations = "".join(f"tff(t,type,{name}:{text})." for name, text in types.items())
    return f"tff(u,type,u:$tType).{declarations}{problem.replace('fof(', 'tff(')}", trace


def test_a_symbol_is_not_both_an_atom_and_a_term(check):
    forged = with_formula("p&q(p)&~q($true)", ["p", "q(p)", "~q($true)"], ["$true/0", "p:0", "q:1"])
    assert "p both as an atom and as a term" in check(*typed(forged, p="$o", q="$o>$o"))


def test_a_formula_inside_a_term_must_be_lifted(check):
    forged = with_formula("q(a=a)", ["q(X)"], ["q:1"])
    problem, trace = typed(forged, q="$o>$o")
    trace["saturation"][0]["variables"] = {"X": "$o"}
    assert "it has Boolean terms" in check(problem, trace)


def test_lifting_needs_the_whole_definition(check):
    forged = with_formula("p&~p", ["n"], ["n:0"], [
        step(2, "definition", "n<=>(p&~p)", symbol="n", type="$o"),
        step(3, "implication", "n|~p|p", [2]), step(4, "lift", "n", [1, 2])])
    assert "the definition 2 is not shown true" in check(*typed(forged, p="$o"))


def test_a_function_has_two_values_at_all_arguments(check):
    clauses = ["f(b)!=$true", "f(b)!=$false", "$true!=$false", "f(a)=$true"]
    problem, trace = typed(with_formula("&".join(clauses), clauses,
                                        ["$false/0", "$true/0", "a/0", "b/0", "f/1"]), f="$i>$o")
    for number, axiom in (2, "$true!=$false"), (3, "f(a)=$true|f(a)=$false"):
        trace["certificate"]["steps"].append(step(number, "truth_values", axiom, language="cnf"))
        trace["certificate"]["witnesses"].append(
            {"rule": "clause", "premises": [[number, 0]], "subsumer": number + 1, "onto": [[0]]})
    assert "f is not shown to have only the values" in check(problem, trace)


def test_a_variable_keeps_its_sort(certify, check):
    problem = (SAMPLES / "trace-certified-sorts.p").read_text()
    trace = certify(problem)
    clause = next(clause for clause in trace["saturation"] if "s(X0)" in clause["formula"])
    for term in "it", "s(it)":
        trace["certificate"]["skolems"][0]["terms"] = [term]
        assert "is ill typed" in check(problem, trace)
    clause["variables"]["X0"] = "unit"
    assert "has the sort" in check(problem, trace)


def test_an_equation_of_one_sort_says_nothing_of_another(certify, check):
    problem = "tff(u,type,u:$tType). tff(v,type,v:$tType). tff(a,axiom,![X:u,Y:u]:X=Y)."
    trace = certify(problem)
    forged = json.loads(json.dumps(trace).replace("X: u, Y: u", "X: v, Y: v")
                        .replace("X:u,Y:u", "X:v,Y:v"))
    assert "does not match" in check(problem.replace("X:u,Y:u", "X:v,Y:v"), forged)
    trace["saturation"][0]["variables"] = {"A": "$tType", "X0": "A", "X1": "A"}
    assert "has a type variable" in check(problem, trace)


def test_numbers_are_never_certified(check):
    _, trace = claim([], [])
    trace.update(version=2, declarations=[])
    assert "nothing about numbers" in check("tff(a,axiom,$less(1,0)).", trace)


def test_exponential_work_ends_at_the_time_limit(resolvent, tmp_path):
    doubling = [f"X{i + 1}" for i in range(60)] + [f"h(X{i},X{i})" for i in range(60)]
    twice = [f"Y{i}" for i in range(60)] * 2
    unifier = claim([f"p({','.join(doubling)})", f"~p({','.join(twice)})"], ["h/2", "p:120"])
    for problem, trace in unifier, with_formula("p|~p" + "|(p&q)" * 60, [], []):
        (tmp_path / "problem.p").write_text(problem)
        run = resolvent("check", "-t", 0.2, tmp_path / "problem.p", "-", stdin=json.dumps(trace))
        assert run.returncode == 1 and run.stdout.startswith("halted")


# ---- Real certificates with a part left out

REAL = {
    "group": ("""cnf(a,axiom,m(e,X)=X). cnf(b,axiom,m(i(X),X)=e).
        cnf(c,axiom,m(m(X,Y),Z)=m(X,m(Y,Z))).""", "ordering=lpo,precedence=unary"),
    "formulas": ((SAMPLES / "trace-certified.p").read_text(), "default"),
}


@pytest.mark.parametrize("name", REAL)
def test_no_clause_or_step_can_be_left_out(certify, check, name):
    problem, trace = REAL[name][0], certify(*REAL[name])
    for holder, key in (trace, "saturation"), (trace["certificate"], "steps"):
        whole = holder[key]
        for place in range(len(whole)):
            holder[key] = whole[:place] + whole[place + 1:]
            assert check(problem, trace).startswith("rejected"), (key, place)
        holder[key] = whole


def test_no_witness_can_be_left_out(resolvent, certify, tmp_path):
    problem, trace = REAL["group"][0], certify(*REAL["group"])
    (tmp_path / "group.p").write_text(problem)
    whole = trace["certificate"]["witnesses"]

    def check_without(witness):
        rest = [other for other in whole if other["premises"] != witness["premises"]]
        forged = {**trace, "certificate": {**trace["certificate"], "witnesses": rest}}
        return resolvent("check", tmp_path / "group.p", "-", stdin=json.dumps(forged)).stdout

    with ThreadPoolExecutor() as pool:
        reasons = list(pool.map(check_without, whole))
    assert len(reasons) > 30 and all("it has no witness" in reason for reason in reasons)
