"""The peers of `cargo xtask bench`. Each prints its seconds, without set-up, and its result."""

import sys
from collections.abc import Callable
from time import perf_counter

import highspy
import numpy as np
from scipy import sparse
from scipy.optimize import linear_sum_assignment
from scipy.sparse.linalg import eigsh


def timed(work: Callable[[], float], runs: int) -> tuple[float, float]:
    outcomes = []
    for _ in range(runs):
        start = perf_counter()
        result = work()
        outcomes.append((perf_counter() - start, result))
    return min(outcomes)


def highs(weights: np.ndarray) -> tuple[float, float]:
    size = len(weights)
    solver = highspy.Highs()
    options = {"output_flag": False, "threads": 1, "mip_rel_gap": 0.0, "mip_abs_gap": 9e-7}
    for name, value in options.items():
        solver.setOptionValue(name, value)
    cells = np.arange(size * size, dtype=np.int32).reshape(size, size)
    most = np.ones((size, size))
    most[np.arange(size), np.arange(size) ^ 1] = 0
    solver.addVars(size * size, np.zeros(size * size), most.ravel())
    solver.changeColsCost(size * size, cells.ravel(), weights.ravel())
    # Once the stars are whole, the rest is an assignment, whose corners are whole too.
    stars = cells.diagonal().copy()
    solver.changeColsIntegrality(size, stars, np.ones(size, dtype=np.uint8))
    for group in [*cells, *cells.T, *stars.reshape(-1, 2)]:
        solver.addRow(1, 1, len(group), group.copy(), np.ones(len(group)))

    def solve() -> float:
        solver.run()
        return solver.getObjectiveValue()

    return timed(solve, 1)


def assignment(weights: np.ndarray) -> tuple[float, float]:
    return timed(lambda: weights[linear_sum_assignment(weights)].sum(), 3)


def gap(weights: np.ndarray, at: float) -> tuple[float, float]:
    """Periodic ends, R = 10, W = 20 and c = 1/2, as a sparse matrix."""
    states = np.arange(4**8)
    place = [states >> 2 * particle & 3 for particle in range(8)]

    def pair(row: int, column: int) -> np.ndarray:
        return (place[row] == column) & (place[4 + column] == row)

    outside = [(row, column) for row in range(4) for column in range(4) if row // 2 != column // 2]
    energy = sum((weights[cell] - 10) * pair(*cell) for cell in outside)
    energy += sum(20 * (pair(it, it) - 0.5) * (pair(it + 1, it + 1) - 0.5) for it in (0, 2))
    ring = sparse.csr_matrix(np.roll(np.eye(4), 1, 0) + np.roll(np.eye(4), -1, 0))
    hops = ring
    for _ in range(7):
        hops = sparse.kronsum(hops, ring)
    matrix = (at * sparse.diags(energy) - (1 - at) * hops).tocsr()

    def solve() -> float:
        # A relative residual of 1e-6 is the absolute 1e-5 that our solver stops at.
        return np.ptp(eigsh(matrix, k=2, which="SA", tol=1e-6, return_eigenvectors=False))

    return timed(solve, 3)


if __name__ == "__main__":
    peers: dict[str, Callable[..., tuple[float, float]]] = {
        "highs": highs,
        "assignment": assignment,
        "gap": gap,
    }
    print(*peers[sys.argv[1]](np.loadtxt(sys.argv[2]), *map(float, sys.argv[3:])))
