"""The package of `make deb`, installed by dpkg in a scratch root.
That root knows this system's packages, so dpkg holds the package to its dependencies."""

import shutil
from pathlib import Path

DPKG = "dpkg --root=$root --log=/dev/null --force-not-root --force-script-chrootless --no-triggers"


def test_install_use_and_remove(shell, use_installed, program, resolvent, tmp_path):
    version = resolvent("--version").stdout.split()[1]
    (package,) = Path(program).parent.glob(f"resolvent_{version}_*.deb")
    root = tmp_path / "root"
    (root / "var/lib/dpkg").mkdir(parents=True)
    shutil.copy("/var/lib/dpkg/status", root / "var/lib/dpkg")
    shell(f'{DPKG} --install "$package"', tmp_path, root=root, package=package)
    assert shell(f"{DPKG} --verify resolvent", tmp_path, root=root) == ""

    use_installed(root / "usr", root)
    depends = shell('dpkg-deb --field "$package" Depends', tmp_path, package=package)
    assert "libcjson1" in depends and "zlib1g" in depends
    share = root / "usr/share"
    for path in ("man/man1/resolvent.1.gz", "bash-completion/completions/resolvent",
                 "zsh/vendor-completions/_resolvent", "resolvent/resolvent.drv"):
        assert (share / path).stat().st_size
    assert "/usr/bin/resolvent" in (share / "resolvent/why3.conf").read_text()
    assert "CaDiCaL" in (share / "doc/resolvent/copyright").read_text()

    shell(f"{DPKG} --purge resolvent", tmp_path, root=root)
    assert [path for path in root.glob("usr/**/*") if not path.is_dir()] == []
