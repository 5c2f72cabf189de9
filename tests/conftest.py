"""Fixtures shared by every pytest folder."""

import os
import signal
import subprocess
from pathlib import Path

import pytest

# A shell starts a background job with SIGINT ignored, which the programs under test would inherit.
signal.signal(signal.SIGINT, signal.default_int_handler)

ROOT = Path(__file__).resolve().parent.parent


@pytest.fixture(scope="session")
def root():
    return ROOT


@pytest.fixture(scope="session")
def program():
    return os.environ.get("RESOLVENT", str(ROOT / "build" / "resolvent"))


@pytest.fixture(scope="session")
def resolvent(program):
    """resolvent(*arguments, stdin=TEXT) runs the program from the project's root."""

    def run(*arguments, stdin="", **options):
        return subprocess.run([program, *map(str, arguments)], input=stdin, capture_output=True,
                              text=True, **{"cwd": ROOT, "timeout": 120, **options})

    return run
