"""The worked examples of the README and the docs: a line with `$ ` is run, and must print what
follows it, standard error included."""

import os
import re
import subprocess
from pathlib import Path

import pytest

DOCS = Path(__file__).resolve().parents[2] / "docs"


def examples_of(page):
    blocks = re.findall(r"^```console\n(.*?)^```", (DOCS / page).read_text(), re.M | re.S)
    examples = re.findall(r"^\$ (.*)\n((?:(?!\$ ).*\n)*)", "".join(blocks), re.M)
    assert examples
    return [pytest.param(command, output, id=command) for command, output in examples]


@pytest.mark.parametrize("command, output",
                         examples_of("unification.md") + examples_of("queries.md")
                         + examples_of("types.md") + examples_of("arithmetic.md")
                         + examples_of("goals.md") + examples_of("../README.md"))
def test_example(program, root, command, output):
    command = command.replace("build/resolvent ", "resolvent ")
    done = subprocess.run(["sh", "-c", f'resolvent() {{ "$RESOLVENT" "$@"; }}; {command}'],
                          cwd=root, env={**os.environ, "RESOLVENT": program}, text=True,
                          stdin=subprocess.DEVNULL, stdout=subprocess.PIPE,
                          stderr=subprocess.STDOUT, timeout=120)
    assert done.stdout == output
