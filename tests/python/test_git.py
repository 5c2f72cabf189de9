"""pip builds the last commit from a git URL."""

import os

import pytest


def test_install_from_git(environment, root):
    if not (root / ".git").exists():
        pytest.skip("the sources are not a git clone")
    environment.install(f"git+{root.as_uri()}#subdirectory=prover/library/python",
                        PATH=os.environ["PATH"], HOME=os.environ["HOME"], OPTIMIZE="-O0")
    environment.run_examples(root / "docs/python.md")
