"""The page of `--proof html` and `resolvent show --proof html`."""

import json
import random
import re

import pytest
from selenium.webdriver import ActionChains
from selenium.webdriver.common.keys import Keys

MARKUP = "</code></script><!--<img src=x onerror=\"document.title=1\">&amp;"


def step(formula, rule="input", parents=(), language="cnf", **fields):
    source = {"source": {"file": "f.p", "name": "a"}, "role": "axiom"} if rule == "input" else {}
    return {"formula": formula, "rule": rule, "parents": parents, "language": language,
            **source, **fields}


EQUATIONS = [
    step("q('a|b') | ~p(g(\"x,)\",f(a)),f(a))"),
    step("r | b=f(X0)"),
    step("q('a|b') | ~p(g(\"x,)\",b),b) | r", "superposition", [1, 2], literals=[1, 1], sides=[1],
         positions=[[1, 0, 1], [1, 1]], substitutions=[{}, {"X0": "a"}]),
    step("( p(X0,X1) | p(X1,X0) )"),
    step("p(X0,X0)", "factoring", [4], literals=[0, 1], substitutions=[{"X1": "X0"}]),
    step("f(X0)=a | b=f(c)"),
    step("a!=b | b=f(c)", "equality_factoring", [6], literals=[0, 1], sides=[0, 1],
         substitutions=[{"X0": "c"}]),
    step("a!=b | b=b | r", "rewriting", [7, 2], literals=[1, 1], sides=[1], positions=[[1, 1]]),
    step("b!=b | b=b", "rewriting", [8, 6], literals=[0, 0], sides=[1], positions=[[0, 0]]),
    step("$false", "resolution", [3, 5], literals=[1, 0], substitutions=[{}, {"X0": "b"}]),
]
# Spare parentheses in a stored formula are not shown.
SHOWN = [each["formula"].removeprefix("( ").removesuffix(" )") for each in EQUATIONS]


@pytest.fixture
def shown(resolvent, tmp_path):
    """shown(steps, field=...) is the page of a trace."""

    def make(steps=None, **fields):
        trace = {"format": "resolvent-trace", "version": 1, "problem": "problem", "strategy": "",
                 "status": "Unsatisfiable", "statistics": {}, **fields}
        if steps:
            trace["steps"] = [{"id": index + 1, **each} for index, each in enumerate(steps)]
        run = resolvent("show", "--proof", "html", "-o", tmp_path / "shown.html", "-",
                        stdin=json.dumps(trace))
        assert (run.returncode, run.stderr) == (0, "")
        return tmp_path / "shown.html"

    return make


@pytest.fixture
def proved(resolvent, tmp_path):
    """proved(problem) is the page of a problem, and its trace."""

    def make(problem, *flags):
        arguments = (f"problems/{problem}.p", *flags)
        assert resolvent(*arguments, "--proof=html", "-o", tmp_path / "proved.html").returncode == 0
        return tmp_path / "proved.html", json.loads(resolvent(*arguments, "--json").stdout)

    return make


def numbers(page, selector):
    return [int(text) for text in page.texts(selector)]


def chosen(page):
    """The chosen step and its parents, on which the list and the graph must agree."""
    in_list = numbers(page, "#steps .chosen b"), numbers(page, "#steps .parent b")
    assert in_list == (numbers(page, ".node.chosen tspan"), numbers(page, ".node.parent tspan"))
    assert len(page.texts("#lit path")) == len(in_list[1])
    return (*in_list[0], in_list[1])


def boxes(page, selector):
    return page.run("return Array.from(document.querySelectorAll(arguments[0]),"
                    " e => e.getBoundingClientRect().toJSON())", selector)


def is_inside(page, inner, outer):
    (box,), (frame,) = boxes(page, inner), boxes(page, outer)
    return (frame["left"] - 1 <= box["left"] and box["right"] <= frame["right"] + 1 and
            frame["top"] - 1 <= box["top"] and box["bottom"] <= frame["bottom"] + 1)


def assert_well_drawn(page, steps):
    """Every parent is above its child, and no two boxes overlap."""
    placed = dict(zip(numbers(page, ".node tspan"), boxes(page, ".node rect")))
    assert list(placed) == list(range(1, len(steps) + 1))
    for number, each in enumerate(steps, 1):
        assert all(placed[parent]["bottom"] < placed[number]["top"] for parent in each["parents"])
    ordered = sorted(placed.values(), key=lambda box: (box["top"], box["left"]))
    assert all(one["right"] < other["left"] or one["bottom"] < other["top"]
               for one, other in zip(ordered, ordered[1:]))


def long_proof(length):
    """Shaped like a real one: a few axioms used all along, and lemmas used soon after."""
    draw = random.Random(1)
    steps = [step(f"axiom{number}(X0) | ~p(f(X0))") for number in range(30)]
    unused = []
    for count in range(30, length):
        is_crowded = len(unused) > min(12, length - count - 2)
        first = unused.pop(0) if is_crowded else draw.randint(1, count)
        second = draw.choice([draw.randint(1, 30), draw.randint(count - 29, count)])
        unused.append(count + 1)
        steps.append(step(f"lemma{count}(X0) | ~p(f(X0))", "resolution", [first, second],
                          literals=[1, 0], substitutions=[{"X0": "f(X1)"}, {}]))
    return steps


@pytest.mark.parametrize("number, parents, literals, terms, unifier", [
    (3, [1, 2], ["~p(g(\"x,)\",f(a)),f(a))", "b=f(X0)"], ["f(a)", "f(a)", "f(X0)"], ["X0 := a"]),
    (5, [4], ["p(X0,X1)", "p(X1,X0)"], [], ["X1 := X0"]),
    (7, [6], ["f(X0)=a", "b=f(c)"], ["f(X0)", "f(c)"], ["X0 := c"]),
    (9, [8, 6], ["a!=b", "f(X0)=a"], ["a", "a"], []),
    (10, [3, 5], ["~p(g(\"x,)\",b),b)", "p(X0,X0)"], [], ["X0 := b"]),
    (1, [], [], [], []),
])
def test_choosing_marks_parents_literals_and_unifier(page, shown, number, parents, literals, terms,
                                                     unifier):
    page.open(shown(EQUATIONS))
    page.find(f"#s{number} .formula").click()
    assert chosen(page) == (number, sorted(parents))
    assert page.texts("#detail mark") == literals and page.texts("#detail u") == terms
    assert sorted(page.texts("#steps mark")) == sorted(literals)
    assert page.texts("#detail .unifier code") == page.texts("#steps .unifier code") == unifier
    assert page.texts("#steps .formula") == SHOWN


def test_typed_clauses_show_their_sorts(page, shown):
    steps = [step("p(X0) | X1=X1", variables={"X0": "ship"}), step("~p(a)"),
             step("X1=X1", "resolution", [1, 2], literals=[0, 0], substitutions=[{"X0": "a"}, {}])]
    page.open(shown(steps, version=2, declarations=[{"name": "ship", "type": "$tType"}]))
    assert page.texts("#steps .sorts code") == ["X0: ship, X1: $i", "X1: $i"]
    assert page.texts("#detail .sorts code") == ["X0: ship, X1: $i", "X1: $i"]
    assert page.texts("#detail mark") == ["p(X0)", "~p(a)"]
    page.find("#types summary").click()
    assert page.texts("#types code") == ["ship: $tType"]


def test_the_graph_and_the_links_choose_too(page, shown):
    path = shown(EQUATIONS)
    page.open(path, width=1600)
    page.find(".node[data-step='3']").click()
    assert chosen(page) == (3, [1, 2])
    page.find("#detail .uses a").click()
    assert chosen(page) == (10, [3, 5])
    page.find("#s9 a").click()
    assert chosen(page) == (8, [2, 7])
    page.driver.get("about:blank")
    page.driver.get(f"{path.as_uri()}#s7")
    assert chosen(page) == (7, [6])


def test_keyboard(page, shown):
    page.open(shown(EQUATIONS))
    for key, number in [(Keys.ARROW_DOWN, 10), ("2", 5), (Keys.ARROW_LEFT, 4), (Keys.BACKSPACE, 5),
                        (Keys.ARROW_RIGHT, 10), (Keys.ARROW_UP, 9), ("k", 8), ("9", 8),
                        (Keys.HOME, 1), ("j", 2), (Keys.PAGE_DOWN, 10), (Keys.PAGE_UP, 1),
                        (Keys.END, 10)]:
        page.press(key)
        assert chosen(page)[0] == number
    width = boxes(page, "#graph")[0]["width"]
    page.press("+")
    assert boxes(page, "#graph")[0]["width"] == pytest.approx(1.25 * width, abs=1)
    page.press("0")
    assert is_inside(page, "#graph", "#canvas")
    reached = []
    for _ in range(7):
        ActionChains(page.driver).send_keys(Keys.TAB).perform()
        reached.append(page.run("return document.activeElement.id"))
    assert reached[1:] == ["steps", "out", "in", "fit", "canvas", "detail"]


def test_long_clausification_folds_away(page, proved):
    path, trace = proved("pelletier/pelletier_24")
    steps = trace["steps"]
    folded = [each["id"] for each in steps if each["language"] == "fof" and each["parents"]]
    kept = [each["id"] for each in steps if each["id"] not in folded]
    page.open(path)
    assert numbers(page, "#steps b") == numbers(page, ".node tspan") == kept
    assert page.texts("#fold") == [f"Show {len(folded)} clausification steps"]

    goal = next(each["id"] for each in steps if each["role"] == "conjecture")
    descendants = {goal}
    for each in steps:
        if each["id"] in folded and descendants.issuperset(each["parents"]):
            descendants.add(each["id"])
    clause = next(each for each in steps if each["language"] == "cnf" and
                  each["parents"][0] in descendants)
    page.find(f"#s{clause['id']} .formula").click()
    assert chosen(page) == (clause["id"], [goal])
    page.press("1")
    assert chosen(page)[0] == clause["parents"][0]
    assert_well_drawn(page, steps)
    page.screenshot("proof-unfolded")
    page.press("c")
    assert numbers(page, "#steps b") == kept and chosen(page)[0] in kept
    page.find("#fold").click()
    assert len(numbers(page, "#steps b")) == len(steps)


@pytest.mark.parametrize("dark, paper", [(False, "rgb(255, 255, 255)"), (True, "rgb(20, 23, 26)")])
def test_text_stands_out_in_both_schemes(page, proved, dark, paper):
    path, trace = proved("groups/right_inverse")
    page.open(path, dark=dark, height=720)
    if page.texts("#lemmas"):
        page.find("#view").click()
    example = [each for each in trace["steps"] if each["rule"] == "superposition"][-1]
    page.find(f"#s{example['id']} .formula").click()
    page.screenshot("proof-dark" if dark else "proof-light")
    assert page.style("body", "background-color") == paper

    def luminance(name):
        red, green, blue = ((part / 255) ** 2.2 for part in page.run(
            "const probe = document.body.appendChild(document.createElement('i'));"
            "probe.style.color = `var(--${arguments[0]})`;"
            "return getComputedStyle(probe).color.match(/\\d+/g).map(Number)", name))
        return 0.2126 * red + 0.7152 * green + 0.0722 * blue + 0.05

    grounds = [luminance(name) for name in "paper panel chosen parent input goal last".split()]
    pairs = [(ink, ground) for ink in map(luminance, ("ink", "faint", "accent"))
             for ground in grounds] + [(luminance("ink"), luminance("mark"))]
    assert min(max(pair) / min(pair) for pair in pairs) >= 4.5


def test_two_thousand_steps(page, shown):
    steps = long_proof(2000)
    page.open(shown(steps))
    assert_well_drawn(page, steps)
    for key, number in (Keys.END, 2000), (Keys.HOME, 1), (Keys.PAGE_DOWN * 5, 51), (Keys.END, 2000):
        page.press(key)
        assert chosen(page) == (number, sorted(set(steps[number - 1]["parents"])))
        assert is_inside(page, "#steps .chosen", "#steps")
        assert is_inside(page, ".node.chosen", "#canvas")
    page.press(Keys.PAGE_UP * 3)
    page.screenshot("proof-long")


def test_a_longer_proof_is_drawn_around_the_chosen_step(page, shown):
    chain = [step("p")] + [step("p", "instantiation", [number]) for number in range(1, 3000)]
    page.open(shown(chain))
    assert page.texts("#drawn") == ["the 200 steps around step 3000"]
    page.press(Keys.HOME, Keys.ARROW_RIGHT)
    assert chosen(page) == (2, [1]) and page.texts("#drawn") == ["the 200 steps around step 1"]


def test_deep_terms_and_places_that_do_not_exist(page, shown):
    deep = "p(" + "f(" * 100000 + "a" + ")" * 100001
    page.open(shown([step(deep), step("a=b"),
                     step("q", "rewriting", [1, 2], literals=[0, 0], sides=[0],
                          positions=[[0] * 100002]),
                     step("$false", "rewriting", [3], literals=[7, 0, 0], positions=[[0, 5, 1]])]))
    assert page.texts("#detail mark") == ["q"] and page.texts("#detail u") == []
    page.press(Keys.ARROW_UP)
    assert page.texts("#detail mark") == [deep, "a=b"] and page.texts("#detail u") == ["a", "a"]


def test_a_narrow_window(page, shown):
    page.open(shown(EQUATIONS), width=400, height=800)
    page.screenshot("proof-narrow")
    assert page.run("return document.documentElement.scrollWidth") == 400
    assert all(is_inside(page, pane, "body") for pane in ("#steps", "#detail", "#canvas"))


def test_without_the_script_the_list_is_whole(page, shown):
    page.driver.execute_cdp_cmd("Emulation.setScriptExecutionDisabled", {"value": True})
    try:
        page.open(shown(EQUATIONS))
    finally:
        page.driver.execute_cdp_cmd("Emulation.setScriptExecutionDisabled", {"value": False})
    assert page.texts("#steps .formula") == SHOWN
    assert len(page.texts(".unifier")) == 4 and page.texts("button") == []


def test_names_stay_text(page, shown):
    word = f"'{MARKUP}'"
    steps = [step(f"p({word})", source={"file": MARKUP, "name": word}),
             step(word, "skolemize", [1], literals=[0], substitutions=[{"X": word}], symbol=word,
                  variable="X", term=word)]
    page.open(shown(steps, problem=MARKUP, strategy=MARKUP, statistics={MARKUP: 1}, note=MARKUP,
                    warnings=[MARKUP], answers=[[[word]]],
                    error={"message": MARKUP, "file": MARKUP}))
    page.find("#run summary").click()
    assert page.driver.title == f"{MARKUP}: Unsatisfiable" and page.texts("img") == []
    for selector in ("h1", "#answer", "#messages p", "#s1 .origin", ".formula", ".unifier code",
                     "mark", ".remark", "#detail h2", "dt:last-of-type", "dd:first-of-type"):
        assert page.texts(selector) and all(MARKUP in text for text in page.texts(selector))
    table = {"name": word, "arity": 1, "kind": "predicate", "values": [True]}
    page.open(shown(model={"size": 1, "tables": [table]}))
    assert page.texts("#tables code") == [f"{word}(_)"] * 2
    page.open(shown(saturation=[word]))
    assert page.texts("#clauses li") == [word]


def test_a_model_is_tables(page, proved):
    path, trace = proved("satisfiable/non_commutative_group", "--strategy=engine=models")
    page.open(path, height=500)
    page.screenshot("model")
    tables = sorted(trace["model"]["tables"], key=lambda table: table["arity"] > 0)
    assert numbers(page, "tbody td") == [value for table in tables for value in table["values"]]
    product = next(table["name"] for table in tables if table["arity"] == 2)
    assert {f"{product}({row},_)" for row in range(1, 7)} <= set(page.texts("tbody th"))


def test_predicates_constant_tables_and_large_ones(page, shown):
    page.open(shown(model={"size": 51, "tables": [
        {"name": "p", "arity": 1, "kind": "predicate", "values": [True] + [False] * 50},
        {"name": "f", "arity": 9, "kind": "function", "constant": 7},
        {"name": "g", "arity": 2, "kind": "function", "values": [3] * 51 * 51}]}), dark=True)
    assert page.texts("tbody td") == ["7", "true"] + ["false"] * 50
    page.find("details:not([open]):not(#run) summary").send_keys(Keys.ENTER)
    assert page.texts("tbody td").count("3") == 51 * 51


def test_an_equational_proof_opens_as_lemmas(page, proved, resolvent):
    arguments = ("groups/exponent_two", "--strategy=default")
    path, trace = proved(*arguments)
    text = resolvent("show", "--proof=text", "-", stdin=json.dumps(trace)).stdout
    links = re.findall(r"^ += (.*?)  +(by .*)", text, re.M)
    page.open(path)
    rows = "#lemmas tr:not(:first-child) td:nth-child"
    assert len(links) > 5 and not page.texts("#steps li")
    assert page.texts(f"{rows}(2)") == [re.sub(r"[][]", "", term) for term, _ in links]
    assert page.texts(f"{rows}(3)") == [reason for _, reason in links]
    assert page.texts("#lemmas mark") == re.findall(r"\[(.*?)\]", text)
    page.screenshot("lemmas")
    page.find(".chain a").click()
    assert page.texts(":target b") == [page.texts(".chain a")[0] + ". "]
    page.find("#view").click()
    page.press(Keys.ARROW_UP)
    assert not page.texts("#lemmas") and chosen(page)[0] == len(trace["steps"]) - 1


def test_names_in_a_chain_stay_text(page, shown):
    name = "'" + MARKUP.replace("'", "") + "'"
    page.open(shown([step(f"{name}=b"), step("c=f(b)"),
                     step(f"c=f({name})", "rewriting", [2, 1], literals=[0, 0], sides=[1],
                          positions=[[0, 1, 0]])]))
    page.find("#view").click()
    assert page.texts("#lemmas mark") == [name] and not page.texts("#lemmas img")
