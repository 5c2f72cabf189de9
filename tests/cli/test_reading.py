"""`--proof text`: the folded proof. A parser of its own reads the text back and checks it."""

import json
import re
from pathlib import Path

import pytest

SAMPLES = Path(__file__).resolve().parent.parent / "samples"

MANSION = """
fof(killer,axiom,?[X]:(lives(X)&killed(X,agatha))).
fof(residents,axiom,![X]:(lives(X)<=>(X=agatha|X=butler|X=charles))).
fof(hate_victim,axiom,![X,Y]:(killed(X,Y)=>(hates(X,Y)&~richer(X,Y)))).
fof(charles_hates,axiom,![X]:(hates(agatha,X)=>~hates(charles,X))).
fof(agatha_hates,axiom,![X]:(X!=butler=>hates(agatha,X))).
fof(butler_hates_poor,axiom,![X]:(~richer(X,agatha)=>hates(butler,X))).
fof(butler_hates,axiom,![X]:(hates(agatha,X)=>hates(butler,X))).
fof(no_one_hates_all,axiom,![X]:?[Y]:(lives(Y)&~hates(X,Y))).
fof(diff,axiom,agatha!=butler).
fof(goal,conjecture,killed(agatha,agatha))."""
SETS = """
fof(subset,axiom,![A,B]:(subset(A,B)<=>![X]:(in(X,A)=>in(X,B)))).
fof(union,axiom,![A,B,X]:(in(X,union(A,B))<=>(in(X,A)|in(X,B)))).
fof(inter,axiom,![A,B,X]:(in(X,inter(A,B))<=>(in(X,A)&in(X,B)))).
fof(goal,conjecture,![A,B,C]:subset(inter(A,union(B,C)),union(inter(A,B),inter(A,C))))."""
GROUP = """cnf(assoc,axiom,m(m(P,Q),R)=m(P,m(Q,R))). cnf(unit,axiom,m(e,P)=P).
cnf(inverse,axiom,m(i(P),P)=e). cnf(goal,negated_conjecture,m(i(a),m(a,b))!=b)."""
STRATEGIES = ["default", "split=new", "split=given,loop=units", "name_goal=all",
              "engine=instances", "engine=triggers"]
GIVEN = ("axiom", "hypothesis", "negated conjecture", "from")
# This draws one conclusion from SETS twice.
DEFERRING = ("loop=limited,horizon=15,defer=250,inputs_simplify=off,orphans=off,split=given,"
             "precedence=constants,goal_symbols=high,weights=constants,literals=predicate,"
             "select=always,nuclei=units,cut=off,by_age=4,by_advice=100,variable_cost=160,"
             "literal_cost=150,depth_cost=100,age_cost=150,assumption_cost=50,goal_cost=10,"
             "positive_factor=50,axiom_factor=300")


@pytest.fixture
def text(resolvent):
    """text(problem, strategy) is what stands between the SZS lines."""

    def prove(problem, strategy="default", *flags):
        run = resolvent("--check", "--proof", "text", "--strategy", strategy, *flags, stdin=problem)
        return evidence(run)

    return prove


def evidence(run):
    assert run.returncode == 0, run.stderr
    return re.search(r"output start.*?\n(.*)% SZS output end", run.stdout, re.S)[1]


def parse(source):
    """A term as nested tuples, and the path to its mark."""
    words, marks = re.findall(r"\w+|\S", source)[::-1], []

    def term(path):
        head = words.pop()
        if head == "[":
            marks.append(path)
            inner = term(path)
            assert words.pop() == "]"
            return inner
        arguments = []
        while words and words[-1] == ("," if arguments else "("):
            words.pop()
            arguments.append(term((*path, len(arguments) + 1)))
        assert not arguments or words.pop() == ")"
        return (head, *arguments)

    return term(()), marks[0] if marks else ()


def matches(pattern, term, images):
    if pattern[0][0].isupper():
        return images.setdefault(pattern[0], term) == term
    return (pattern[0], len(pattern)) == (term[0], len(term)) and all(
        matches(*pair, images) for pair in zip(pattern[1:], term[1:]))


def rewrites(left, right, before, after, path):
    if not path:
        images = {}
        return matches(left, before, images) and matches(right, after, images)
    at = path[0]
    return (before[:at], before[at + 1:]) == (after[:at], after[at + 1:]) and rewrites(
        left, right, before[at], after[at], path[1:])


def unabbreviated(proof):
    pattern = r"\n +(?:where|and) (t\d+(?:\([\w,]*\))?) = (.*)"
    terms, proof = dict(re.findall(pattern, proof)), re.sub(pattern, "", proof)
    while re.search(r"\bt\d+\b", proof):
        proof = re.sub(r"\bt\d+\b(\([\w,]*\))?", lambda name: terms[name[0]], proof)
    return proof


def check_chain(statement, lines, known):
    terms = [parse(line.removeprefix("= ").split("  by ")[0]) for line in lines]
    assert [terms[0][0], terms[-1][0]] == [parse(side)[0] for side in statement.split(" = ")]
    for (before, path), (after, _), line in zip(terms, terms[1:], lines[1:]):
        cited = re.search(r"  by (?:lemma )?((?:case )?\d+)", line)[1]
        sides = [parse(side)[0] for side in known[cited][0].split(" = ")]
        assert rewrites(*sides[::-1 if "right to left" in line else 1], before, after, path), line


def read(proof):
    """Checks the chains, and that a step cites only earlier ones, whose cases it supposes too.
    Returns the other inferences as (premises, conclusion)."""
    proof = unabbreviated(proof)
    known = {f"case {number}": (formula, {number}) for number, formula in
             re.findall(r"(?:so c|or c|C)ase (\d+)[^:\n]*: (?!as above)(.*)", proof)}
    supposed, inferences, count = set(), [], 0
    for block in re.split(r"\n(?= *\d+\. |\S)", proof.strip("\n")):
        head, *lines = (line.strip() for line in block.strip().splitlines())
        lines = [line for line in lines if not re.match(r"(so|or) case", line)]
        if head.startswith(("Case", "All cases")):
            supposed = set(re.findall(r"\d+", head.split(":")[0]))
        if not (step := re.match(r"(\d+)\. (Lemma: |Goal: )?(.*)", head)):
            continue
        count += 1
        assert step[1] == str(count)
        reasons = re.sub(r": .*|(with|and) \w+ := .*| \(.*\)", "", "\n".join(lines))
        cited = re.findall(r"(?:^| )((?:case )?\d+)\b", reasons, re.M)
        if step[2]:
            check_chain(step[3], lines, known)
        elif not reasons.startswith(("by cases", *GIVEN)):
            inferences.append(([known[each][0] for each in cited], step[3]))
        if reasons.startswith("by cases"):
            assert set(cited) <= set(known)
        elif step[2] or not reasons.startswith(GIVEN):
            assert all(known[each][1] <= supposed for each in cited), block
        known[step[1]] = step[3], supposed
    assert known[str(count)] == ("$false", set())
    return inferences


def follow(resolvent, inferences):
    """Whether each conclusion follows from the clauses that it cites."""
    for premises, conclusion in inferences:
        problem = "".join(f"cnf(p,axiom,{premise})." for premise in premises)
        run = resolvent("-q", "--proof", "none", stdin=f"{problem} cnf(c,conjecture,{conclusion}).")
        assert "status Theorem" in run.stdout, (premises, conclusion)


def test_a_clause_cites_its_formula_and_keeps_its_variables(text):
    assert text("""fof(men_die,axiom,![Person]:(man(Person)=>mortal(Person))).
                   fof(someone,axiom,?[Who]:man(Who)). cnf(gods,axiom,~mortal(God)).""") == """\
axiom men_die: ![Person]: (man(Person) => mortal(Person))
1. ~man(Person) | mortal(Person)
     from men_die
axiom someone: ?[Who]: man(Who)
2. man(sK1)
     from someone, with sK1 for Who
3. ~mortal(God)
     axiom gods

4. ~man(Person)
     subsumption resolution of 1 and 3
     with God := Person in 3
5. $false
     resolution of 4 and 2
     with Person := sK1 in 4
"""


def test_names_survive_rectification_and_stay_apart(text):
    assert "subset(A,B) | in(sK1(A,B),A)\n      from subset, with sK1(A,B) for X" in text(SETS)
    proof = text("cnf(a,axiom,p(Item)|q(Item)). cnf(b,axiom,~p(f(Item1,Item))|r(Item)|s(Item1))."
                 "cnf(c,axiom,~q(f(a,b))). cnf(d,axiom,~r(b)). cnf(e,axiom,~s(a)).")
    assert "~p(f(Item1,Item)) | r(Item) | s(Item1)" in proof and not re.search(r"X\d", proof)


@pytest.mark.parametrize("strategy", STRATEGIES)
def test_the_mansion_is_short_and_each_step_follows(resolvent, text, strategy):
    proof = text(MANSION, strategy)
    assert len(re.findall(r"^ *\d+\. ", proof, re.M)) <= 32
    assert not re.search(r"sP\d|X\d|nnf|clausify", proof)
    follow(resolvent, read(proof))


def test_splitting_is_cases(text):
    proof = text("cnf(either,axiom,a=b|a=c). cnf(p,axiom,p(a)). cnf(b,axiom,~p(b))."
                 "cnf(c,axiom,~p(c)).", "split=new")
    assert "     so case 1: a = b\n     or case 2: a = c\n" in proof
    assert re.search(r"\nCase 1: a = b\n(  .*\n)*  \d+\. \$false\n.*\n\nCase 2: a = c\n", proof)
    assert re.search(r"together:\n\d+\. \$false\n +by cases, from 1, \d+ and \d+\n$", proof)


def test_a_long_term_that_recurs_gets_a_free_name(text):
    long = "father(mother(grandfather(ann)))"
    problem = f"cnf(a,axiom,p({long})). cnf(b,axiom,~p(X)|q(X)). cnf(c,axiom,~q({long}))."
    proof = text(problem)
    assert proof.count(long) == 1 and f"1. p(t1)\n     axiom a\n     where t1 = {long}\n" in proof
    assert "1. p(tt1)\n" in text(problem.replace("ann", "t7"))


def test_the_rewritten_subterm_is_marked(text):
    assert "rewriting p(g([f(a)]),b) in 2 by 1" in text(
        "cnf(e,axiom,f(X)=X). cnf(p,axiom,p(g(f(a)),b)). cnf(q,axiom,~p(g(a),b)).")


@pytest.mark.parametrize("strategy", ["default", "name_goal=all"])
def test_an_equational_goal_is_a_chain(text, strategy):
    assert text(GROUP, strategy).split("\n\n")[1] == """\
5. Goal: m(i(a),m(a,b)) = b
       m(i(a),m(a,b))
     = m([m(i(a),a)],b)  by 1 (assoc), right to left
     = m(e,b)            by 3 (inverse)
     = b                 by 2 (unit)
6. $false
     5 contradicts 4 (goal)
"""


@pytest.mark.parametrize("strategy", ["default", "name_goal=all"])
@pytest.mark.parametrize("problem", [
    "groups/inverse_of_product", "groups/exponent_two", "groups/double_inverse",
    "lattices/idempotence", "rings/minus_times_minus", "logic/fixed_point_combinator"])
def test_every_link_is_one_use_of_its_equation(root, text, problem, strategy):
    proof = text((root / f"problems/{problem}.p").read_text(), strategy, "--include-dir",
                 root / "problems" / Path(problem).parent)
    assert "Goal: " in proof and len(read(proof)) == 1


def test_the_reader_notices_a_wrong_link(text):
    for right, wrong in ("by 3", "by 2"), (", right to left", ""), ("m(e,b) ", "m(b,e) "):
        with pytest.raises(AssertionError):
            read(text(GROUP).replace(right, wrong))


def show(resolvent, steps, *flags):
    trace = {"format": "resolvent-trace", "version": 1, "problem": "p", "status": "Unsatisfiable",
             "strategy": "", "statistics": {},
             "steps": [{"id": i + 1, "language": "cnf", **each} for i, each in enumerate(steps)]}
    return evidence(resolvent("show", "--proof", "text", *flags, "-", stdin=json.dumps(trace)))


def given(formula):
    return {"rule": "input", "role": "axiom", "parents": [], "formula": formula,
            "source": {"file": "f", "name": "given"}}


def rewriting(formula, main, equation, position, side=0, **fields):
    return {"rule": "rewriting", "formula": formula, "parents": [main, equation],
            "literals": [0, 0], "sides": [side], "positions": [position], **fields}


@pytest.mark.parametrize("position", [[0, 1, 0], [0, 0], [0, 1, 7], [0, 2], [3, 1], [0]])
def test_a_step_that_is_no_link_stays_a_step(resolvent, position):
    proof = show(resolvent, [given("c=f(a)"), given("d=b"), rewriting("c=f(b)", 1, 2, position)])
    assert "Lemma" not in proof and "3. c = f(b)\n     rewriting " in proof


def test_a_lemma_that_is_used_twice_is_proved_once(resolvent):
    """Written as one chain, this would have 2^40 links."""
    steps = [given("f0(X)=X")]
    for level in range(1, 41):
        lemma, inner = len(steps), f"f{level - 1}(X)"
        steps += [given(f"f{level}(X)=f{level - 1}({inner})"),
                  rewriting(f"f{level}(X)={inner}", lemma + 1, lemma, [0, 1, 0]),
                  rewriting(f"f{level}(X)=X", lemma + 2, lemma, [0, 1])]
    proof = show(resolvent, [*steps, given("f40(a)!=a"), {
        "rule": "resolution", "formula": "$false", "parents": [len(steps), len(steps) + 1],
        "substitutions": [{"X": "a"}, {}]}])
    assert len(read(proof)) == 1 and proof.count("Lemma: ") == 39


def test_a_conditional_equation_is_no_link(resolvent):
    steps = [given("f(a)=b|~p"), given("p"), given("g(f(a))=c"), given("g(b)!=c"),
             {**rewriting("g(b)=c|~p", 3, 1, [0, 0, 0]), "rule": "superposition"},
             {"rule": "subsumption_resolution", "formula": "g(b)=c", "parents": [5, 2],
              "literals": [1, 0]},
             {"rule": "resolution", "formula": "$false", "parents": [6, 4], "literals": [0, 0]}]
    proof = show(resolvent, steps)
    assert ("5. g(b) = c\n     superposition into g([f(a)]) = c in 3 by 1\n"
            "     then removing ~p by 2\n") in proof
    follow(resolvent, read(proof))


def test_a_congruence_is_one_step(text):
    proof = text("fof(a,axiom,a=b|z). fof(b,axiom,b=c|z). fof(d,axiom,d=e|z). fof(z,axiom,z=>y)."
                 "fof(y,axiom,z=> ~y). fof(p,axiom,p(f(a,d))). fof(g,conjecture,p(f(c,e))).",
                 "engine=triggers")
    assert proof.count("a law of equality: ") == 1
    assert "tautology" not in proof and "superposition" not in proof


def test_arithmetic_is_infix_and_a_lemma_joins_its_use(text):
    proof = text("tff(x,type,x:$real). tff(y,type,y:$real). tff(a,axiom,$less(x,y))."
                 "tff(b,axiom,$lesseq($product(2.0,y),$product(2.0,x))).", "engine=triggers")
    assert "2. 2.0*y <= 2.0*x\n" in proof and "\n3. $false\n" in proof
    assert re.search(r"and arithmetic: .*\(x < y\).* would give 0 < 0\n", proof)


@pytest.mark.parametrize("term, shown", [
    ("$quotient(x,1/3)", "x / (1/3)"), ("$product(1/3,x)", "1/3*x"),
    ("$uminus(-2/1)", "-(-2/1)"), ("$difference(x,$sum(x,1/2))", "x - (x + 1/2)")])
def test_infix_arithmetic_reads_as_it_is_meant(resolvent, term, shown):
    run = resolvent("--proof", "text", "--strategy", "engine=triggers", stdin=(
        f"tff(x,type,x:$rat). tff(p,type,p:$rat>$o). tff(a,axiom,p({term}) & ~p({term}))."))
    assert f". p({shown})\n" in evidence(run)


def test_a_typed_chain_has_its_sorts(root, text):
    proof = text((root / "problems/typed/reverse_pair.p").read_text())
    assert "onto(A,nil(A),R) = R   for all A: $tType, R: list(A)\n" in proof
    assert "Goal: " in proof and "by 2 (onto_cons)" in proof


def test_verbose_gives_every_step_and_the_strategy(resolvent):
    stored = resolvent("--json", "--strategy", "default", stdin=MANSION).stdout
    for command, source in (["--strategy", "default"], MANSION), (["show", "-"], stored):
        brief, full = (resolvent(*command, "--proof", "text", *flags, stdin=source).stdout
                       for flags in ([], ["-v"]))
        assert "% Strategy" not in brief and "% Strategy: default\n" in full
        assert len(re.findall(r"^ *\d+\. ", full, re.M)) == len(json.loads(stored)["steps"])


def test_a_stored_clause_has_the_names_of_its_variables(resolvent):
    stored = resolvent("--json", "--strategy", "default", stdin=GROUP).stdout
    assert json.loads(stored)["steps"][0]["source"]["variables"] == ["P", "Q", "R"]
    assert "m(m(P,Q),R) = " in resolvent("show", "--proof", "text", "-", stdin=stored).stdout
    for names, shown in ('["P","q"]', "m(m(X0,X1),X2) = "), ('["P","P","P"]', "m(m(P,Q),R) = "):
        forged = stored.replace('["P","Q","R"]', names)
        assert shown in resolvent("show", "--proof", "text", "-", stdin=forged).stdout


@pytest.mark.parametrize("name", ["splitting", "equations", "rewriting", "naming", "scopes",
                                  "conjuncts", "grounding", "condensation"])
def test_the_traces_of_an_old_release_fold(resolvent, name):
    proof = evidence(resolvent("show", "--proof", "text", SAMPLES / f"570c7f7/{name}.json"))
    assert "clausify" not in proof
    follow(resolvent, read(proof))


@pytest.mark.parametrize("problem", [MANSION, SETS])
@pytest.mark.parametrize("strategy", [*STRATEGIES, DEFERRING])
def test_no_step_comes_twice(resolvent, problem, strategy):
    run = resolvent("--json", "--check", "--strategy", strategy, stdin=problem)
    clauses = [step["formula"] for step in json.loads(run.stdout)["steps"]
               if step["language"] == "cnf"]
    assert run.returncode == 0 and len(set(clauses)) == len(clauses)
