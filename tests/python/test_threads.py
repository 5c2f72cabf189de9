"""Threads, callbacks and signals. Each search here has no end, unless what is tested works."""

import os
import signal
import threading
from concurrent.futures import ThreadPoolExecutor

import pytest

ENDLESS = ("cnf(a, axiom, less(X,s(X))). cnf(b, axiom, ~less(X,X)). cnf(k, axiom, known)."
           "cnf(c, axiom, ~less(X,Y) | ~less(Y,Z) | less(X,Z)).")


@pytest.fixture
def endless(package):
    def make(on_progress):
        prover = package.Prover(on_progress=on_progress, strategy="engine=models")
        prover.add(ENDLESS)
        return prover
    return make


def assert_usable(prover):
    prover.strategy = None
    assert prover.prove("known").status == "Theorem"


def test_two_provers_search_at_once_while_python_runs(endless):
    searching = [threading.Event(), threading.Event()]
    provers = [endless(lambda _, event=event: event.set()) for event in searching]
    with ThreadPoolExecutor(2) as pool:
        results = [pool.submit(prover.prove) for prover in provers]
        assert all(event.wait(50) for event in searching)
        for prover in provers:
            prover.cancel()
    assert [result.result().status for result in results] == ["User", "User"]
    assert_usable(provers[0])


def test_a_cancel_between_calls_does_nothing(endless):
    prover = endless(None)
    prover.cancel()
    assert_usable(prover)
    prover.close()
    prover.cancel()


def test_threads_share_a_prover_scope_by_scope(package):
    prover = package.Prover()

    def work(number):
        with prover.scope():
            prover.add(f"fof(a{number}, axiom, p(c{number})).")
            return prover.ask("?[X]: p(X)").answers[0].terms

    with ThreadPoolExecutor(4) as pool:
        assert list(pool.map(work, range(100))) == [(f"c{number}",) for number in range(100)]


@pytest.mark.parametrize("presses", [1, 2])
def test_ctrl_c(endless, presses):
    """The callback goes on until each press has been handled, so the search is still at work."""
    handled = threading.Semaphore(0)
    left = [presses]

    def interrupt(*arguments):
        handled.release()
        signal.default_int_handler(*arguments)

    def press(_):
        while left[0]:
            left[0] -= 1
            os.kill(os.getpid(), signal.SIGINT)
            handled.acquire(timeout=50)
            threading.Event().wait(0.1)

    prover = endless(press)
    before = signal.signal(signal.SIGINT, interrupt)
    try:
        with pytest.raises(KeyboardInterrupt), prover.scope():
            prover.add("cnf(x, axiom, extra).")
            prover.prove()
    finally:
        signal.signal(signal.SIGINT, before)
    assert_usable(prover)
    assert "extra" not in prover.clausify()


def test_ctrl_c_at_any_moment_of_a_short_call(installed):
    installed.python("-c", """if True:
        import faulthandler, random, resolvent, signal
        faulthandler.dump_traceback_later(300, exit=True)
        def interrupt(*_):
            if armed:
                raise KeyboardInterrupt
        signal.signal(signal.SIGALRM, interrupt)
        prover, errors = resolvent.Prover(), []
        for _ in range(2000):
            try:
                armed = True
                signal.setitimer(signal.ITIMER_REAL, random.uniform(1e-6, 5e-4))
                prover.prove("p | ~p")
                armed = False
            except KeyboardInterrupt as error:
                armed = False
                errors.append(error)  # keeps its frames alive, as a notebook does
            signal.setitimer(signal.ITIMER_REAL, 0)
            assert prover.prove("p | ~p")
        assert errors""")


def test_what_a_callback_raises_ends_the_search(endless):
    errors = [KeyError("enough")]

    def report(progress):
        if errors and progress.memory:
            raise errors.pop()

    prover = endless(report)
    with pytest.raises(KeyError, match="enough"):
        prover.prove()
    assert_usable(prover)


def test_a_callback_may_only_cancel(endless):
    prover = endless(lambda _: prover.cancel())
    assert prover.prove().status == "User"
    prover = endless(lambda _: prover.close())
    with pytest.raises(RuntimeError, match="only cancel"):
        prover.prove()


def test_answers_keep_their_proof_after_a_cancel(package):
    prover = package.Prover()
    prover.add("cnf(z, axiom, p(z)). cnf(s, axiom, ~p(X) | p(s(X))).")
    result = prover.ask("?[X]: p(X)", answers="all", on_answer=lambda _: prover.cancel())
    assert result.answer_search == "interrupt" and result.answers
    assert len(result.trace["answers"]) == len(result.answers) and "s" in result.used


def test_minimizing_keeps_its_proof_after_a_cancel(package):
    """Without the goal these axioms have only infinite models, and do not saturate."""
    prover = package.Prover(strategy="select=always",
                            on_progress=lambda now: now.ticks > 2000000 and prover.cancel())
    prover.add(ENDLESS)
    result = prover.prove("less(z,s(s(z))) & s(z) != z", minimize=True)
    assert dict(result.minimality.formulas)["goal"] == "interrupt"
    assert result.steps[-1].formula == "$false"
