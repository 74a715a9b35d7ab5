"""A baseline for the Section engine: a microstrip's mode by finite differences on a graded Yee grid, with SciPy.

It solves half of the line, with perfect metal, for the transverse electric field (Z. Zhu and T. G. Brown, Optics Express 10
(2002) 853), by ARPACK with a shift. The grid is refined until eps_eff is within 0.1 % of the value that is given.

    finite_differences.py WIDTH THICKNESS HEIGHT PERMITTIVITY FREQUENCY EPS_EFF      in SI
"""
import sys
import time

try:
    import numpy as np
    import scipy.sparse as sp
    from scipy.sparse.linalg import eigs
except ImportError:
    sys.exit(3)

width, thickness, height, permittivity, frequency, wanted = map(float, sys.argv[1:7])
k0 = 2 * np.pi * frequency / 299792458


def away(length, first, growth):
    """Steps over a length that grow from the first."""
    count = int(np.ceil(np.log(1 + length * (growth - 1) / first) / np.log(growth)))
    steps = growth ** np.arange(count)
    return steps * length / steps.sum()


def differences(steps):
    """From nodes to cells, from cells to nodes, and the mean of the cells about each node."""
    count = len(steps)
    change = sp.diags([-np.ones(count), np.ones(count)], [0, 1], (count, count + 1))
    dual = abs(change.T) @ steps / 2
    return sp.diags(1 / steps) @ change, -sp.diags(1 / dual) @ change.T, sp.diags(0.5 / dual) @ abs(change.T) @ sp.diags(steps)


def solve(first, growth):
    over_strip = away(width / 2, first, growth)[::-1]
    board = away(height, first, growth)[::-1]
    half = away(thickness / 2, first, growth)
    far = away(40 * height, first, growth)
    dx = np.concatenate([over_strip, far])
    dy = np.concatenate([board, half, half[::-1], far])
    nx, ny = len(dx), len(dy)
    (fx, bx, _), (fy, by, mean) = differences(dx), differences(dy)
    cells = np.where(np.arange(ny) < len(board), permittivity, 1.0)
    free = np.ones((nx + 1, ny + 1), bool)
    free[: len(over_strip) + 1, len(board) : len(board) + 2 * len(half) + 1] = False
    free[-1, :] = free[:, 0] = free[:, -1] = False
    keep = np.concatenate([(free[1:] | free[:-1]).ravel(), (free[:, 1:] | free[:, :-1]).ravel()])
    eps = sp.diags(np.concatenate([np.tile(mean @ cells, nx), np.tile(cells, nx + 1)]))
    eye = sp.identity
    gradient = sp.vstack([sp.kron(fx, eye(ny + 1)), sp.kron(eye(nx + 1), fy)])
    divergence = sp.hstack([sp.kron(bx, eye(ny + 1)), sp.kron(eye(nx + 1), by)])
    curl = sp.hstack([-sp.kron(eye(nx), fy), sp.kron(fx, eye(ny))])
    back = sp.vstack([sp.kron(eye(nx), by), -sp.kron(bx, eye(ny))])
    axial = sp.diags(free.ravel() / np.tile(mean @ cells, nx + 1))
    matrix = (eps + (gradient @ axial @ divergence @ eps - back @ curl) / k0**2).tocsr()[keep][:, keep]
    value = eigs(matrix.tocsc(), 1, sigma=1.01 * wanted, ncv=6, tol=1e-5, v0=np.ones(keep.sum()))[0][0]
    return value.real, keep.sum()


for level in range(12):
    start = time.process_time()
    value, unknowns = solve(thickness / 2 * 0.6**level, 1 + 0.6 * 0.85**level)
    seconds = time.process_time() - start
    if abs(value / wanted - 1) <= 1e-3:
        break
print(f"eps_eff {value}\nunknowns {unknowns}\nseconds {seconds}")
