"""Runs one of PySAT's solvers on a DIMACS file for at most so many seconds.

Prints true, false or stopped, and the seconds of solving alone: starting and loading are not counted.
"""

import sys
from multiprocessing import Pipe, Process
from multiprocessing.connection import Connection
from time import perf_counter

from pysat.formula import CNF
from pysat.solvers import Solver


def solve(name: str, path: str, parent: Connection) -> None:
    with Solver(name=name, bootstrap_with=CNF(from_file=path).clauses) as solver:
        parent.send("loaded")
        start = perf_counter()
        answer = solver.solve()
        parent.send(f"{str(answer).lower()} {perf_counter() - start}")


def main(name: str, path: str, limit: str) -> None:
    receiver, sender = Pipe(duplex=False)
    # Neither solver can be interrupted, so it runs in a process that can be ended.
    child = Process(target=solve, args=(name, path, sender))
    child.start()
    sender.close()
    receiver.recv()
    print(receiver.recv() if receiver.poll(float(limit)) else f"stopped {limit}")
    child.kill()


if __name__ == "__main__":
    main(*sys.argv[1:])
