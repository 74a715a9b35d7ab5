package org.wavewright.solver.planar.internal.network;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.wavewright.network.Network;
import org.wavewright.physics.material.IsotropicDielectric;
import org.wavewright.physics.material.Metal;
import org.wavewright.physics.shape.Bounds;
import org.wavewright.physics.shape.Brick;
import org.wavewright.physics.shape.Direction;
import org.wavewright.physics.shape.GeometricPort;
import org.wavewright.physics.shape.PlanarShapes;
import org.wavewright.physics.shape.PlanarShapes.Patch;
import org.wavewright.physics.shape.Profile;
import org.wavewright.physics.shape.Rectangle;
import org.wavewright.physics.shape.Span;
import org.wavewright.physics.stack.Boundary;
import org.wavewright.physics.stack.Layer;
import org.wavewright.physics.stack.LayerStack;

/** Builds layouts in millimetres, with z along the feeds. */
final class Layouts {
    static final double MM = 1e-3;

    private final List<Layer> layers = new ArrayList<>();
    private final List<Patch> patches = new ArrayList<>();
    private final List<GeometricPort> ports = new ArrayList<>();
    private Boundary top = Boundary.OPEN;
    private Metal metal = Metal.PERFECT;
    private Bounds x = Bounds.NONE;
    private Bounds z = Bounds.NONE;
    private double height;
    private double thickness;

    /** What is added next lies on this layer. */
    Layouts layer(double depth, double permittivity, double lossTangent) {
        layers.add(new Layer("layer", depth * MM, new IsotropicDielectric(permittivity, lossTangent)));
        height += depth * MM;
        return this;
    }

    Layouts covered() {
        top = Boundary.ELECTRIC;
        return this;
    }

    Layouts metal(Metal own) {
        metal = own;
        return this;
    }

    /** Gives the metal that is added next a thickness, in metres. */
    Layouts thick(double own) {
        thickness = own;
        return this;
    }

    Layouts box(double width, double length) {
        x = Bounds.walls(-width / 2 * MM, width / 2 * MM);
        z = Bounds.walls(0, length * MM);
        return this;
    }

    /** Moves the box across. */
    Layouts centredOn(double centre) {
        x = Bounds.walls(x.span().low() + centre * MM, x.span().high() + centre * MM);
        return this;
    }

    Layouts strip(double centre, double width, double from, double to) {
        return patch(Rectangle.of(Span.centred(centre * MM, width * MM), new Span(from * MM, to * MM)), height);
    }

    /** Thin metal, or a via from a lower height in metres. */
    Layouts patch(Profile outline, double from) {
        patches.add(new Patch("metal", outline, new Span(Math.min(from, height), height + thickness), metal));
        return this;
    }

    Layouts port(double centre, double width, double at, boolean ascending, double shift) {
        var edge = new Brick(Span.centred(centre * MM, width * MM), Span.at(height), Span.at(at * MM));
        return port(new GeometricPort.Edge("p" + (ports.size() + 1), edge, Direction.Z, ascending, shift * MM));
    }

    Layouts port(GeometricPort port) {
        ports.add(port);
        return this;
    }

    /** A strip from z = 0 with a port on each end. */
    Layouts line(double centre, double width, double length) {
        return strip(centre, width, 0, length).port(centre, width, 0, true, 0).port(centre, width, length, false, 0);
    }

    PlanarShapes build() {
        return new PlanarShapes(x, z, new LayerStack(layers, top, metal), patches, ports);
    }

    LayoutSweep sweep(double tolerance, double... frequencies) {
        LayoutProblem problem = LayoutProblem.of(build(), frequencies[0], frequencies[frequencies.length - 1]);
        return new LayoutSweep(problem, frequencies, tolerance, new NullProgressMonitor());
    }

    static Network network(LayoutSweep sweep, double... frequencies) {
        return sweep.network(frequencies, new NullProgressMonitor());
    }

    static LayoutSweep.Line feed(LayoutSweep sweep, double frequency) {
        return sweep.feed(0, new double[] {frequency}, new NullProgressMonitor())
                .get(0);
    }

    static double[] zeros(Network network) {
        return minima(network, 0.1);
    }

    /** Where |S21| has minima below a level, by parabolas through |S21|² at equal steps. */
    static double[] minima(Network network, double level) {
        DoubleStream.Builder minima = DoubleStream.builder();
        for (int point = 1; point + 1 < network.size(); point++) {
            double before = Math.pow(network.s(point - 1, 1, 0).abs(), 2);
            double here = Math.pow(network.s(point, 1, 0).abs(), 2);
            double after = Math.pow(network.s(point + 1, 1, 0).abs(), 2);
            if (here < before && here <= after && here < level * level) {
                double step = network.frequency(point + 1) - network.frequency(point);
                minima.add(network.frequency(point) + step * (before - after) / (2 * (before + after - 2 * here)));
            }
        }
        return minima.build().toArray();
    }

    /** The filter of Sheen and others, IEEE Trans. MTT-38 (1990) 849. */
    static Layouts lowPass(double feed) {
        double centre = 20.32 / 2 - 5.65 - 2.413 / 2;
        return new Layouts()
                .layer(0.794, 2.2, 0)
                .strip(0, 20.32, 0, 2.54)
                .strip(-centre, 2.413, -feed, 0)
                .strip(centre, 2.413, 2.54, 2.54 + feed)
                .port(-centre, 2.413, -feed, true, feed)
                .port(centre, 2.413, 2.54 + feed, false, feed);
    }
}
