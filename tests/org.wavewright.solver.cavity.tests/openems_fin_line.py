"""Prints the lowest resonance of examples/cavity_fin_line.wws by openEMS, given the cell at the fin's edge in mm.

It is set up as a practised user would: only the half below the electric mirror plane, a mesh graded towards the edge,
the edge a third of the way into its cell, and a short record that is analysed by harmonic inversion.
"""
import sys
import tempfile
import time

try:
    import numpy as np

    np.float, np.int = float, int  # The bindings still use these aliases.
    from CSXCAD import ContinuousStructure
    from openEMS import openEMS
except ImportError:
    sys.exit(3)

A, HALF_B, C, FIN, SUBSTRATE, PERMITTIVITY = 20, 5.2, 7.2, 4.4, 1, 2.22
CENTRE, HALF_BAND = 18e9, 8e9
PULSE = 9 / (np.pi * HALF_BAND)
RINGING = 7 / CENTRE
GROWTH, LARGEST_ACROSS, LARGEST_ALONG = 0.3, 4, 3


def graded(start, end, edge, cell):
    """Lines from start to end, whose spacing grows from one cell at the edge to a few."""
    positions = np.linspace(start, end, 4000)
    middles = (positions[1:] + positions[:-1]) / 2
    sizes = np.minimum(cell + GROWTH * abs(middles - edge), LARGEST_ACROSS * cell)
    cells = np.concatenate([[0], np.cumsum(np.diff(positions) / sizes)])
    return np.interp(np.linspace(0, cells[-1], max(1, round(cells[-1])) + 1), cells, positions)


def mesh(cell):
    def through(points, edge):
        return np.unique(np.round(np.concatenate([graded(*ends, edge, cell) for ends in zip(points, points[1:])]), 9))

    return [
        through([0, A / 2 - SUBSTRATE, A / 2, A], A / 2),
        through([0, FIN - cell / 3, FIN + 2 * cell / 3, HALF_B], FIN),
        np.linspace(0, C, round(C / (LARGEST_ALONG * cell)) + 1),
    ]


def simulate(cell, folder):
    lines = mesh(cell)
    courant_step = 1e-3 / 299792458 / np.sqrt(sum(np.diff(axis).min() ** -2.0 for axis in lines))
    solver = openEMS(NrTS=int((PULSE + RINGING) / courant_step), EndCriteria=1e-30)
    solver.SetGaussExcite(CENTRE, HALF_BAND)
    solver.SetBoundaryCond(["PEC"] * 6)
    box = ContinuousStructure()
    solver.SetCSX(box)
    grid = box.GetGrid()
    grid.SetDeltaUnit(1e-3)
    for name, axis in zip("xyz", lines):
        grid.SetLines(name, axis)
    box.AddMaterial("substrate", epsilon=PERMITTIVITY).AddBox([A / 2 - SUBSTRATE, 0, 0], [A / 2, HALF_B, C])
    box.AddMetal("fin").AddBox([A / 2, 0, 0], [A / 2, FIN, C], priority=10)
    box.AddExcitation("source", exc_type=0, exc_val=[0, 1, 0]).AddBox([A / 2, FIN, 2], [A / 2 + 1, HALF_B, 5])
    box.AddProbe("slot", p_type=0).AddBox([A / 2, FIN, C / 2], [A / 2, HALF_B, C / 2])
    start = time.monotonic()
    solver.Run(folder, numThreads=2)
    print("seconds", time.monotonic() - start)
    return np.loadtxt(folder + "/slot", comments="%", unpack=True)


def line_near_centre(times, voltages):
    """The matrix pencil, so that openEMS needs no longer a record than we do."""
    ringing = voltages[times > PULSE]
    hankel = np.lib.stride_tricks.sliding_window_view(ringing, len(ringing) // 2)
    _, sizes, rows = np.linalg.svd(hankel, full_matrices=False)
    basis = rows[sizes > 1e-4 * sizes[0]].T
    poles = np.linalg.eigvals(np.linalg.pinv(basis[:-1]) @ basis[1:])
    frequencies = np.angle(poles) / (2 * np.pi * (times[1] - times[0]))
    return frequencies[np.argmin(abs(frequencies - CENTRE))]


with tempfile.TemporaryDirectory() as scratch:
    print("frequency", line_near_centre(*simulate(float(sys.argv[1]), scratch)))
