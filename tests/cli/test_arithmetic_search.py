"""Numbers from the command line: the theory core with checked proofs, limits, other commands."""

import re

import pytest

TRIGGERS = ["--strategy", "engine=triggers"]
SORTS = {"$int": "{}", "$rat": "{}/1", "$real": "{}.0"}

# N stands for each sort of numbers, and #2 for its numeral 2. Each row is a theorem, and a
# variation that is none.
EVERYWHERE = [
    ("![X:N]: $uminus($uminus(X)) = X", "![X:N]: $uminus(X) != X"),
    ("![X:N,Y:N]: $difference($sum(X,Y),Y) = X", "![X:N,Y:N]: $difference(X,Y) = $difference(Y,X)"),
    ("![X:N,Y:N]: ($less(X,Y) <=> $greater(Y,X))", "![X:N,Y:N]: ($less(X,Y) | $greater(X,Y))"),
    ("![X:N,Y:N]: (($lesseq(X,Y) & $greatereq(X,Y)) => f(X) = f(Y))",
     "![X:N,Y:N]: ($lesseq(X,Y) => f(X) = f(Y))"),
    ("![X:N]: $lesseq(#0,$product(X,X))", "![X:N]: $less(#0,$product(X,X))"),
    ("![X:N,Y:N,Z:N]: (($less(X,Y) & $less(#0,Z)) => $less($product(X,Z),$product(Y,Z)))",
     "![X:N,Y:N,Z:N]: ($less(X,Y) => $less($product(X,Z),$product(Y,Z)))"),
    ("![X:N]: (X != #0 => $to_real($quotient(X,X)) = 1.0)",
     "![X:N]: $to_real($quotient(X,X)) = 1.0"),
    ("![X:N,Y:N]: (X = Y => $quotient_e(X,#0) = $quotient_e(Y,#0))",
     "$quotient_e(#1,#0) = $quotient_e(#2,#0)"),
    ("![X:N]: $lesseq(#0,$remainder_e(X,#-3))", "![X:N]: $lesseq(#0,$remainder_e(X,#0))"),
    ("![X:N]: $lesseq($remainder_f(X,#-3),#0)", "![X:N]: $lesseq($remainder_t(X,#-3),#0)"),
    ("![X:N]: ($less(X,#0) => $lesseq($remainder_t(X,#3),#0))",
     "![X:N]: ($less(X,#0) => $lesseq($remainder_f(X,#3),#0))"),
    ("![X:N]: (X = #-7 => $quotient_e(X,#-2) = #4)", "$quotient_e(#-7,#-2) = #3"),
    ("![X:N]: (X = #-7 => $quotient_t(X,#2) = #-3)", "$quotient_t(#-7,#2) = #-4"),
    ("![X:N]: (X = #7 => $quotient_f(X,#-2) = #-4)", "$quotient_f(#7,#-2) = #-3"),
    ("![X:N,Y:N]: $lesseq($abs($sum(X,Y)),$sum($abs(X),$abs(Y)))", "![X:N]: $less(#0,$abs(X))"),
    ("![X:N]: ($lesseq($floor(X),X) & $lesseq(X,$ceiling(X)))",
     "![X:N]: $less($floor(X),$ceiling(X))"),
    ("![X:N]: $lesseq($abs($truncate(X)),$abs(X))", "![X:N]: $less($truncate(X),X)"),
    ("![X:N]: $is_int($round(X))", "![X:N]: $less($round(X),X)"),
    ("![X:N]: ($less(X,#0) => $less($to_int(X),0))",
     "![X:N]: ($less(#0,X) => $less(1,$to_int(X)))"),
    ("![X:N]: ?[Y:N]: $less($sum(X,#2),Y)", "?[Y:N]: ![X:N]: $less(X,Y)"),
]
PARTICULAR = [
    # Thin and unbounded, so that branching on single unknowns does not end.
    ("![X:$real]: $lesseq($product(2.0,$floor(X)),$floor($product(2.0,X)))",
     "![X:$real]: $product(2.0,$floor(X)) = $floor($product(2.0,X))"),
    ("![X:$int,Y:$int,Z:$int]: ($product(27,X) = $sum($product(11,Y),Z) =>"
     " $sum($product(9,Y),$product(18,X)) != $sum($product(-27,X),$difference(7,$product(18,Z))))",
     "![X:$int,Y:$int,Z:$int,W:$int]: ($sum($product(29,X),$product(25,Y)) = $sum($product(21,Z),3)"
     " => $sum($product(27,X),$product(4,Y)) != $sum($product(8,Z),$sum($product(10,W),3)))"),
    ("![X:$int]: ($less(0,X) => $lesseq(1,X))", "![X:$rat]: ($less(0/1,X) => $lesseq(1/1,X))"),
    ("![X:$int,Y:$int]: $sum($product(6,X),$product(9,Y)) != 2",
     "![X:$int,Y:$int]: $sum($product(6,X),$product(9,Y)) != 3"),
    ("![X:$int]: ($less(X,2) => $less($to_real(X),1.5))",
     "![X:$rat]: ($less(X,2/1) => $less($to_real(X),1.5))"),
    ("![X:$int,Y:$int]: ($product(X,Y) = 6 => $product($to_rat(X),$to_rat(Y)) = 6/1)",
     "![X:$int]: $is_int($quotient(X,2))"),
    ("![X:$real]: (X = -2.5 => $round(X) = -2.0)", "![X:$real]: (X = 2.5 => $round(X) = 3.0)"),
    ("![X:$rat]: $is_rat(X)", "![X:$real]: $is_rat(X)"),
    ("![X:$real]: ($is_rat(X) => $to_real($to_rat(X)) = X)",
     "![X:$real]: $to_real($to_rat(X)) = X"),
    ("?[X:$real]: $product(3.0,X) = 1.0", "?[X:$int]: $product(3,X) = 1"),
    ("![X:$int]: $product(X,X) != 2", "![X:$real]: $product(X,X) != 2.0"),
    ("![X:$real,Y:$real]: ($less(X,Y) => ?[Z:$real]: ($less(X,Z) & $less(Z,Y)))",
     "![X:$int,Y:$int]: ($less(X,Y) => ?[Z:$int]: ($less(X,Z) & $less(Z,Y)))"),
    ("$less(99999999999999999999999,$product(1000000000000,100000000000))", "$less(1E30,1E-30)"),
]


def at_sort(formula, sort):
    formula = re.sub(r"#(-?\d+)", lambda match: SORTS[sort].format(match[1]), formula)
    return f"tff(f, type, f: {sort} > $i). tff(goal, conjecture, {formula.replace('N', sort)})."


PAIRS = ([[at_sort(formula, sort) for formula in row] for row in EVERYWHERE for sort in SORTS]
         + [[at_sort(formula, "$int") for formula in row] for row in PARTICULAR])


def status(done):
    return re.search(r"SZS status (\w+)", done.stdout)[1]


def prove(resolvent, text, *options):
    return resolvent("--check", "--ticks", 3000000, *options, "-", stdin=text)


@pytest.mark.parametrize("text", [theorem for theorem, _ in PAIRS])
def test_theorem(resolvent, text):
    assert status(prove(resolvent, text, *TRIGGERS)) == "Theorem"


@pytest.mark.parametrize("text", [other for _, other in PAIRS])
def test_no_theorem(resolvent, text):
    done = prove(resolvent, text, *TRIGGERS)
    assert status(done) in ("CounterSatisfiable", "GaveUp", "ResourceOut"), done.stderr


@pytest.mark.parametrize("formula", ["?[X:$real]: ~$is_rat(X)", "?[X:$real]: $product(X,X) = 2.0"])
def test_no_model_takes_the_reals_for_rational(resolvent, formula):
    done = prove(resolvent, f"tff(a, conjecture, {formula}).")
    assert status(done) in ("Theorem", "GaveUp", "ResourceOut")


# ---- Limits

def tower(base, height):
    term = base
    for _ in range(height):
        term = f"$product({term},{term})"
    return term


def let_tower(base, height):
    body = f"$less(t{height},0)"
    for level in range(height, 0, -1):
        body = f"$let(t{level}:$int, t{level} := $product(t{level - 1},t{level - 1}), {body})"
    return f"$let(t0:$int, t0 := {base}, {body})"


CONSTANTS = "tff(a, type, a: $int). tff(b, type, b: $int)."


def test_a_huge_numeral_is_refused_with_its_place(resolvent):
    done = resolvent("-", stdin="tff(a, conjecture, $less(1.0, 1E999999999)).")
    assert status(done) == "InputError"
    assert ":1:31:" in done.stderr and "the limit is 16384" in done.stderr


@pytest.mark.parametrize("term, cause", [
    (tower("9" * 100, 6), "16384 bits"),
    (tower("a", 11), "1024 factors"),
    (tower("$sum(a,b)", 8), "4096 summands"),
], ids=["numbers", "factors", "sums"])
def test_a_tower_meets_a_limit(resolvent, term, cause):
    done = prove(resolvent, f"{CONSTANTS} tff(goal, conjecture, $less({term},0)).", *TRIGGERS)
    assert status(done) == "GaveUp"
    assert cause in done.stdout + done.stderr


@pytest.mark.parametrize("base", ["9" * 600, f"$sum({'9' * 600},1)"], ids=["number", "sum"])
def test_a_tower_through_let_meets_a_limit(resolvent, base):
    text = f"tff(goal, axiom, ~{let_tower(base, 40)})."
    done = resolvent(*TRIGGERS, "-", stdin=text)
    assert status(done) == "GaveUp"
    assert "16384 bits" in done.stdout + done.stderr


def test_a_limit_ends_one_strategy_and_not_the_schedule(resolvent):
    text = f"""{CONSTANTS} tff(big, axiom, $less({tower('$sum(a,b)', 8)},0)).
        tff(all, axiom, ![X]: p(X)). tff(goal, conjecture, p(c))."""
    assert status(prove(resolvent, text, *TRIGGERS)) == "GaveUp"
    assert status(resolvent("--check", "--ticks", 300000000, "-", stdin=text)) == "Theorem"


def test_large_numbers_count_as_memory(resolvent):
    text = "tff(a, type, a: $real)." + "".join(
        f"tff(a, axiom, $less(a,$product({n}.0,1E4900)))." for n in range(2, 4000))
    assert status(resolvent("-m", 24, *TRIGGERS, "-", stdin=text)) == "MemoryOut"
    small = text.replace("1E4900", "1E4")
    assert status(resolvent("-m", 24, *TRIGGERS, "-", stdin=small)) != "MemoryOut"


# ---- What is interpreted is not free

@pytest.mark.parametrize("engine", ["saturation", "instances", "models", "triggers"])
def test_a_type_variable_is_never_boolean(resolvent, engine):
    text = """tff(t, type, p: $o > $o). tff(a, axiom, ![A:$tType,X:A,Y:A]: X = Y).
        tff(a, axiom, p($true)). tff(a, axiom, ~p($false))."""
    done = prove(resolvent, text, "--strategy", f"engine={engine}")
    assert status(done) in ("Satisfiable", "GaveUp", "ResourceOut"), done.stderr


def test_a_definition_of_an_operator_is_not_unused(resolvent):
    text = "tff(d, axiom, ![X:$int,Y:$int]: ($less(X,Y) <=> X = Y))."
    done = prove(resolvent, text, "--strategy", "engine=triggers,unused=on")
    assert status(done) == "Unsatisfiable"


# ---- Other commands

THIRDS = """tff(f, type, f: $real > $real).
    tff(a, axiom, ![X:$real]: $lesseq(f(X),$quotient(1.0,3.0))).
    tff(b, axiom, ![X:$int]: ?[Y:$rat]: $less($quotient(X,-3),Y)).
    tff(c, conjecture, $lesseq(f(1E-2),$to_real(1/3)))."""


@pytest.mark.parametrize("options", [[], ["--preprocess"]])
def test_clauses_with_numbers_are_read_back(resolvent, options):
    clauses = resolvent("clausify", *options, "-", stdin=THIRDS).stdout
    assert '"' not in clauses
    assert status(prove(resolvent, clauses, "--strict", *TRIGGERS)) == "Unsatisfiable"


@pytest.mark.parametrize("arguments", [
    ["herbrand", "-"], ["least-model", "-"], ["query", "-", "p"], ["unify", "$sum(X,1) = Y"],
    ["match", "X", "$sum(1,2)"], ["subst", "apply", "{X -> a}", "$uminus(X)"],
    ["subsumes", "$less(X,Y)", "$less(a,b)"],
])
def test_teaching_commands_refuse_numbers(resolvent, arguments):
    done = resolvent(*arguments, stdin="tff(a, axiom, $less(1,2)).")
    assert done.returncode == 2
    assert "not supported" in done.stderr


def test_batch_solves_and_checks_the_examples(resolvent):
    done = resolvent("batch", "--check", "problems/arithmetic")
    assert re.search(r"^total +(\d+) +\1 ", done.stdout, re.M), done.stdout + done.stderr


def test_a_question_has_a_number_for_its_answer(resolvent):
    done = resolvent("--check", "-t", 20, "-", stdin="tff(q, question, ?[X:$int]: $sum(X,2) = 5).")
    assert status(done) == "Theorem"
    assert "[[3]|_]" in done.stdout


def test_a_lemma_may_mention_a_skolem_constant_whose_axiom_is_unused(resolvent):
    text = """tff(p,type,p:$int>$o). tff(f,type,f:$int>$int). tff(a,axiom,?[X:$int]: p(f(X))).
    tff(b,axiom,![X:$int]: $less(f(X),0)). tff(c,axiom,![X:$int]: $less(0,f(X)))."""
    done = prove(resolvent, text, "--strategy", "engine=triggers,pure=off,unused=off")
    assert status(done) == "Unsatisfiable", done.stderr
    assert re.search(r"f\(sK1\).*linear_arithmetic", done.stdout)
    assert "sK1: $int" in done.stdout and "skolemize" not in done.stdout


@pytest.mark.parametrize("modulus", [3037000500, 2**32 + 2, 10**12])
@pytest.mark.parametrize("divisor", [-4, -6, 8])
def test_branching_does_not_step_through_a_wide_range(resolvent, modulus, divisor):
    text = ("tff(r, type, r: $int). tff(x, type, x: $int). tff(y, type, y: $int)."
            f"tff(a, axiom, $remainder_e(y,{modulus}) = r)."
            "tff(b, axiom, $greatereq(2147483648,x))."
            "tff(c, axiom, $product(x,2) != x). tff(d, axiom, 1 = $sum(x,y))."
            f"tff(e, axiom, ~$greater($quotient_t(x,{divisor}),3)).")
    assert status(prove(resolvent, text, *TRIGGERS)) == "Satisfiable"
