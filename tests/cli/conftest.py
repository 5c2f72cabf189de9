"""Fixtures shared by the tests of the commands."""

import json

import pytest


@pytest.fixture
def check(resolvent, tmp_path):
    """check(problem text, trace) gives the exit status of `resolvent check`, and what it said."""

    def run(text, trace):
        (tmp_path / "problem.p").write_text(text)
        (tmp_path / "trace.json").write_text(json.dumps(trace))
        done = resolvent("check", tmp_path / "problem.p", tmp_path / "trace.json")
        return done.returncode, done.stdout + done.stderr

    return run
