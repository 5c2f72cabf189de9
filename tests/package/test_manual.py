"""The manual page as mandoc sets it, and completion as the shells do it at a terminal."""

import os
import pty
import re
import select
import subprocess

import pytest

SETUPS = {
    "bash": ("bash --norc --noprofile -i",
             "source <(resolvent completion bash); bind 'set bell-style none'"),
    "zsh": ("zsh -f -i", "resolvent completion zsh >$HOME/_resolvent; fpath+=$HOME; "
                         "autoload compinit; compinit -u -D"),
    "zsh, sourced": ("zsh -f -i",
                     "autoload compinit; compinit -u -D; source <(resolvent completion zsh)"),
}


@pytest.fixture(scope="module")
def flags(resolvent):
    """Each command's long options, as its --help lists them."""
    others = resolvent("--help").stdout.split("Other commands")[1]
    return {command: set(re.findall(r"^  (?:-\w,| {3}) (--[\w-]+)",
                                    resolvent(command, "--help").stdout, re.MULTILINE))
            for command in ["prove", *re.findall(r"^  ([a-z-]+) ", others, re.MULTILINE)]}


def test_the_manual_is_clean_and_whole(resolvent, flags):
    source = resolvent("manual").stdout
    lint = subprocess.run(["mandoc", "-Tlint", "-Wwarning"], input=source, text=True,
                          capture_output=True)
    # The page has no date, so that a build is reproducible.
    assert [line for line in (lint.stdout + lint.stderr).splitlines() if "date" not in line] == []
    overstruck = subprocess.check_output(["mandoc", "-Tascii"], input=source, text=True)
    page = re.sub(".\b", "", overstruck)
    sections = dict(re.findall(r"^   ([a-z-]+)\n(.*?)(?=^   \w|^\w)", page, re.M | re.S))
    assert list(sections) == list(flags) and "--time-limit" in flags["prove"]
    for command, names in flags.items():
        assert names - {"--help", "--version"} <= set(re.findall(r"--[\w-]+", sections[command]))
    settings = re.findall(r"^  (\w+=)", resolvent("--list-options").stdout, re.MULTILINE)
    assert settings and all(setting in page for setting in settings)


def test_bash_knows_every_flag_and_passes_shellcheck(resolvent, shell, flags, tmp_path):
    (tmp_path / "script").write_text(resolvent("completion", "bash").stdout)
    shell("shellcheck --shell=bash script", tmp_path)
    for command, names in flags.items():
        assert names | {"--version"} == set(shell(
            f"source ./script; COMP_WORDS=(resolvent {command} --) COMP_CWORD=2; _resolvent;"
            'echo "${COMPREPLY[@]}"', tmp_path).split())


@pytest.mark.parametrize("name", SETUPS)
def test_tab_completes(program, flags, tmp_path, name):
    """`resolvent` becomes a function that prints the words that the completed line gives it."""
    cases = {"sho\t": "show", "soc\t": "socrates.p", "my\t": "my problem.p",
             "--tick\t": "--ticks", "--proof ht\t": "--proof,html", "--proof=do\t": "--proof=dot",
             "-t 5 soc\t": "-t,5,socrates.p", "show -o soc\t": "show,-o,socrates.p",
             "--include-dir ax\tx": "--include-dir,axioms/x", "-t soc\t": "-t,soc",
             "batch --jun\t": "batch,--junit", "--jun\t": "--jun", "unify soc\t": "unify,soc",
             "completion z\t": "completion,zsh", "subst compo\t": "subst,compose"}
    cases.update({f"{command} --hel\t": f"{command},--help" for command in flags})
    if name != "bash":
        cases["--strategy engine=mo\t"] = "--strategy,engine=models"
    for file in "socrates.p", "my problem.p", "axe.p":
        (tmp_path / file).touch()
    (tmp_path / "axioms").mkdir()
    command, setup = SETUPS[name]
    ours, theirs = pty.openpty()
    child = subprocess.Popen(["setsid", "--wait", "--ctty", *command.split()], cwd=tmp_path,
                             stdin=theirs, stdout=theirs, stderr=theirs, env={
                                 "HOME": str(tmp_path), "TERM": "dumb", "PS1": "ready> ",
                                 "PATH": f"{os.path.dirname(program)}:{os.environ['PATH']}"})

    def read_until(pattern):
        seen = ""
        while not (found := re.search(pattern, seen, re.DOTALL)):
            assert select.select([ours], [], [], 60)[0], seen
            seen += os.read(ours, 4096).decode()
        return found

    def enter(line):
        os.write(ours, f"{line}\n".encode())
        return read_until(r"<<([^$]*?)>>.*ready> ")[1]

    try:
        read_until("ready> ")
        enter(f'{setup}; resolvent() {{ local IFS=,; echo "<<$*>>"; }}; resolvent')
        assert {typed: enter(f"resolvent {typed}") for typed in cases} == cases
    finally:
        child.kill()
        child.wait()
        os.close(ours)
        os.close(theirs)


def test_an_unknown_shell(resolvent):
    run = resolvent("completion", "fish")
    assert (run.returncode, run.stdout) == (2, "") and "bash or zsh" in run.stderr
