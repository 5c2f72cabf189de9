"""Today's program and libraries against each release that record.py has recorded."""

import json
import os
import re
import subprocess
from pathlib import Path

import pytest
from facts import (SAMPLES, Runner, data_facts, exported, first_lost, output, printed_strategy,
                   read_transcript, run_client)

RELEASES = sorted(path.parent for path in SAMPLES.glob("*/commands.txt"))
LIBRARIES = ["libresolvent.so", "libresolvent.a"]


@pytest.fixture(scope="module", params=RELEASES, ids=lambda path: path.name)
def release(request):
    return request.param


@pytest.fixture(scope="module")
def runner(program, release):
    return Runner(Path(program), release)


@pytest.fixture(scope="module")
def build(root):
    return Path(os.environ.get("RESOLVENT_BUILD", root / "build"))


def lines(release, name):
    found = (release / f"{name}.txt").read_text().splitlines()
    assert found
    return found


def ungrouped(line):
    """Without DOT's line breaks and the parentheses that group formulas, which `show` may set anew.
    test_traces_are_written_back_whole has the checker confirm the grouping."""
    kept, groups = [], []
    for part in re.findall(r"\\l|[\w']+\(|.", line):
        if part.endswith("("):
            groups.append(part == "(")
        if not (part in ("(", "\\l") or (part == ")" and groups and groups.pop())):
            kept.append(part)
    return line if line.startswith("%") else "".join(kept)


def corrected(fact):
    """Release 570c7f7 wrote two kinds of TSTP line that GDV rejects."""
    fact = re.sub(r"^(fof\(f\d+),question,", r"\1,conjecture,", fact)
    return re.sub(r"^(fof\(f(\d+),.*status\(cth\)\],)\[f\d+,[f\d,]+\]", r"\1[g\2]", fact)


def in_full(command):
    """The text for people is folded now. With -v it is what release 570c7f7 wrote."""
    return re.sub(r"--proof[ =]text\b", r"\g<0> -v", command)


def losses(runner, blocks):
    found = []
    for block in blocks:
        for command in block.commands:
            form = ungrouped if command.startswith("whole show") else str
            stored = [form(corrected(fact)) for fact in block.facts]
            if fact := first_lost(stored, [*map(form, runner.facts(in_full(command)))]):
                found.append(f"{command}: lost `{fact}`")
    return found


def layout(old, new, folder):
    """The offset and size of each field, and the value of each constant, that the text `old`
    declares, as the header `new` has them. It compiles only if old's functions keep their types."""
    code = re.sub(r"/\*.*?\*/", lambda comment: "@" * comment[0].startswith("/* May grow"), old,
                  flags=re.DOTALL)
    values = re.findall(r"\b(RESOLVENT_\w+) =", code)
    values += [f"sizeof({name})" for name in re.findall(r"enum {.*?} (\w+);", code, re.DOTALL)]
    for grows, body, name in re.findall(r"(@?)\ntypedef struct {(.*?)} (\w+);", code, re.DOTALL):
        values += [] if grows else [f"sizeof({name})"]
        for field in re.findall(r"(\w+)[,;]", body):
            values += [f"offsetof({name}, {field})", f"sizeof((({name} *)0)->{field})"]
    declarations = re.findall(r"^\w[\w *]*\([^;{]*\);", code, re.MULTILINE)
    prints = [f'printf("{value} = %ld\\n", (long){value});' for value in values]
    (folder / "layout.c").write_text("\n".join(
        [new, "#include <stdio.h>", *declarations, "int main(void) {", *prints, "}"]))
    output("cc", "-std=c11", "layout.c", "-o", "layout", folder=folder)
    return output(folder / "layout").splitlines()


def test_there_is_a_release():
    assert SAMPLES / "570c7f7" in RELEASES


@pytest.mark.parametrize("name", ["files", "commands"])
def test_commands_lose_nothing(runner, release, name):
    lost = losses(runner, read_transcript(release / f"{name}.txt"))
    assert not lost, "\n".join(lost)


def test_traces_are_written_back_whole(runner, release):
    for path in release.glob("*.json"):
        texts = path.read_text(), runner.run(f"show --json {path.name}").output
        stored, shown = ([*map(ungrouped, data_facts(json.loads(text), True))] for text in texts)
        assert first_lost(stored, shown) is None, path.name
    checks = [block for block in read_transcript(release / "files.txt")
              if block.commands[0].startswith("whole check")]
    rewritten = Runner(runner.program, release)
    for block in checks:
        name = block.commands[0].split()[-1]
        rewritten.before[name] = runner.run(f"show --json {name}").output
        (rewritten.folder / name).write_text(rewritten.before[name])
    assert checks and not losses(rewritten, checks)


def test_strategies_run_and_keep_their_defaults(runner, release):
    for line in lines(release, "strategies"):
        settings, *default = line.split()
        assert printed_strategy(runner, settings) == (default or sorted(settings.split(","))), line


@pytest.mark.parametrize("library", LIBRARIES)
def test_no_symbol_has_gone(build, release, library):
    assert set(lines(release, "symbols")) <= set(exported(build / library))


def test_the_loader_finds_the_old_name(build, release):
    assert (build / lines(release, "soname")[0]).samefile(build / "libresolvent.so")


@pytest.mark.parametrize("library", LIBRARIES)
def test_a_program_built_on_the_old_header_runs(runner, build, release, library):
    found = run_client(runner, release / "resolvent.h", build / library)
    assert first_lost(lines(release, "client"), found) is None


def test_that_program_calls_every_function(release):
    called = re.findall(r"resolvent_\w+", (SAMPLES / "inputs/client.c").read_text())
    assert set(lines(release, "symbols")) <= set(called)


def test_layouts_constants_and_types_stay(root, release, tmp_path):
    old, new = (release / "resolvent.h").read_text(), (root / "prover/resolvent.h").read_text()
    assert layout(old, new, tmp_path) == layout(old, old, tmp_path)


@pytest.mark.parametrize("before, after, is_allowed", [
    ("RESOLVENT_USER = 24", "RESOLVENT_USER = 25", False),
    ("*rule, *role", "*role, *rule", False),
    ("} ResolventBinding;", "int more; } ResolventBinding;", False),
    ("} ResolventStep;", "int more; } ResolventStep;", True)])
def test_a_changed_layout_is_noticed(tmp_path, before, after, is_allowed):
    old = (SAMPLES / "570c7f7/resolvent.h").read_text()
    assert before in old
    new = old.replace(before, after)
    assert (layout(old, new, tmp_path) == layout(old, old, tmp_path)) == is_allowed


def test_a_changed_parameter_is_noticed(tmp_path):
    old = (SAMPLES / "570c7f7/resolvent.h").read_text()
    with pytest.raises(subprocess.CalledProcessError):
        layout(old, old.replace("double seconds);", "float seconds);"), tmp_path)


@pytest.mark.parametrize("command, script, is_allowed", [
    ("outline mortal.p", "run; exit 1", False),
    ("outline mortal.p", "run | sed s/CNFRefutation/Proof/", False),
    ("outline mortal.p", "run; echo % More", True),
    ("outline --json mortal.p", "run | sed s/parents/premises/", False),
    ("outline --json mortal.p", """run | sed 's/^{/{"more":1,/'""", True),
    ("whole show --proof html mortal.json", "run | sed s/men_die/other/", False),
    ("whole show --proof dot mortal.json", "run | grep -v 's1 ->'", False),
    ("whole show --proof text tables.json", "run | sed s/true/false/", False),
    ("whole batch --merge good.jsonl --baseline good.jsonl -o merged.jsonl",
     "run; sed -i s/ticks/work/ merged.jsonl", False)])
def test_a_changed_output_is_noticed(program, tmp_path, command, script, is_allowed):
    release, changed = SAMPLES / "570c7f7", tmp_path / "changed"
    changed.write_text(f"#!/bin/sh\n{script}\n".replace("run", f'"{program}" "$@"', 1))
    changed.chmod(0o755)
    (block,) = [block for name in ("files.txt", "commands.txt")
                for block in read_transcript(release / name) if block.commands[0] == command]
    assert (not losses(Runner(changed, release), [block])) == is_allowed
