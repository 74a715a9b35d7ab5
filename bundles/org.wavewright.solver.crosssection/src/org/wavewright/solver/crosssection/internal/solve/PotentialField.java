package org.wavewright.solver.crosssection.internal.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.wavewright.core.run.Steps;
import org.wavewright.solver.crosssection.internal.green.GridPotential;
import org.wavewright.solver.crosssection.internal.green.Segment;
import org.wavewright.solver.crosssection.internal.layered.LayeredGrid;
import org.wavewright.solver.crosssection.internal.layered.LayeredPotentials;
import org.wavewright.solver.crosssection.internal.mesh.Box;
import org.wavewright.solver.crosssection.internal.mesh.Layout;
import org.wavewright.solver.crosssection.internal.mesh.Mesh;
import org.wavewright.solver.crosssection.internal.mesh.Mesher;

/** The potential around the conductors, for pictures: one modest mesh, good to about 1 % of the applied voltage. */
public final class PotentialField {
    private static final int LEVEL = 3;
    private static final int ENOUGH_PANELS = 600;
    /** A grid whose middle is within this share of a cell of the mirror plane is its own mirror image. */
    private static final double CENTRED = 1e-6;

    private final Layout layout;
    private final List<Segment> sources = new ArrayList<>();
    /** For each pattern of voltages, the charge of each source. */
    private final double[][] charges;

    private final Runnable checkpoint;

    /** @param patterns each with a voltage for every signal conductor */
    public PotentialField(Layout layout, List<double[]> patterns, IProgressMonitor monitor) {
        this.layout = layout;
        checkpoint = Steps.checkpoint(monitor);
        var mesher = new Mesher(layout);
        Mesh mesh = mesher.mesh(Math.max(1, Math.min(LEVEL, ENOUGH_PANELS / mesher.count(1))));
        mesh.panels().forEach(panel -> sources.add(panel.segment()));
        int count = sources.size();
        if (layout.isMirrored()) {
            mesh.panels().forEach(panel -> sources.add(panel.segment().mirrored()));
        }
        charges = new double[patterns.size()][sources.size()];
        List<Parity> parities = Parity.of(layout);
        List<double[][]> potentials = potentials(mesh);
        for (int parity = 0; parity < parities.size(); parity++) {
            var equations = new Equations(mesh, parities.get(parity), checkpoint);
            double[][] unitCharges = equations.charges(potentials.get(parity));
            for (int pattern = 0; pattern < patterns.size(); pattern++) {
                double[] share = equations.superpose(unitCharges, patterns.get(pattern));
                for (int i = 0; i < sources.size(); i++) {
                    charges[pattern][i] += i < count ? share[i] : parities.get(parity).imageSign * share[i - count];
                }
            }
        }
    }

    /**
     * Returns volts, indexed by pattern, y and x.
     *
     * @param xs at least two evenly rising positions, in the coordinates of the geometry
     * @param ys rising heights between the planes
     */
    public double[][][] sample(double[] xs, double[] ys) {
        double[] centred = Arrays.stream(xs).map(x -> x - layout.centre()).toArray();
        if (layout.stack().isLayered()) {
            List<Box> boxes = sources.stream().map(Box::of).toList();
            return LayeredGrid.sample(layout.stack().withoutLoss(), boxes, charges, centred, ys, checkpoint);
        }
        var grid = new GridPotential(layout.stack().ceiling(), centred, ys);
        boolean symmetric =
                layout.isMirrored() && Math.abs(centred[0] + centred[xs.length - 1]) < CENTRED * (xs[1] - xs[0]);
        int count = symmetric ? sources.size() / 2 : sources.size();
        double[][][] volts = new double[charges.length][ys.length][xs.length];
        for (int source = 0; source < count; source++) {
            checkpoint.run();
            double[][] unit = grid.of(sources.get(source));
            for (int pattern = 0; pattern < charges.length; pattern++) {
                add(volts[pattern], unit, charges[pattern][source], symmetric ? charges[pattern][count + source] : 0);
            }
        }
        return volts;
    }

    /** In one dielectric the potential is that in vacuum. */
    private List<double[][]> potentials(Mesh mesh) {
        if (!layout.stack().isLayered()) {
            return VacuumPotentials.of(mesh, checkpoint);
        }
        var layered = new LayeredPotentials(mesh, layout.stack().withoutLoss(), checkpoint);
        return IntStream.range(0, Parity.of(layout).size())
                .mapToObj(layered::real)
                .toList();
    }

    private static void add(double[][] volts, double[][] unit, double charge, double imageCharge) {
        for (int j = 0; j < volts.length; j++) {
            double[] sum = volts[j];
            double[] terms = unit[j];
            for (int i = 0; i < sum.length; i++) {
                sum[i] += charge * terms[i] + imageCharge * terms[sum.length - 1 - i];
            }
        }
    }
}
