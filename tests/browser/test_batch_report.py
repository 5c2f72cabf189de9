"""The page of `resolvent batch --html`, and the plot of --plot."""

import json
import random

import pytest
from selenium.webdriver.common.keys import Keys

MARKUP = "</td></script><img src=x onerror=\"document.title='run'\">&amp;"


def column(page, number):
    return page.texts(f"#problems tbody td:nth-child({number})")


def heading(page, number):
    return page.find(f"#problems th:nth-child({number})")


@pytest.fixture
def report(resolvent, root, tmp_path):
    """report(NAME=[fields, ...], ...) makes the page of runs whose results have these fields."""
    first = json.loads((root / "tests/samples/batch-1.jsonl").read_text().splitlines()[0])

    def make(**runs):
        for name, results in runs.items():
            (tmp_path / f"{name}.jsonl").write_text(
                "".join(json.dumps({**first, **fields}) + "\n" for fields in results))
        subject, *others = (f"{name}.jsonl" for name in runs)
        run = resolvent("batch", "--merge", subject, *(f"--compare={other}" for other in others),
                        "--html", "report.html", "--plot", "plot.svg", cwd=tmp_path)
        assert run.stderr == ""
        return tmp_path / "report.html"

    return make


def test_sorting_by_mouse_and_keyboard(page, report):
    times = {"p1": 10, "p2": 0.0002, "p10": 9, "p3": 0.0001}
    page.open(report(new=[{"problem": name, "seconds": time} for name, time in times.items()],
                     old=[{"problem": "only"}]))
    heading(page, 5).click()
    assert column(page, 1) == ["p3", "p2", "p10", "p1", "only"]
    heading(page, 5).find_element("css selector", "button").send_keys(Keys.ENTER)
    assert column(page, 1) == ["p1", "p10", "p2", "p3", "only"]
    assert heading(page, 5).get_attribute("aria-sort") == "descending"
    heading(page, 1).click()
    assert column(page, 1) == ["only", "p1", "p2", "p3", "p10"]
    assert heading(page, 5).get_attribute("aria-sort") is None


def test_filter(page, report, root):
    sample = (root / "tests/samples/batch-1.jsonl").read_text().splitlines()
    page.open(report(sample=map(json.loads, sample)))
    page.screenshot("batch-sample")
    page.find("#filter").send_keys("PUZZLES wrong")
    assert column(page, 1) == ["puzzles/forged.p"] and page.texts("#shown") == ["1 of 6"]


def test_names_stay_text(page, report):
    fields = ("problem", "group", "expected", "status", "strategy", "message", "settings")
    page.open(report(**{"<i>&": [{"outcome": "error", **dict.fromkeys(fields, MARKUP)}]}))
    assert page.texts("#problems td")[:4] == [MARKUP] * 3 + [f"error: {MARKUP}{MARKUP}"]
    assert page.texts(".legend") == ["<i>&: 0 of 1"]
    assert page.texts("img, i") == [] and page.driver.title == "Resolvent batch report"


def test_the_plot_puts_a_step_where_the_axes_say(page, report):
    page.open(report(run=[{"problem": "a", "seconds": 0.1}, {"problem": "b", "seconds": 10}]))
    labels = dict(page.run(
        "return Array.from(document.querySelectorAll('text[text-anchor=middle]'),"
        " e => [e.textContent, e.getAttribute('x')])"))
    steps = page.find("path.run").get_attribute("d").split("H")[1:3]
    assert [step.split("V")[0] for step in steps] == [labels["0.1"], labels["10"]]


@pytest.mark.parametrize("dark, paper", [(False, "rgb(255, 255, 255)"), (True, "rgb(20, 23, 26)")])
def test_several_runs_in_both_schemes(page, report, tmp_path, dark, paper):
    draw = random.Random(1)
    runs = {}
    for name, centre in ("new", -2.5), ("old", -1.5), ("peer", -0.5):
        times = [max(0.002, draw.lognormvariate(centre, 2.5)) for _ in range(300)]
        runs[name] = [{"problem": f"groups/{number}.p", "seconds": min(time, 5),
                       **({"outcome": "unsolved", "status": "Timeout"} if time > 5 else {})}
                      for number, time in enumerate(times)]
    legend = [f"{name}: {sum('status' not in result for result in results)} of 300"
              for name, results in runs.items()]
    page.open(report(**runs), dark=dark, height=1100)
    assert page.style("body", "background-color") == page.style(".paper", "fill") == paper
    assert page.texts(".legend") == legend and len(column(page, 1)) == 300
    page.screenshot("batch-dark" if dark else "batch-light")
    page.open(tmp_path / "plot.svg", dark=dark)
    assert page.texts(".legend") == legend
