"""The trainer agrees with the prover, and learns."""

import os
import re
import subprocess

import pytest

PROBLEMS = ["groups/exponent_two.p", "lattices/distributive_is_modular.p",
            "groups/kernel_is_normal.p"]


@pytest.fixture
def train(root, tmp_path):
    jobs = "".join(f"{root}/problems/{name}\t20000000\tby_advice=2\t{tmp_path}/{number}\n"
                   for number, name in enumerate(PROBLEMS))
    subprocess.run([os.environ.get("PROBE", root / "build/probe")], input=jobs, text=True,
                   check=True)
    course = "".join(f"1 {tmp_path}/{number}\n" for number in range(len(PROBLEMS)))

    def run(*arguments, lines=course + f"0 {tmp_path}/0\n"):
        return subprocess.run([os.environ.get("TRAINER", root / "build/train"), *arguments],
                              input=lines, capture_output=True, text=True)

    return run


def losses(done):
    return [float(loss) for loss in re.findall(r"held out (-?[\d.]+)", done.stderr)]


def test_scores_are_the_provers_and_gradients_are_slopes(train):
    done = train("--verify")
    assert done.returncode == 0, done.stdout


def test_training_lowers_the_loss_and_goes_on_from_its_own_output(train, tmp_path):
    first = train("60", "1")
    assert losses(first)[-1] < losses(first)[0] - 0.2
    assert train("60", "1").stdout == first.stdout
    (tmp_path / "start").write_text(first.stdout)
    resumed = train("1", "1", tmp_path / "start")
    assert losses(resumed) == pytest.approx(losses(first)[-1:], abs=0.05)


def test_a_cut_recording_is_refused(train, tmp_path):
    (tmp_path / "1").write_bytes((tmp_path / "1").read_bytes()[:-4])
    done = train("5", "1")
    assert done.returncode == 2 and f"{tmp_path}/1" in done.stderr
