"""The wheel, in an environment that has nothing else."""

import platform
import subprocess
import sys


def test_the_documented_examples(installed, root):
    installed.run_examples(root / "docs/python.md")


def test_the_name_tells_the_version_and_the_platform(wheel, package, resolvent):
    assert wheel.name == f"resolvent-{package.__version__}-py3-none-linux_{platform.machine()}.whl"
    assert package.__version__ in resolvent("--version").stdout


def test_a_system_without_cjson(installed):
    maps = installed.python("-c", """if True:
        import ctypes
        class Without(ctypes.CDLL):
            def __init__(self, name):
                super().__init__("missing.so" if name == "libcjson.so.1" else name)
        ctypes.CDLL = Without
        import resolvent
        assert resolvent.Prover(check=True).prove("p | ~p")
        print(open("/proc/self/maps").read())""")
    (path,) = {line.split()[-1] for line in maps.splitlines() if "libcjson" in line}
    assert path.endswith("site-packages/resolvent/libcjson.so.1")


def test_a_type_checker_sees_the_types(installed, tmp_path):
    (tmp_path / "use.py").write_text("import resolvent\n"
                                     "prover = resolvent.Prover(time_limit=5)\n"
                                     "used: tuple[str, ...] = prover.prove('p').used\n"
                                     "prover.time_limit = 'long'\n")
    done = subprocess.run([sys.executable, "-m", "mypy", "--strict", "--python-executable",
                           installed.folder / "bin/python", "use.py"],
                          cwd=tmp_path, capture_output=True, text=True)
    assert done.stdout.startswith("use.py:4: error: Incompatible types")
    assert "Found 1 error" in done.stdout
