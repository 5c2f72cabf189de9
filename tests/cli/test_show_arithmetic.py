"""A stored proof with numbers: it is checked, and each format explains its steps."""

import json

import pytest

PROBLEM = """tff(x, type, x: $int).
tff(a, axiom, $less($product(2,$abs(x)),$uminus($sum(x,x)))).
tff(b, axiom, $less(0,x))."""
SMALL = "$less($product(2,$abs(x)),$uminus($sum(x,x)))"


def step(number, rule, formula, parents=(), **fields):
    return {"id": number, "rule": rule, "formula": formula, "language": "cnf",
            "parents": list(parents), **fields}


def trace(coefficients=("1", "4", "-2")):
    return json.dumps({
        "format": "resolvent-trace", "version": 2, "problem": "small", "status": "Unsatisfiable",
        "strategy": "", "statistics": {}, "declarations": [{"name": "x", "type": "$int"}],
        "steps": [
            step(1, "input", SMALL, language="fof", role="axiom", source={"name": "a"}),
            step(2, "input", "$less(0,x)", language="fof", role="axiom", source={"name": "b"}),
            step(3, "clausify", SMALL, [1]),
            step(4, "clausify", "$less(0,x)", [2]),
            step(5, "arithmetic_axiom", "$less(x,0) | x = $abs(x)"),
            step(6, "linear_arithmetic", f"~{SMALL} | ~$less(0,x) | $abs(x) != x",
                 coefficients=coefficients),
            step(7, "linear_arithmetic", "~$less(x,0) | ~$less(0,x) | p",
                 coefficients=["1/2", "1/2", "0"]),
            step(8, "linear_arithmetic", "~$less(x,0) | ~$less(0,x)", coefficients=["1", "1"]),
            step(9, "unit_propagation", "$false", [3, 4, 8, 5, 6])]})


def test_it_is_checked_before_and_after_show(resolvent, tmp_path):
    problem = tmp_path / "small.p"
    problem.write_text(PROBLEM)
    shown = resolvent("show", "--json", "-", stdin=trace()).stdout
    assert json.loads(shown)["steps"][6]["coefficients"] == ["1/2", "1/2", "0"]
    for text in trace(), shown:
        assert resolvent("check", problem, "-", stdin=text).stdout.startswith("verified")
    forged = resolvent("check", problem, "-", stdin=trace(["1", "4", "2"]))
    assert forged.stdout.startswith("rejected: step 6")


def test_its_numbers_cannot_pass_for_individuals(resolvent, tmp_path):
    problem = tmp_path / "small.p"
    problem.write_text(PROBLEM)
    forged = json.dumps({**json.loads(trace()), "plain_numerals": True})
    run = resolvent("check", problem, "-", stdin=forged)
    assert run.returncode == 1 and "plain_numerals" in run.stdout


def test_the_formats_explain_it(resolvent):
    def shown(form):
        return resolvent("show", "-v", "--proof", form, "-", stdin=trace()).stdout

    assert ("linear arithmetic: if it were false, (2*$abs(x) < -(x + x)) plus 4 times (0 < x) "
            "minus 2 times ($abs(x) = x) would give a contradiction") in shown("text")
    assert "1/2 times (x < 0) plus 1/2 times (0 < x) would" in shown("text")
    assert "plus 4 times (0 &lt; x)" in shown("html")
    assert "if it were false" in shown("dot")
    for form in "text", "html", "dot":
        assert "the absolute value of a number" in shown(form)
    assert "introduced(tautology,[linear_arithmetic,coefficients([1,4,-2])],[])" in shown("tstp")


@pytest.mark.parametrize("coefficients", [["1"], ["1"] * 4, ["x"] * 3, [1] * 3, ["1/0"] * 3])
def test_show_refuses_bad_coefficients(resolvent, coefficients):
    run = resolvent("show", "-", stdin=trace(coefficients))
    assert run.returncode == 2 and "coefficients" in run.stderr


def test_operators_are_infix_inside_a_function_too(resolvent):
    stored = json.loads(trace())
    stored["steps"][7]["formula"] = "~$less(f($sum(x,1),x),0) | ~$less(0,f($sum(x,1),x))"
    shown = resolvent("show", "--proof", "text", "-", stdin=json.dumps(stored)).stdout
    assert "(f(x + 1,x) < 0) plus (0 < f(x + 1,x))" in shown


SUMS = [("$real", "$less(x,y) & $lesseq($product(2.0,y),$product(2.0,x))", "sum", "0 < 0"),
        ("$rat", "$lesseq(x,y) & $lesseq($sum(y,1/2),x)", "sum", "1/2 <= 0"),
        ("$int", "$less(x,y) & $less(y,x)", "sum", "0 < 0"),
        ("$int", "$less(x,y) & $less(y,$sum(x,1))", "rounded_sum", "1 <= 0"),
        ("$int", "$product(2,x) = $sum($product(2,y),1)", "rounded_sum", "1 = 0")]


@pytest.mark.parametrize("sort, formula, key, comparison", SUMS)
def test_a_lemma_shows_its_sum_and_no_other(resolvent, tmp_path, sort, formula, key, comparison):
    problem = tmp_path / "sum.p"
    problem.write_text(f"tff(x,type,x:{sort}). tff(y,type,y:{sort}). tff(a,axiom,{formula}).")
    stored = resolvent("--json", "--strategy", "engine=triggers", problem).stdout
    assert resolvent("check", problem, "-", stdin=stored).stdout.startswith("verified")
    words = ", rounded to integers," * (key == "rounded_sum") + " would give " + comparison
    assert ")" + words in resolvent("show", "--proof", "text", "-", stdin=stored).stdout
    forged = json.loads(stored)
    lemma = next(one for one in forged["steps"] if one.get(key) == comparison)
    lemma[key] = "7 < 0"
    assert f"should be {comparison}" in resolvent("check", problem, "-",
                                                  stdin=json.dumps(forged)).stdout
    lemma["sum"] = lemma.pop(key)
    assert resolvent("check", problem, "-", stdin=json.dumps(forged)).returncode == 1


@pytest.mark.parametrize("comparison", ["", "1", "1 <", "1 > 0", "1 < 1", "x < 0", 3])
def test_show_refuses_a_bad_sum(resolvent, comparison):
    stored = json.loads(trace())
    stored["steps"][7]["sum"] = comparison
    run = resolvent("show", "-", stdin=json.dumps(stored))
    assert run.returncode == 2 and "sum" in run.stderr
