"""Time-outs, Ctrl-C, threads and progress."""

import signal
import subprocess
import sys
import threading
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest

import starframe
from conftest import ontology_of, pigeonholes
from starframe import Reasoner


def python(program: str) -> list[str]:
    """The command that runs it with this package. A shell starts background jobs with SIGINT ignored."""
    folders = [str(Path(starframe.__file__).parents[1]), str(Path(__file__).parent)]
    start = f"import signal, sys; sys.path[:0] = {folders!r}; signal.signal(2, signal.default_int_handler)"
    return [sys.executable, "-c", start + program]


def test_a_time_out_is_an_error_and_leaves_the_reasoner_usable() -> None:
    reasoner = Reasoner(pigeonholes())
    reasoner.timeout = 0.1
    with pytest.raises(starframe.UndecidedError, match="time"):
        reasoner.is_satisfiable("Crowded")
    with pytest.raises(starframe.UndecidedError, match="time"):
        reasoner.classify()
    reasoner.timeout = None
    assert reasoner.is_satisfiable("in0_0")


def test_a_memory_limit_is_an_error() -> None:
    reasoner = Reasoner(pigeonholes())
    reasoner.max_memory = 1
    with pytest.raises(starframe.UndecidedError, match="memory"):
        reasoner.is_satisfiable("Crowded")


@pytest.mark.parametrize("timeout", [0, -1, float("nan")])
def test_a_time_out_must_be_positive(timeout: float) -> None:
    with pytest.raises(ValueError, match="timeout"):
        Reasoner(starframe.Ontology(), timeout=timeout)


def test_other_threads_run_meanwhile_and_can_interrupt() -> None:
    reasoner = Reasoner(pigeonholes(), timeout=60)
    with ThreadPoolExecutor() as pool:
        question = pool.submit(reasoner.is_satisfiable, "Crowded")
        while not question.done():
            threading.Event().wait(0.05)
            reasoner.interrupt()
    with pytest.raises(starframe.UndecidedError) as stop:
        question.result()
    assert "time" not in stop.value.reason


def test_ctrl_c_stops_a_question() -> None:
    program = """
import starframe, threading
from conftest import pigeonholes
reasoner = starframe.Reasoner(pigeonholes())
threading.Timer(0.2, print, ["asking"], {"flush": True}).start()
try:
    reasoner.is_satisfiable("Crowded")
except KeyboardInterrupt:
    print("stopped", reasoner.is_consistent())
"""
    with subprocess.Popen(python(program), stdout=subprocess.PIPE, text=True) as child:
        try:
            assert child.stdout is not None
            assert child.stdout.readline() == "asking\n"
            child.send_signal(signal.SIGINT)
            assert child.communicate(timeout=30)[0] == "stopped True\n"
        finally:
            child.kill()


def test_python_can_end_while_a_daemon_thread_asks() -> None:
    program = """
import contextlib, starframe, threading, time
from conftest import pigeonholes
reasoner = starframe.Reasoner(pigeonholes())
def ask():
    with contextlib.suppress(starframe.UndecidedError):
        reasoner.is_satisfiable("Crowded")
class Lingering:
    def __del__(self, sleep=time.sleep):
        sleep(0.2)
sys.modules["lingering"] = Lingering()
threading.Thread(target=ask, daemon=True).start()
time.sleep(0.2)
"""
    assert subprocess.run(python(program), timeout=60, check=False).returncode == 0


def test_progress_comes_on_the_asking_thread_and_may_stop_the_question() -> None:
    threads = []

    def report(task: str, done: int, total: int) -> None:
        threads.append(threading.current_thread())
        assert task
        assert done <= total
        reasoner.is_consistent()

    reasoner = Reasoner(pigeonholes(), progress=report, timeout=60)
    with pytest.raises(RuntimeError, match="busy"):
        reasoner.entails("SubClassOf(:in0_0 ObjectComplementOf(:in1_0)) SubClassOf(:Crowded owl:Nothing)")
    assert threads == [threading.current_thread()]


def test_threads_that_share_a_reasoner_take_turns(zoo: Reasoner) -> None:
    with ThreadPoolExecutor(4) as pool:
        answers = pool.map(zoo.is_satisfiable, ["Lion", "Chimera"] * 20)
    assert list(answers) == [True, False] * 20


def test_a_part_of_the_unsatisfiable_classes_is_not_taken_for_all() -> None:
    ontology = pigeonholes()
    ontology.add("SubClassOf(:Empty owl:Nothing)")
    with pytest.raises(starframe.UndecidedError) as raised:
        Reasoner(ontology, timeout=1).unsatisfiable_classes()
    assert ":Crowded" in [str(question.subject) for question in raised.value.open]
    assert isinstance(raised.value.partial, tuple)
    assert [str(one.entity) for one in raised.value.partial] == [":Empty"]


def test_python_can_end_while_daemon_threads_keep_starting_calls() -> None:
    program = """
import starframe, threading, time
def work():
    while True:
        reasoner = starframe.Reasoner(starframe.parse("Ontology(SubClassOf(<urn:a> <urn:b>))"))
        str(reasoner.model())
class Lingering:
    def __del__(self, sleep=time.sleep):
        sleep(0.2)
sys.modules["lingering"] = Lingering()
for _ in range(4):
    threading.Thread(target=work, daemon=True).start()
time.sleep(0.2)
"""
    ended = subprocess.run(python(program), timeout=60, check=False, capture_output=True)
    assert (ended.returncode, ended.stderr) == (0, b"")


def test_building_an_automaton_can_be_stopped() -> None:
    """Left to itself, it ends in an InputError, since the automaton is too large."""
    chains = "".join(f"SubObjectPropertyOf(ObjectPropertyChain(:p{i} :p{i}) :p{i + 1})" for i in range(40))
    reasoner = Reasoner(ontology_of(chains + "ClassAssertion(ObjectAllValuesFrom(:p40 :A) :a)"))
    reasoner.add("ObjectPropertyAssertion(:p0 :a :a)")
    reasoner.timeout = 0.1
    with pytest.raises(starframe.UndecidedError, match="time"):
        reasoner.is_consistent()


def test_the_memory_limit_covers_the_objects_of_a_result() -> None:
    """These facts take about 30 MB in the library, and over 70 MB more in Python."""
    program = """
import starframe
from conftest import ontology_of
def megabytes(field):
    return next(int(line.split()[1]) for line in open("/proc/self/status") if field in line) // 1024
edges = "".join(f"ObjectPropertyAssertion(:p :a{i} :a{i + 1})" for i in range(1400))
reasoner = starframe.Reasoner(ontology_of(edges + "TransitiveObjectProperty(:p)"), threads=1)
reasoner.max_memory = megabytes("VmRSS") + 90
try:
    reasoner.facts()
except starframe.UndecidedError as stop:
    print(stop.reason)
"""
    assert "memory" in subprocess.run(python(program), capture_output=True, text=True, check=True).stdout
