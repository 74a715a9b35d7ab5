package org.wavewright.solver.planar.internal.network;

import static org.wavewright.numerics.PhysicalConstants.ETA_0;
import static org.wavewright.numerics.PhysicalConstants.MU_0;
import static org.wavewright.numerics.PhysicalConstants.SPEED_OF_LIGHT;

import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.wavewright.network.Network;
import org.wavewright.numerics.Phasor;
import org.wavewright.physics.material.Metal;
import org.wavewright.physics.shape.Brick;
import org.wavewright.physics.shape.Direction;
import org.wavewright.physics.shape.GeometricPort;
import org.wavewright.physics.shape.Rectangle;
import org.wavewright.physics.shape.Span;

/** Cases with a known answer. Each gives that answer and the solver's. */
final class ClosedForms {
    /** @param share of the expected value within which it is known, and the solver must find it */
    record Case(String name, String unit, double expected, double computed, double share) {}

    private static final double MM = Layouts.MM;

    private ClosedForms() {}

    /** Cohn's exact impedance of a thin strip midway between planes, from the modulus k. */
    private static double cohn(double modulus, double permittivity) {
        return ETA_0 / 4 / Math.sqrt(permittivity) * mean(Math.sqrt(1 - modulus * modulus)) / mean(modulus);
    }

    /** The arithmetic-geometric mean with 1, which is π / 2K of the complementary modulus. */
    private static double mean(double value) {
        double high = 1;
        double low = value;
        for (int step = 0; step < 12; step++) {
            double next = Math.sqrt(high * low);
            high = (high + low) / 2;
            low = next;
        }
        return high;
    }

    private static double tanh(double width, double spacing) {
        return Math.tanh(Math.PI * width / (2 * spacing));
    }

    /** The impedance of a line of a quarter wave, from its reflection against 50 ohms. */
    private static double quarterWave(Complex reflection) {
        return 50
                * Math.sqrt(Complex.ONE
                        .add(reflection)
                        .divide(Complex.ONE.subtract(reflection))
                        .abs());
    }

    private static double quarterWaveAt(double length, double permittivity) {
        return SPEED_OF_LIGHT / (4 * length * MM * Math.sqrt(permittivity));
    }

    static List<Case> stripline(boolean boxed, double tolerance) {
        var layout =
                new Layouts().layer(1, 2.2, 0).line(0, 0.8, 12).layer(1, 2.2, 0).covered();
        double frequency = quarterWaveAt(12, 2.2);
        Network s = Layouts.network((boxed ? layout.box(12, 12) : layout).sweep(tolerance, frequency), frequency);
        String name = "Stripline " + (boxed ? "in a box" : "without sides");
        return List.of(
                new Case(name + ", impedance (Cohn)", "ohm", cohn(tanh(0.8, 2), 2.2), quarterWave(s.s(0, 0, 0)), 1e-3),
                new Case(
                        name + ", phase of a quarter wave",
                        "deg",
                        90,
                        -Math.toDegrees(s.s(0, 1, 0).getArgument()),
                        2e-3));
    }

    /** Two narrow feeds of a coupled pair, whose even and odd halves are each a quarter-wave line. */
    static List<Case> coupledStriplines(boolean boxed, double tolerance) {
        var layout = new Layouts()
                .layer(1, 2.2, 0)
                .line(-0.65, 1, 12)
                .line(0.65, 1, 12)
                .layer(1, 2.2, 0)
                .covered();
        double frequency = quarterWaveAt(12, 2.2);
        Network s = Layouts.network((boxed ? layout.box(14, 12) : layout).sweep(tolerance, frequency), frequency);
        String where = boxed ? " in a box" : "";
        return List.of(
                new Case(
                        "Coupled striplines" + where + ", even impedance (Cohn)",
                        "ohm",
                        cohn(tanh(1, 2) * tanh(1.3, 2), 2.2),
                        quarterWave(s.s(0, 0, 0).add(s.s(0, 2, 0))),
                        2e-3),
                new Case(
                        "Coupled striplines" + where + ", odd impedance (Cohn)",
                        "ohm",
                        cohn(tanh(1, 2) / tanh(1.3, 2), 2.2),
                        quarterWave(s.s(0, 0, 0).subtract(s.s(0, 2, 0))),
                        2e-3));
    }

    /** In the odd mode, each of two strips at a quarter and three quarters of the height is a centred stripline. */
    static Case broadside(double tolerance) {
        var layout = new Layouts()
                .layer(0.5, 3, 0)
                .line(0, 1, 10)
                .layer(1, 3, 0)
                .line(0, 1, 10)
                .layer(0.5, 3, 0);
        double frequency = quarterWaveAt(10, 3);
        Network s = Layouts.network(layout.covered().sweep(tolerance, frequency), frequency);
        return new Case(
                "Strips on two levels, odd impedance (Cohn)",
                "ohm",
                cohn(tanh(1, 1), 3),
                quarterWave(s.s(0, 0, 0).subtract(s.s(0, 2, 0))),
                2e-3);
    }

    /**
     * A square post from floor to cover in a square box is a shorted coaxial line. The post counts as a circle 1.1803 times
     * its side across, and the box as one of 1.0787 times.
     */
    static Case post(double tolerance) {
        Span x = Span.centred(0, 0.5 * MM);
        Span z = Span.centred(3 * MM, 0.5 * MM);
        var layout = new Layouts()
                .layer(0.4, 2, 0)
                .port(new GeometricPort.Lumped("foot", new Brick(x, new Span(0, 0.4 * MM), z), Direction.Y))
                .layer(0.6, 5, 0)
                .patch(Rectangle.of(x, z), 0.4 * MM)
                .covered()
                .box(6, 6);
        Complex s = Layouts.network(layout.sweep(tolerance, 1e8), 1e8).s(0, 0, 0);
        double reactance = Complex.ONE.add(s).divide(Complex.ONE.subtract(s)).getImaginary() * 50;
        return new Case(
                "Via through two layers in a box, inductance",
                "nH",
                1e9 * MU_0 * MM / (2 * Math.PI) * Math.log(1.0787 * 6 / (1.1803 * 0.5)),
                1e9 * reactance / (2 * Math.PI * 1e8),
                5e-3);
    }

    /**
     * Hammerstad and Jensen's formulas, at 0.5 GHz. The added length is from a second method, and not from a publication:
     * Kirschning's fit gives 0.317.
     */
    static List<Case> openEnd(double tolerance) {
        double er = 9.8;
        double u = 1;
        var layout = new Layouts().layer(0.635, er, 0).strip(0, 0.635, 0, 3).port(0, 0.635, 0, true, 3);
        LayoutSweep sweep = layout.sweep(tolerance, 0.5e9);
        LayoutSweep.Line line = Layouts.feed(sweep, 0.5e9);
        Complex s = Layouts.network(sweep, 0.5e9).s(0, 0, 0);
        double susceptance = Complex.ONE.subtract(s).divide(Complex.ONE.add(s)).getImaginary() / 50;
        double beta = 2
                * Math.PI
                * 0.5e9
                / SPEED_OF_LIGHT
                * Math.sqrt(line.permittivity().getReal());

        double a = 1
                + Math.log((Math.pow(u, 4) + Math.pow(u / 52, 2)) / (Math.pow(u, 4) + 0.432)) / 49
                + Math.log1p(Math.pow(u / 18.1, 3)) / 18.7;
        double effective =
                (er + 1) / 2 + (er - 1) / 2 * Math.pow(1 + 10 / u, -a * 0.564 * Math.pow((er - 0.9) / (er + 3), 0.053));
        double impedance = inAir(u) / Math.sqrt(effective);
        return List.of(
                new Case(
                        "Microstrip, impedance (Hammerstad and Jensen)",
                        "ohm",
                        impedance,
                        line.impedance().getReal(),
                        2e-3),
                new Case(
                        "Microstrip, effective permittivity (the same)",
                        "",
                        effective,
                        line.permittivity().getReal(),
                        2e-3),
                new Case(
                        "Open end, added length over height (static, by images)",
                        "",
                        new StaticOpenEnd(u, er, 4, 24).addedLength(),
                        susceptance * line.impedance().getReal() / beta / (0.635 * MM),
                        0.015));
    }

    /** A TEM wave loses π f √εr tan δ / c nepers a metre, whatever the strip. */
    static Case dielectricLoss(double tolerance) {
        var layout = new Layouts()
                .layer(1, 2.2, 0.02)
                .line(0, 1.66, 20)
                .layer(1, 2.2, 0.02)
                .covered();
        Network s = Layouts.network(layout.sweep(tolerance, 5e9), 5e9);
        return new Case(
                "Stripline, dielectric loss",
                "Np/m",
                Math.PI * 5e9 * Math.sqrt(2.2) * 0.02 / SPEED_OF_LIGHT,
                -Math.log(s.s(0, 1, 0).abs()) / (20 * MM),
                0.01);
    }

    /**
     * Cohn's formula for a wide strip by Wheeler's rule, as in Pozar's Microwave Engineering, section 3.7. It holds for metal
     * that is many skin depths thick, and yet thin beside the planes' distance.
     */
    static Case conductorLoss(double tolerance) {
        var copper = new Metal(5.8e7);
        double w = 1.66 * MM;
        double b = 2 * MM;
        double t = 0.035 * MM;
        var layout = new Layouts()
                .metal(copper)
                .layer(1, 2.2, 0)
                .thick(t)
                .line(0, 1.66, 100)
                .layer(1, 2.2, 0)
                .covered();
        Network s = Layouts.network(layout.sweep(tolerance, 5e9), 5e9);
        double shape = 1 + 2 * w / b + Math.log(2 * b / t) / Math.PI;
        double resistance = copper.surfaceImpedance(5e9).getReal();
        return new Case(
                "Stripline, loss in strip and planes (Cohn)",
                "Np/m",
                4 * resistance * 2.2 * cohn(tanh(1.66, 2), 2.2) / (ETA_0 * ETA_0 * b) * shape,
                -Math.log(s.s(0, 1, 0).abs()) / (100 * MM),
                0.04);
    }

    /** Wheeler's rule on Hammerstad and Jensen's impedance of a strip 0.5 mm above its ground, in air. */
    static Case microstripLoss(double width, double tolerance) {
        var copper = new Metal(5.8e7);
        double t = 0.017;
        var layout = new Layouts().metal(copper).layer(0.5, 1, 0).thick(t * MM).line(0, width, 2);
        Phasor index = Phasor.of(Layouts.feed(layout.sweep(tolerance, 5e9), 5e9).permittivity())
                .sqrt();
        double step = 1e-6;
        double rise = inAir(width - 2 * step, 0.5 + 2 * step, t - 2 * step) / inAir(width, 0.5, t) - 1;
        return new Case(
                "Microstrip of w/h = " + Math.round(width / 0.5) + ", loss in strip and ground (Wheeler)",
                "Np/m",
                copper.surfaceImpedance(5e9).getReal() / (2 * ETA_0) * rise / (step * MM),
                -index.im() * 2 * Math.PI * 5e9 / SPEED_OF_LIGHT,
                0.06);
    }

    private static double inAir(double width, double height, double thickness) {
        double u = width / height;
        double t = thickness / height;
        return inAir(u + t / Math.PI * Math.log1p(4 * Math.E / t * Math.pow(Math.tanh(Math.sqrt(6.517 * u)), 2)));
    }

    private static double inAir(double u) {
        double shape = 6 + (2 * Math.PI - 6) * Math.exp(-Math.pow(30.666 / u, 0.7528));
        return ETA_0 / (2 * Math.PI) * Math.log(shape / u + Math.sqrt(1 + 4 / (u * u)));
    }
}
