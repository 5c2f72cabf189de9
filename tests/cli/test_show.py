"""`resolvent show`, and the DOT format as Graphviz reads it."""

import gzip
import json
import subprocess

import pytest

PROBLEMS = ["puzzles/socrates", "pelletier/pelletier_24", "puzzles/river_crossing",
            "satisfiable/non_commutative_group"]
NASTY = "\"]; x [label=<b>\\\\N\\\\l</b>] &amp; {|} é 𝔸"
TRACE = {
    "format": "resolvent-trace", "version": 1, "problem": "small", "status": "Unsatisfiable",
    "strategy": "", "statistics": {"ticks": 2 ** 40},
    "steps": [
        {"id": 10, "rule": "input", "parents": [], "language": "cnf", "role": "axiom",
         "formula": "p(X0)", "source": {"file": "small.p", "name": "1"}},
        {"id": 5, "rule": "input", "parents": [], "language": "cnf", "role": "axiom",
         "formula": "~p(a) % a comment\n", "source": {"file": "small.p", "name": "'B'"}},
        {"id": 7, "rule": "resolution", "parents": [10, 5], "language": "cnf", "formula": "$false",
         "literals": [0, 0], "substitutions": [{"X0": "a"}, {}], "unknown": None},
    ]}


def changed(**fields):
    return json.dumps({key: value for key, value in {**TRACE, **fields}.items()
                       if value is not None})


def with_last_step(**fields):
    return changed(steps=[*TRACE["steps"][:2], {**TRACE["steps"][2], **fields}])


def with_table(**fields):
    return changed(steps=None, model={"size": 2, "tables": [
        {"name": "f", "arity": 1, "kind": "function", **fields}]})


def drawn(dot):
    """What Graphviz makes of it: the lines of the title and of each box, and the arrows."""
    run = subprocess.run(["dot", "-Tjson"], input=dot, capture_output=True, text=True, check=True)
    assert run.stderr == ""
    graph = json.loads(run.stdout)

    def lines(thing):
        return [order["text"] for order in thing.get("_ldraw_", []) if order["op"] == "T"]

    return (lines(graph), [lines(node) for node in graph.get("objects", [])],
            [(edge["tail"] + 1, edge["head"] + 1, lines(edge)) for edge in graph.get("edges", [])])


@pytest.mark.parametrize("problem", PROBLEMS)
def test_a_stored_trace_shows_as_the_run_did(resolvent, tmp_path, problem):
    arguments = [f"problems/{problem}.p"]
    if problem.startswith("satisfiable"):
        arguments += ["--strategy", "engine=models"]
    trace = resolvent("--json", *arguments).stdout
    assert resolvent("show", "--json", "-", stdin=trace).stdout == trace
    for form in "tstp", "text", "none":
        assert (resolvent("show", "--proof", form, "-", stdin=trace).stdout ==
                resolvent("--proof", form, *arguments).stdout)
    for form in "dot", "html":
        shown = resolvent("show", "--proof", form, "-", stdin=trace).stdout
        run = resolvent("--proof", form, "-o", tmp_path / form, *arguments)
        assert run.stdout.startswith("% SZS status") and (tmp_path / form).read_text() == shown
        assert f"\n{shown}% SZS output end" in resolvent("--proof", form, *arguments).stdout


def test_the_samples_of_every_version_are_read(resolvent, root):
    samples = list((root / "tests/samples").glob("trace-*.json"))
    assert samples
    for sample in samples:
        stored, shown = json.loads(sample.read_text()), resolvent("show", "--json", sample)
        assert json.loads(shown.stdout) == stored


@pytest.mark.parametrize("form, declaration, sorts", [
    ("tstp", "tff(d2,type,harbour: $tType).", "![X0: harbour, X1: harbour]: (X0=X1)"),
    ("text", "\nharbour: $tType\n", "G = H   for all G: harbour, H: harbour\n"),
    ("dot", "digraph", "X0=X1\\lfor all X0: harbour, X1: harbour"),
    ("html", "<code>harbour: $tType</code>", "for all <code>X0: harbour, X1: harbour</code>")])
def test_a_typed_clause_shows_its_sorts(resolvent, root, form, declaration, sorts):
    shown = resolvent("show", "--proof", form, root / "tests/samples/trace-sorts.json").stdout
    assert declaration in shown and sorts in shown


@pytest.mark.parametrize("goal", [
    "?[X:s]: p(X)", "![X:s]: ?[Y:s]: (p(X) & p(f(Y)))", "![X,Y]: X=Y"])
@pytest.mark.parametrize("form", ["tstp", "text"])
def test_a_typed_trace_shows_what_the_run_printed(resolvent, goal, form):
    problem = f"""tff(t,type,s: $tType). tff(t,type,p: s > $o). tff(t,type,f: s > s).
        tff(f,axiom,![X:s]: p(X)). tff(p,conjecture,{goal})."""
    arguments = ("--strategy", "default", "-")
    trace = resolvent("--json", *arguments, stdin=problem).stdout
    assert (resolvent("show", "--proof", form, "-", stdin=trace).stdout ==
            resolvent("--proof", form, *arguments, stdin=problem).stdout)


def test_steps_are_numbered_anew_and_comments_dropped(resolvent):
    assert resolvent("show", "-", stdin=changed()).stdout.splitlines()[2:5] == [
        "cnf(f1,axiom,p(X0),file('small.p',1)).", "cnf(f2,axiom,~p(a),file('small.p','B')).",
        "cnf(f3,plain,$false,inference(resolution,[status(thm)],[f1,f2]))."]


def test_a_formula_in_latin_1_is_not_json(resolvent, tmp_path):
    (tmp_path / "t.json").write_bytes(changed().encode().replace(b"~p(a)", b"~p('\xe9')"))
    run = resolvent("show", tmp_path / "t.json")
    assert run.returncode == 2 and "a string is not UTF-8" in run.stderr


def test_a_trace_saved_as_utf16(resolvent, tmp_path):
    (tmp_path / "t.json").write_bytes(changed().encode("utf-16"))
    assert "cnf(f2,axiom,~p(a)," in resolvent("show", tmp_path / "t.json").stdout


def test_compressed_and_as_windows_saves_it(resolvent, tmp_path):
    saved = "\ufeff" + json.dumps(TRACE, indent=1).replace("\n", "\r\n") + "\r\n"
    (tmp_path / "t.gz").write_bytes(gzip.compress(saved.encode()))
    assert "$false" in resolvent("show", tmp_path / "t.gz").stdout
    (tmp_path / "t.gz").write_bytes(gzip.compress(saved.encode())[:-20])
    assert "damaged" in resolvent("show", tmp_path / "t.gz").stderr


def test_a_run_without_evidence(resolvent):
    trace = resolvent("--json", "-", stdin="fof(a,axiom,p & q | r).").stdout
    cause = json.loads(trace)["error"]["message"]
    run = resolvent("show", "-", stdin=trace)
    assert run.returncode == 0
    assert run.stdout == f"% SZS status SyntaxError for stdin\n% Error: {cause}\n"
    assert resolvent("show", "--json", "-", stdin=trace).stdout == trace
    assert "no proof or model" in resolvent("show", "--proof=html", "-", stdin=trace).stdout
    assert drawn(resolvent("show", "--proof=dot", "-", stdin=trace).stdout)[1] == []


def test_further_answers_are_not_dropped_silently(resolvent):
    run = resolvent("show", "-", stdin=changed(answers=[[["a"], ["b"]], [["c"]]]))
    assert "Tuple [([a]|[b])|_]" in run.stdout and "Tuple [[c]|_]" in run.stdout


BAD = [
    ("", "-:1:1: error: the trace is empty"),
    ("% SZS status Theorem", "-:1:1: error: the trace is not valid JSON"),
    ('{"é":\n  [1,,]}', "-:2:6: error: the trace is not valid JSON"),
    ("[" * 100000, "not valid JSON"),
    ("{} {}", "-:1:4: error: more text follows"),
    ("[]", "expected an object"),
    (changed(format="other"), "this is no trace"),
    (changed(version=3), "has version 3"),
    (changed(version=2), "needs `declarations`"),
    (changed(version=2, declarations=[{"name": "a", "type": "s"}]), "declaration 1: "),
    (changed(problem="a\0b"), "has a null character"),
    (changed(status="Theorem for x\n"), "cannot be a status"),
    (changed(status=None), "`status` is missing"),
    (changed()[:-1] + ', "status": "Theorem"}', "`status` twice"),
    (changed(statistics={"ticks": -1}), "not a count"),
    (changed(evidence="model"), "holds another kind"),
    (changed(evidence="refutation", steps=[]), "holds none"),
    (changed(saturation=[]), "at most one of"),
    (changed(steps={}), "`steps` needs an array"),
    (changed(answers=[["a"]]), "`answers` needs an array"),
    (with_last_step(id=1.5), "entry 3 of `steps`: `id` needs a whole number"),
    (with_last_step(id=5), "step 5: an earlier step has this id"),
    (with_last_step(parents=[10, 7]), "step 7: the parent 7 is no earlier step"),
    (with_last_step(parents=[10]), "more substitutions"),
    (with_last_step(substitutions=[{}]), "fewer substitutions"),
    (with_last_step(substitutions=[{"x": "a"}, {}]), "cannot be a variable"),
    (with_last_step(formula="p). cnf(x,axiom,q"), "`formula` is not TPTP at its column 2"),
    (with_last_step(rule="a,b"), "cannot be a rule"),
    (with_last_step(language="tff"), "neither cnf nor fof"),
    (with_last_step(sides=[2]), "from 0 to 1"),
    (with_last_step(positions=[[]]), "a position is empty"),
    (with_table(values=[1]), "table 1: 1 values do not fill"),
    (with_table(values=[1, 3]), "from 1 to 2"),
    (with_table(values=[1, 1], constant=1), "either `values` or `constant`"),
    (with_table(values=[1, 1], kind="predicate"), "true and false"),
]


@pytest.mark.parametrize("text, cause", BAD, ids=[cause for _, cause in BAD])
def test_a_bad_trace_is_refused_and_the_output_kept(resolvent, tmp_path, text, cause):
    (tmp_path / "out").write_text("before")
    run = resolvent("show", "-o", tmp_path / "out", "-", stdin=text)
    assert run.returncode == 2 and cause in run.stderr
    assert (tmp_path / "out").read_text() == "before"


def test_files_and_limits(resolvent, tmp_path):
    path = tmp_path / "t.json"
    assert "No such file" in resolvent("show", path).stderr
    assert "Is a directory" in resolvent("show", tmp_path).stderr
    path.write_text(changed(warnings=["w"] * 50000))
    assert resolvent("show", "-o", path, path).returncode == 2 and json.loads(path.read_text())
    run = resolvent("show", "-m", "1", path)
    assert (run.returncode, run.stdout) == (1, "") and "out of memory" in run.stderr


def test_dot_has_a_box_for_each_step_and_unifiers_on_the_arrows(resolvent):
    assert drawn(resolvent("show", "--proof=dot", "-", stdin=changed()).stdout) == (
        ["small: Unsatisfiable"],
        [["1. axiom 1", "p(X0)"], ["2. axiom 'B'", "~p(a)"], ["3. resolution", "$false"]],
        [(1, 3, [" X0 := a"]), (2, 3, [])])


def test_names_stay_text_in_dot(resolvent):
    word = f"'{NASTY}'"
    trace = json.loads(with_last_step(formula=word, substitutions=[{"X0": word}, {}]))
    title, boxes, arrows = drawn(resolvent("show", "--proof=dot", "-", stdin=json.dumps(
        {**trace, "problem": NASTY + "\\"})).stdout)
    assert "".join(line.removeprefix("... ") for line in title) == f"{NASTY}\\: Unsatisfiable"
    assert len(boxes) == 3
    assert "".join(boxes[2][1:]) == word and "".join(arrows[0][2]) == f" X0 := {word}"


def test_graphviz_takes_a_deep_term_and_a_large_model(resolvent):
    deep = "p(" + "f(" * 100000 + "a" + ")" * 100001
    run = resolvent("show", "--proof=dot", "-", stdin=with_last_step(formula=deep))
    box = drawn(run.stdout)[1][2]
    assert box[-1].endswith("...") and deep.startswith("".join(box[1:])[:-3])
    model = with_table(arity=11, values=[1, 2] * 1024)
    lines = resolvent("show", "--proof=text", "-", stdin=model).stdout.splitlines()[2:-1]
    assert drawn(resolvent("show", "--proof=dot", "-", stdin=model).stdout)[1] == [
        [line for line in lines if line]]


@pytest.mark.parametrize("form", ["dot", "html"])
def test_a_file_name_that_is_not_utf8(resolvent, root, tmp_path, form):
    path = tmp_path / "caf\udce9.p"
    path.write_text((root / "problems/puzzles/socrates.p").read_text())
    resolvent("--proof", form, "-o", tmp_path / "out", path, errors="replace")
    assert "caf\ufffd: Theorem" in (tmp_path / "out").read_text()
