"""Packs the package and the library into a wheel. As a script it serves `make wheel`, and as a
build backend (PEP 517) it serves pip, so that neither needs anything but Python itself."""

import argparse
import base64
import ctypes
import hashlib
import os
import re
import shutil
import subprocess
import sys
import sysconfig
import tempfile
import zipfile
from pathlib import Path

HERE = Path(__file__).resolve().parent
ROOT = HERE.parents[2]

METADATA = """\
Metadata-Version: 2.1
Name: resolvent
Version: {version}
Summary: A theorem prover for first-order logic with equality
License: MIT
Requires-Python: >=3.10
Classifier: Typing :: Typed
Description-Content-Type: text/markdown

"""
WHEEL = """\
Wheel-Version: 1.0
Generator: resolvent
Root-Is-Purelib: false
Tag: {tag}
"""
CJSON_NOTICE = """
The Python package also contains cJSON, under the same terms as CaDiCaL above:

Copyright (c) 2009-2020 Dave Gamble and cJSON contributors
"""


def version_of(library: Path) -> str:
    """Loading the library also shows that it is for this interpreter's platform."""
    version = ctypes.CDLL(str(library.resolve())).resolvent_version
    version.restype = ctypes.c_char_p
    return str(version().decode())


def record_line(name: str, content: bytes) -> str:
    digest = base64.urlsafe_b64encode(hashlib.sha256(content).digest()).rstrip(b"=").decode()
    return f"{name},sha256={digest},{len(content)}\n"


def write_wheel(library: Path, cjson: Path, folder: Path) -> Path:
    # ctypes suits every Python 3. The tag is no manylinux, which would promise that the library
    # needs nothing of the system but what that standard lists, and it needs GMP.
    tag = "py3-none-" + re.sub(r"[-.]", "_", sysconfig.get_platform())
    version = version_of(library)
    info = f"resolvent-{version}.dist-info"
    sources = [*sorted(HERE.glob("resolvent/*.py")), HERE / "resolvent/py.typed"]
    files = {f"resolvent/{path.name}": path.read_bytes() for path in sources}
    files |= {
        "resolvent/libresolvent.so": library.read_bytes(),
        "resolvent/libcjson.so.1": cjson.read_bytes(),
        f"{info}/LICENSE": (ROOT / "LICENSE").read_bytes(),
        f"{info}/NOTICE": ((ROOT / "prover/tools/package/third-party.txt").read_bytes()
                           + CJSON_NOTICE.encode()),
        f"{info}/METADATA": (METADATA.format(version=version).encode()
                             + (ROOT / "docs/python.md").read_bytes()),
        f"{info}/WHEEL": WHEEL.format(tag=tag).encode(),
    }
    record = "".join(record_line(*file) for file in files.items()) + f"{info}/RECORD,,\n"
    files[f"{info}/RECORD"] = record.encode()
    path = folder / f"resolvent-{version}-{tag}.whl"
    with zipfile.ZipFile(path, "w") as archive:
        for name, content in files.items():
            entry = zipfile.ZipInfo(name)  # has a fixed date, so equal inputs give equal wheels
            entry.external_attr = 0o100644 << 16
            archive.writestr(entry, content, zipfile.ZIP_DEFLATED)
    return path


def build_wheel(wheel_directory: str, config_settings: object = None,
                metadata_directory: object = None) -> str:
    with tempfile.TemporaryDirectory() as build:
        subprocess.run(["make", f"-j{len(os.sched_getaffinity(0))}", f"BUILD={build}",
                        f"PYTHON={sys.executable}", "wheel"], cwd=ROOT, check=True)
        (wheel,) = Path(build).glob("*.whl")
        shutil.copy(wheel, wheel_directory)
    return wheel.name


class UnsupportedOperation(Exception):
    """The name by which PEP 517 lets a backend decline."""


def build_sdist(sdist_directory: str, config_settings: object = None) -> str:
    raise UnsupportedOperation("the sources are the whole project: use `make dist`")


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    for operand in ("library", "cjson", "folder"):
        parser.add_argument(operand, type=Path)
    print(write_wheel(**vars(parser.parse_args())))
