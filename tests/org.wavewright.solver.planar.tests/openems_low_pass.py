"""Prints the first zero of S21 of examples/microstrip_low_pass.wws by openEMS, given the cell at the edges in mm.

It is set up as a practised user would: a mesh graded towards the edges, each edge a third of the way into its cell,
microstrip ports that run into absorbing layers, and two threads.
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

H, W, BAR, HALF, INSET, END = 0.794, 2.413, 20.32, 1.27, 5.65, 26
FEEDS = [(INSET, INSET + W), (BAR - INSET - W, BAR - INSET)]

fine = float(sys.argv[1])
csx = ContinuousStructure()
grid = csx.GetGrid()
grid.SetDeltaUnit(1e-3)


def mesh(axis, fixed, edges, coarse):
    """Lines through all `fixed` points, whose spacing grows by 30 % a cell away from `edges`."""
    fixed, lines = sorted(set(np.round(fixed, 9))), []
    for lo, hi in zip(fixed, fixed[1:]):
        x = np.linspace(lo, hi, 2001)
        size = np.minimum(coarse, fine + 0.3 * np.min([np.abs(x - e) for e in edges or [1e9]], axis=0))
        count = np.cumsum(1 / size) * (x[1] - x[0])
        lines += list(np.interp(np.linspace(count[0], count[-1], max(1, round(count[-1])) + 1), count, x))
    grid.SetLines(axis, np.unique(np.round(lines, 9)))


def thirds(*spans):
    return [v for lo, hi in spans for v in (lo - 2 * fine / 3, lo + fine / 3, hi - fine / 3, hi + 2 * fine / 3)]


fdtd = openEMS(EndCriteria=1e-5)
fdtd.SetGaussExcite(6e9, 6e9)
fdtd.SetBoundaryCond(["PML_8"] * 4 + ["PEC", "PML_8"])
fdtd.SetCSX(csx)
mesh("x", [-END, END] + thirds((-HALF, HALF)), [-HALF, HALF], 0.8)
mesh("y", [-16, BAR + 16] + thirds((0, BAR), *FEEDS), [0, BAR, *FEEDS[0], *FEEDS[1]], 0.8)
mesh("z", [0, H, 20], [H], 1)
csx.AddMaterial("substrate", epsilon=2.2).AddBox([-END, -16, 0], [END, BAR + 16, H])
metal = csx.AddMetal("metal")
metal.AddBox([-HALF, 0, H], [HALF, BAR, H], priority=9)
ports = [
    fdtd.AddMSLPort(n + 1, metal, [side * END, low, H], [0, high, 0], "x", "z", excite=n - 1, FeedShift=8, MeasPlaneShift=16, priority=9)
    for n, (side, (low, high)) in enumerate(zip((-1, 1), FEEDS))
]

with tempfile.TemporaryDirectory() as folder:
    began = time.time()
    fdtd.Run(folder, verbose=0, numThreads=2)
    seconds = time.time() - began
    f = np.linspace(5e9, 10e9, 2501)
    for port in ports:
        port.CalcPort(folder, f)
s21 = np.abs(ports[1].uf_ref / ports[0].uf_inc)
zeros = f[1:-1][(s21[1:-1] < s21[:-2]) & (s21[1:-1] < s21[2:]) & (s21[1:-1] < 0.1)]
print("\nseconds", seconds)
print("frequency", zeros[0])
