package org.wavewright.solver.tube.internal.design;

import static org.wavewright.numerics.PhysicalConstants.DECIBELS_PER_NEPER;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeSet;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.wavewright.core.product.BeamSection;
import org.wavewright.model.problem.DesignException;
import org.wavewright.model.quantity.Notation;
import org.wavewright.model.tube.Attenuator;
import org.wavewright.model.tube.Beam;
import org.wavewright.model.tube.RoundBeam;
import org.wavewright.model.tube.Sever;
import org.wavewright.model.tube.TravellingWaveTube;
import org.wavewright.model.tube.TubePackage.Literals;
import org.wavewright.model.values.Values;
import org.wavewright.physics.shape.Span;
import org.wavewright.solver.tube.internal.pierce.ElectronBeam;
import org.wavewright.solver.tube.internal.pierce.PlasmaReduction;
import org.wavewright.solver.tube.internal.pierce.Stretch;
import org.wavewright.solver.tube.internal.pierce.Tube;

/** Reads a tube, and checks what the metamodel cannot. */
public final class TubeInput {
    /** Positions that differ by less than this share of the length are one. */
    private static final double ROUNDING = 1e-9;

    private TubeInput() {}

    public static Beam beam(TravellingWaveTube tube, Values values) {
        return values.target(tube, Literals.TRAVELLING_WAVE_TUBE__BEAM, Beam.class);
    }

    public static BeamSection section(Beam beam, Values values) {
        double x = values.get(beam, Literals.BEAM__X);
        double y = values.get(beam, Literals.BEAM__Y);
        return beam instanceof RoundBeam
                ? BeamSection.disc(x, y, values.get(beam, Literals.ROUND_BEAM__RADIUS))
                : BeamSection.sheet(
                        x,
                        y,
                        values.get(beam, Literals.SHEET_BEAM__WIDTH),
                        values.get(beam, Literals.SHEET_BEAM__THICKNESS));
    }

    /** The radius of the tunnel around a beam, in metres, if it states one. */
    public static OptionalDouble tunnel(Beam beam, Values values) {
        return beam instanceof RoundBeam
                ? values.find(beam, Literals.ROUND_BEAM__TUNNEL_RADIUS)
                : OptionalDouble.empty();
    }

    public static Span span(Sever sever, Values values) {
        double start = values.get(sever, Literals.SEVER__START);
        return new Span(start, start + values.get(sever, Literals.SEVER__LENGTH));
    }

    public static Span span(Attenuator attenuator, Values values) {
        double start = values.get(attenuator, Literals.ATTENUATOR__START);
        return new Span(start, start + values.get(attenuator, Literals.ATTENUATOR__LENGTH));
    }

    /** @param warnings takes what must be said of the input */
    static Tube read(TravellingWaveTube tube, Values values, List<String> warnings) {
        Beam beam = beam(tube, values);
        double length = values.get(tube, Literals.SLOW_WAVE_AMPLIFIER__LENGTH);
        var electrons = new ElectronBeam(
                values.get(beam, Literals.BEAM__VOLTAGE),
                values.get(beam, Literals.BEAM__CURRENT),
                section(beam, values),
                reduction(tube, values, warnings));
        double loss = values.get(tube, Literals.SLOW_WAVE_AMPLIFIER__EXTRA_LOSS);
        return new Tube(electrons, stretches(tube, length, values), loss / DECIBELS_PER_NEPER / length);
    }

    private static PlasmaReduction reduction(TravellingWaveTube tube, Values values, List<String> warnings) {
        Beam beam = beam(tube, values);
        BeamSection section = section(beam, values);
        Optional<BeamPath> path = AmplifierInput.cell(tube, values).map(cell -> new BeamPath(cell, section));
        path.flatMap(BeamPath::obstacle).ifPresent(obstacle -> {
            throw DesignException.at(
                    beam,
                    Literals.BEAM__Y,
                    "the beam, from y = " + Notation.format(section.y() - section.thickness() / 2, "m", 4) + " to "
                            + Notation.format(section.y() + section.thickness() / 2, "m", 4) + ", hits " + obstacle);
        });
        OptionalDouble tunnel = tunnel(beam, values);
        if (tunnel.orElse(Double.POSITIVE_INFINITY) < section.width() / 2) {
            throw DesignException.at(
                    beam,
                    Literals.ROUND_BEAM__RADIUS,
                    "the beam hits its tunnel: its radius is " + Notation.format(section.width() / 2, "m")
                            + ", and the tunnel's " + Notation.format(tunnel.getAsDouble(), "m"));
        }
        OptionalDouble given = values.find(beam, Literals.BEAM__PLASMA_REDUCTION);
        if (given.isPresent()) {
            return new PlasmaReduction.Given(given.getAsDouble());
        } else if (tunnel.isPresent()) {
            return new PlasmaReduction.Tunnel(tunnel.getAsDouble());
        } else if (path.isPresent()) {
            return path.get().planes();
        }
        warnings.add(
                "the circuit states no shapes, so the space charge is that of a beam in free space; give the beam a "
                        + (section.round() ? "tunnelRadius" : "plasmaReduction"));
        return new PlasmaReduction.Planes(PlasmaReduction.Wall.NONE, PlasmaReduction.Wall.NONE);
    }

    /** Attenuators that overlap add up, and a sever cuts through them. */
    private static List<Stretch> stretches(TravellingWaveTube tube, double length, Values values) {
        var cuts = new TreeSet<Double>(List.of(length));
        for (Sever sever : tube.getSevers()) {
            Span span = span(sever, values);
            if (span.high() >= length * (1 - ROUNDING)) {
                throw beyondTheEnd(sever, Literals.SEVER__START, span, length);
            }
            cuts.addAll(List.of(span.low(), span.high()));
        }
        for (Attenuator attenuator : tube.getAttenuators()) {
            Span span = span(attenuator, values);
            if (span.high() > length * (1 + ROUNDING)) {
                throw beyondTheEnd(attenuator, Literals.ATTENUATOR__START, span, length);
            }
            cuts.addAll(List.of(Math.min(length, span.low()), Math.min(length, span.high())));
        }
        List<Span> severs =
                tube.getSevers().stream().map(sever -> span(sever, values)).toList();
        var stretches = new ArrayList<Stretch>();
        double from = 0;
        for (double to : cuts.tailSet(0.0, false)) {
            double middle = (from + to) / 2;
            double attenuation = tube.getAttenuators().stream()
                    .filter(attenuator -> span(attenuator, values).contains(middle))
                    .mapToDouble(attenuator -> values.get(attenuator, Literals.ATTENUATOR__LOSS)
                            / values.get(attenuator, Literals.ATTENUATOR__LENGTH))
                    .sum();
            stretches.add(new Stretch(
                    to - from,
                    attenuation / DECIBELS_PER_NEPER,
                    severs.stream().anyMatch(span -> span.contains(middle))));
            if (severs.contains(Span.at(to))) {
                stretches.add(new Stretch(0, 0, true));
            }
            from = to;
        }
        return stretches;
    }

    private static DesignException beyondTheEnd(EObject part, EAttribute start, Span span, double length) {
        return DesignException.at(
                part,
                start,
                "it reaches to " + Notation.format(span.high(), "m") + " from the gun, but the circuit ends at "
                        + Notation.format(length, "m"));
    }
}
