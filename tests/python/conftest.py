"""Virtual environments, and the package as it is installed in one."""

import importlib
import os
import re
import subprocess
import sys
from pathlib import Path

import pytest


class Environment:
    """A new virtual environment. Its programs see no compiler, unless they are given a PATH."""

    def __init__(self, folder):
        self.folder = folder
        subprocess.run([sys.executable, "-m", "venv", folder], check=True)

    def python(self, *arguments, **variables):
        done = subprocess.run([self.folder / "bin/python", *arguments], cwd=self.folder, text=True,
                              env={"PATH": str(self.folder / "bin"), **variables},
                              stdin=subprocess.DEVNULL, capture_output=True, timeout=900)
        assert done.returncode == 0, done.stdout + done.stderr
        return done.stdout

    def install(self, what, **variables):
        self.python("-m", "pip", "install", "--no-index", "--no-cache-dir", what, **variables)

    def run_examples(self, page):
        blocks = re.findall(r"^```pycon\n(.*?)^```", page.read_text(), re.M | re.S)
        (self.folder / "examples.txt").write_text("\n".join(blocks))
        report = self.python("-W", "error", "-m", "doctest", "-v", "examples.txt")
        assert f"\n{''.join(blocks).count('>>> ')} passed" in report and blocks


@pytest.fixture(scope="session")
def environment(tmp_path_factory):
    return Environment(tmp_path_factory.mktemp("environment"))


@pytest.fixture(scope="session")
def wheel(root):
    (path,) = Path(os.environ.get("RESOLVENT_BUILD", root / "build")).glob("resolvent-*.whl")
    return path


@pytest.fixture(scope="session")
def installed(environment, wheel):
    environment.install(wheel)
    return environment


@pytest.fixture(scope="session")
def package(installed):
    (folder,) = installed.folder.glob("lib/*/site-packages/resolvent")
    sys.path.append(str(folder.parent))
    module = importlib.import_module("resolvent")
    assert Path(module.__file__).parent == folder
    return module
