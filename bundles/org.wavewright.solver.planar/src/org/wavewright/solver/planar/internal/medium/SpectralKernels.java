package org.wavewright.solver.planar.internal.medium;

import static org.wavewright.numerics.PhysicalConstants.EPSILON_0;
import static org.wavewright.numerics.PhysicalConstants.MU_0;
import static org.wavewright.numerics.PhysicalConstants.SPEED_OF_LIGHT;

import java.util.Arrays;
import org.eclipse.jdt.annotation.Nullable;
import org.wavewright.numerics.Phasor;
import org.wavewright.physics.stack.Boundary;

/**
 * The kernels of a {@link LayeredMedium} at one frequency. It holds scratch values, so each thread needs its own {@link #copy}.
 *
 * <p>With γ² = kt² − k² in each slab, let A be the impedance matrix of the line whose admittance is γ/μ0 (TE), and P that of the
 * line whose admittance is ε/γ (TM). Then gA = A and gφ = (P + ω²A)/kt², as in K. A. Michalski and J. R. Mosig, IEEE Trans.
 * Antennas Propag. 45 (1997) 508. A via drives the TM line at each node by the step there in its displacement current, k²w/γ².
 */
public final class SpectralKernels {
    /** The singularities at kt = 0 and γ = 0 are removable, and are avoided by this share of the largest k². */
    private static final double NUDGE = 1e-8;

    private final LayeredMedium medium;
    private final Slab[] slabs;
    private final double frequency;
    private final Phasor floorDepth;
    private final Phasor coverDepth;
    private final Phasor[] sheetDepths;
    private final double densest;
    private final double leastSquare;

    /** k0² of the evaluation under way. */
    private double vacuumSquared;

    /** kt² − k² for a vertical field. */
    private final Phasor[] decaySquared;

    private final Ladder te;
    private final Ladder tm;

    /** The depth of a wall is Zs/jωμ0, and likewise that of the metal on each level, if any are given. */
    SpectralKernels(
            LayeredMedium medium,
            Slab[] slabs,
            double frequency,
            Phasor floorDepth,
            Phasor coverDepth,
            Phasor... sheetDepths) {
        this.sheetDepths = sheetDepths;
        this.medium = medium;
        this.slabs = slabs;
        this.frequency = frequency;
        this.floorDepth = floorDepth;
        this.coverDepth = coverDepth;
        densest = Math.max(
                1, Arrays.stream(slabs).mapToDouble(Slab::densest).max().orElse(1));
        double scale = frequency > 0 ? largestWavenumber() : 1e-3 / medium.nodes[slabs.length];
        leastSquare = NUDGE * scale * scale;
        decaySquared = new Phasor[slabs.length];
        te = new Ladder(slabs.length);
        tm = new Ladder(slabs.length);
    }

    public SpectralKernels copy() {
        return new SpectralKernels(medium, slabs, frequency, floorDepth, coverDepth, sheetDepths);
    }

    /** In hertz. */
    public double frequency() {
        return frequency;
    }

    /** k0, in rad/m. */
    public double vacuumWavenumber() {
        return 2 * Math.PI * frequency / SPEED_OF_LIGHT;
    }

    public LayeredMedium medium() {
        return medium;
    }

    /** That of the densest layer, in rad/m. */
    public double largestWavenumber() {
        return vacuumWavenumber() * Math.sqrt(densest);
    }

    double densest() {
        return densest;
    }

    /** As {@link #evaluate(double, double, double[])} on the real axis. */
    public void evaluate(double ktSquared, double[] out) {
        evaluate(ktSquared, 0, out);
    }

    /** Writes the real and the imaginary part of each kernel in turn, at a kt² on or above the real axis. */
    public void evaluate(double ktSquaredRe, double ktSquaredIm, double[] out) {
        vacuumSquared = vacuumWavenumber() * vacuumWavenumber();
        evaluate(regular(new Phasor(ktSquaredRe, ktSquaredIm)), vacuumSquared, out);
    }

    /** For the same materials and depths of the walls, but another k0², which may be negative. */
    void evaluate(Phasor ktSquared, double k0Squared, double[] out) {
        vacuumSquared = k0Squared;
        solveLines(ktSquared);
        Phasor perKtSquared = ktSquared.inverse();
        int[] levels = medium.levelNodes;
        for (int i = 0; i < levels.length; i++) {
            for (int j = 0; j <= i; j++) {
                Phasor vector = te.impedance(levels[i], levels[j]);
                Phasor scalar = tm.impedance(levels[i], levels[j]).plus(vector.times(vacuumSquared));
                if (i == j && i < sheetDepths.length && sheetDepths[i].abs() > 0) {
                    Phasor uneven = imbalance(levels[i], ktSquared.sqrt());
                    vector = vector.plus(sheetDepths[i].times(uneven).times(uneven));
                }
                put(out, medium.vector(i, j), vector.times(MU_0));
                put(out, medium.scalar(i, j), scalar.times(perKtSquared).times(1 / EPSILON_0));
            }
        }
        if (medium.viaCount() > 0) {
            evaluateVias(perKtSquared, out);
        }
    }

    /** How many poles lie beyond a kt², loss aside. As many resonances of the empty stack at that kt lie below this frequency. */
    public int modesBeyond(double ktSquared) {
        return teModesBeyond(ktSquared) + tmModesBeyond(ktSquared);
    }

    public int teModesBeyond(double ktSquared) {
        return modes().beyond(ktSquared, false);
    }

    public int tmModesBeyond(double ktSquared) {
        return modes().beyond(ktSquared, true);
    }

    /** The wavenumbers in rad/m of the waves that the empty stack guides, loss aside, in descending order. */
    public double[] surfaceWaves() {
        return modes().wavenumbers(largestWavenumber());
    }

    /** The static difference between the currents on the two faces of a sheet, over their sum. */
    private Phasor imbalance(int node, Phasor kt) {
        Boundary top = medium.stack().top();
        double height = medium.nodes[node];
        Phasor floor = kt.times(-2 * height).exp();
        Phasor cover = top == Boundary.OPEN
                ? Phasor.ZERO
                : kt.times(-2 * (medium.stack().height() - height)).exp().times(top == Boundary.ELECTRIC ? 1 : -1);
        return floor.minus(cover).over(Phasor.ONE.minus(floor.times(cover)));
    }

    private StackModes modes() {
        return new StackModes(slabs, medium.stack().top(), vacuumWavenumber() * vacuumWavenumber());
    }

    private Phasor regular(Phasor ktSquared) {
        boolean near = ktSquared.abs() < leastSquare
                || ktSquared.minus(new Phasor(vacuumSquared, 0)).abs() < leastSquare;
        for (Slab slab : slabs) {
            near |= ktSquared.minus(slab.inPlane().times(vacuumSquared)).abs() < leastSquare
                    || ktSquared.minus(slab.normal().times(vacuumSquared)).abs() < leastSquare;
        }
        return near ? regular(new Phasor(ktSquared.re() + leastSquare, ktSquared.im())) : ktSquared;
    }

    /** In units of μ0 and 1/ε0. */
    private void solveLines(Phasor ktSquared) {
        for (int i = 0; i < slabs.length; i++) {
            Slab slab = slabs[i];
            decaySquared[i] = ktSquared.minus(slab.normal().times(vacuumSquared));
            Phasor teDecay =
                    ktSquared.minus(slab.inPlane().times(vacuumSquared)).sqrt();
            Phasor tmDecay = teDecay;
            Phasor teLost = lost(teDecay.times(slab.thickness()));
            Phasor tmLost = teLost;
            if (slab.inPlane().re() != slab.normal().re()
                    || slab.inPlane().im() != slab.normal().im()) {
                tmDecay = decaySquared[i]
                        .times(slab.inPlane().over(slab.normal()))
                        .sqrt();
                tmLost = lost(tmDecay.times(slab.thickness()));
            }
            te.set(i, teDecay, teLost);
            tm.set(i, slab.inPlane().over(tmDecay), tmLost);
        }
        Phasor above = ktSquared.minus(new Phasor(vacuumSquared, 0)).sqrt();
        te.close(wall(floorDepth, 1), top(wall(coverDepth, 1), above));
        tm.close(wall(floorDepth, -vacuumSquared), top(wall(coverDepth, -vacuumSquared), above.inverse()));
    }

    private static @Nullable Phasor wall(Phasor depth, double factor) {
        return depth.abs() > 0 ? depth.times(factor).inverse() : null;
    }

    /** 1 − exp(−x), by its series if x is small. */
    private static Phasor lost(Phasor x) {
        if (x.abs() > 1e-3) {
            return Phasor.ONE.minus(x.times(-1).exp());
        }
        Phasor sum = Phasor.ONE;
        for (int term = 5; term > 1; term--) {
            sum = Phasor.ONE.minus(sum.times(x).times(1.0 / term));
        }
        return sum.times(x);
    }

    private @Nullable Phasor top(@Nullable Phasor wall, Phasor vacuum) {
        Boundary top = medium.stack().top();
        return top == Boundary.ELECTRIC ? wall : top == Boundary.OPEN ? vacuum : Phasor.ZERO;
    }

    private void evaluateVias(Phasor perKtSquared, double[] out) {
        var drives = new Phasor[medium.viaCount()][];
        for (int a = 0; a < drives.length; a++) {
            drives[a] = drive(a);
            for (int i = 0; i < medium.levelCount(); i++) {
                int node = medium.levelNodes[i];
                Phasor mixed = teResponse(node, a).minus(tmResponse(node, drives[a]));
                put(out, medium.mixed(i, a), mixed.times(perKtSquared).times(MU_0));
            }
            for (int b = 0; b <= a; b++) {
                Phasor ends = Phasor.ZERO;
                for (int node = medium.viaBottoms[b]; node <= medium.viaTops[b]; node++) {
                    ends = ends.plus(teResponse(node, a).times(leaving(b, node)))
                            .plus(tmResponse(node, drives[a])
                                    .times(drives[b][node])
                                    .times(vacuumSquared));
                }
                Phasor sum = ends.times(perKtSquared).times(-1);
                for (int slab = firstShared(a, b); slab < endOfShared(a, b); slab++) {
                    sum = sum.plus(decaySquared[slab].inverse().times(slabs[slab].thickness()));
                }
                put(out, medium.vertical(a, b), sum.times(MU_0));
            }
        }
    }

    /** What a via feeds into each node of the TM line, over k0². Its current into a lossy wall is in no q, so it counts here. */
    private Phasor[] drive(int via) {
        var drive = new Phasor[slabs.length + 1];
        Arrays.fill(drive, Phasor.ZERO);
        int bottom = medium.viaBottoms[via];
        int top = medium.viaTops[via];
        for (int slab = bottom; slab < top; slab++) {
            Phasor displaced = slabs[slab].normal().over(decaySquared[slab]);
            drive[slab] = drive[slab].plus(displaced);
            drive[slab + 1] = drive[slab + 1].minus(displaced);
        }
        if (floorDepth.abs() > 0 && isWall(bottom)) {
            drive[bottom] = drive[bottom].plus(new Phasor(1 / vacuumSquared, 0));
        }
        if (coverDepth.abs() > 0 && isWall(top)) {
            drive[top] = drive[top].minus(new Phasor(1 / vacuumSquared, 0));
        }
        return drive;
    }

    /** The part that a via has in the q of a node. */
    private int leaving(int via, int node) {
        return isWall(node) ? 0 : node == medium.viaBottoms[via] ? 1 : node == medium.viaTops[via] ? -1 : 0;
    }

    private Phasor teResponse(int node, int via) {
        int bottom = medium.viaBottoms[via];
        int top = medium.viaTops[via];
        return te.impedance(node, bottom)
                .times(leaving(via, bottom))
                .plus(te.impedance(node, top).times(leaving(via, top)));
    }

    private Phasor tmResponse(int node, Phasor[] drive) {
        Phasor sum = Phasor.ZERO;
        for (int source = 0; source < drive.length; source++) {
            sum = sum.plus(tm.impedance(node, source).times(drive[source]));
        }
        return sum;
    }

    private boolean isWall(int node) {
        return node == 0 || node == slabs.length && medium.stack().isCovered();
    }

    private int firstShared(int via, int other) {
        return Math.max(medium.viaBottoms[via], medium.viaBottoms[other]);
    }

    private int endOfShared(int via, int other) {
        return Math.min(medium.viaTops[via], medium.viaTops[other]);
    }

    private static void put(double[] out, int kernel, Phasor value) {
        out[2 * kernel] = value.re();
        out[2 * kernel + 1] = value.im();
    }
}
