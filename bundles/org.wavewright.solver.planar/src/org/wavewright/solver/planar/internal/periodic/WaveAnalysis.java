package org.wavewright.solver.planar.internal.periodic;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.wavewright.solver.planar.internal.periodic.PhasedCell.Trial;
import org.wavewright.solver.planar.internal.periodic.PhasedCell.Weights;

/**
 * What follows from the current of a wave. xᴴKx is stationary and zero there, so its derivatives give the group velocity
 * and the damping with no further solution, and −xᴴ(∂K/∂ω)x/4ω is the energy in one cell.
 */
final class WaveAnalysis {
    /** A branch whose frequency changes by less than this share in a radian cannot be told from a flat one. */
    private static final double FLAT = 3e-6;

    private final PhasedCell phased;
    private final Cell cell;
    private final double step;
    private final Harmonics ahead;
    private final List<Hermitian> termSlopes;
    private final Optional<BeamField> beam;
    private final List<Integer> orders;
    private final List<Hermitian> lossMatrices;
    private final Map<Integer, Hermitian> overlapFactors = new HashMap<>();

    WaveAnalysis(PhasedCell phased, Optional<BeamField> beam, List<Integer> orders) {
        this.phased = phased;
        this.beam = beam;
        this.orders = orders;
        cell = phased.cell;
        step = Math.min(1e-5, 1e-4 * Math.min(phased.phase, Math.PI - phased.phase));
        ahead = phased.harmonics.at(phased.phase + step, phased.checkpoint);
        termSlopes = cell.terms.stream().map(term -> term.slopeAt(phased.phase)).toList();
        lossMatrices = cell.lossMatrices.stream()
                .flatMap(loss -> Stream.of(loss.resistance(), loss.overlap(), loss.imbalance()))
                .map(sum -> sum.at(phased.phase))
                .toList();
    }

    CellWave of(double frequency, Trial trial) {
        double omega = 2 * Math.PI * frequency;
        Weights weights = phased.weights(frequency);
        double byOmega = trial.energy(phased.slopes(frequency, weights)) / (2 * Math.PI);
        double pitch = cell.sector.pitch();
        double inWalls = cell.lossyWalls(trial.x[0].length)
                .map(walls -> walls.resistance(trial.x, phased, frequency))
                .orElse(0.0);
        double loss =
                trial.energy(phased.lossWeights(frequency)) + omega * (sheetResistance(frequency, trial) + inWalls);
        double energyPerLength = -cell.sector.copies() * byOmega / (4 * omega * pitch);
        double[] fields = beam.map(field -> field.meanSquares(trial.x, phased.phase, frequency, orders))
                .orElse(new double[0]);
        Arrays.setAll(fields, i -> fields[i] / energyPerLength);
        double velocity = -pitch * byPhase(frequency, weights, trial) / byOmega;
        return new CellWave(
                phased.phase,
                frequency,
                Math.abs(velocity) < FLAT * omega * pitch ? 0 : velocity,
                cell.isLossy() ? -loss / byOmega : 0,
                fields,
                Stream.of(trial.x)
                        .map(part -> DoubleStream.of(part)
                                .map(value -> value / Math.sqrt(energyPerLength))
                                .toArray())
                        .toArray(double[][]::new));
    }

    private double byPhase(double frequency, Weights weights, Trial trial) {
        double farAhead = Hermitian.dot(phased.weights(ahead, frequency).far(), ahead.energies(ahead.project(trial.x)));
        double slope = (farAhead - trial.farEnergy(weights.far())) / step;
        for (int t = 0; t < termSlopes.size(); t++) {
            slope +=
                    weights.near()[t] * Hermitian.dot(trial.x, termSlopes.get(t).times(trial.x));
        }
        return slope;
    }

    /** xᴴRx of {@link SheetLoss}. D is known by its products with the basis, which the overlaps turn into a current. */
    private double sheetResistance(double frequency, Trial trial) {
        if (lossMatrices.isEmpty()) {
            return 0;
        }
        double[][] products = lossMatrices.get(2).times(trial.x);
        trial.addFarProduct(products, phased.harmonics.imbalanceWeights());
        double[][] imbalance = overlapFactors
                .computeIfAbsent(trial.x[0].length, this::factorOverlaps)
                .solve(products);
        Hermitian resistance = lossMatrices.get(0);
        return cell.sheetLoss.growth(frequency)
                * (Hermitian.dot(trial.x, resistance.times(trial.x))
                        + Hermitian.dot(imbalance, resistance.times(imbalance)));
    }

    private Hermitian factorOverlaps(int order) {
        var factors = new Hermitian(order);
        factors.add(1, lossMatrices.get(1));
        for (int i = 0; i < order; i++) {
            // The current of a via has no part in the plane.
            factors.re[i][i] += factors.re[i][i] == 0 ? 1 : 0;
        }
        factors.factor(phased.checkpoint);
        return factors;
    }
}
