package org.wavewright.solver.section.internal.modes;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleFunction;
import org.apache.commons.math3.complex.Complex;
import org.wavewright.numerics.PhysicalConstants;
import org.wavewright.numerics.sparse.ComplexVector;
import org.wavewright.physics.material.MaterialModel;
import org.wavewright.physics.material.Permittivity;
import org.wavewright.physics.shape.Rectangle;
import org.wavewright.physics.shape.Span;
import org.wavewright.solver.section.internal.element.Assembly;
import org.wavewright.solver.section.internal.element.Form;
import org.wavewright.solver.section.internal.element.Forms;
import org.wavewright.solver.section.internal.element.Space;
import org.wavewright.solver.section.internal.element.Walls;
import org.wavewright.solver.section.internal.mesh.Domain;

/** A cross-section with perfect metal, in elements of one order. */
public final class Model {
    /** Below this many radians across the mesh, a field is static to all the digits that matter. */
    private static final double STATIC_PHASE = 1e-4;

    /** Between planes, the field of a strip has died away this many times their distance beside it. */
    private static final double FRINGE = 1.5;

    final Domain domain;
    final Assembly assembly;
    final Forms forms;
    final Runnable checkpoint;
    private final Form metric;
    private final boolean absorbing;
    private final DoubleFunction<Complex> detuning;
    private final Walls walls;
    private final List<MaterialModel> materials;

    /** With sides that absorb nothing. */
    public Model(Domain domain, Assembly assembly, Runnable checkpoint) {
        this(domain, assembly, false, frequency -> Complex.ONE, checkpoint);
    }

    private Model(
            Domain domain,
            Assembly assembly,
            boolean absorbing,
            DoubleFunction<Complex> detuning,
            Runnable checkpoint) {
        this.detuning = detuning;
        this.domain = domain;
        this.assembly = assembly;
        this.absorbing = absorbing;
        this.checkpoint = checkpoint;

        Rectangle core = domain.core();
        var near = new Span(core.left() - FRINGE * core.height(), core.right() + FRINGE * core.height());
        var plain = new Forms(assembly.space(), Span.WHOLE_AXIS, near);
        forms = absorbing ? new Forms(assembly.space(), domain.plain(), near) : plain;
        metric = plain.transverse();
        walls = new Walls(assembly.space(), domain.surfaces().size());
        materials = domain.materials();
    }

    /**
     * The same elements, with sides that absorb what leaks there.
     *
     * @param factor of the permittivities far to the sides, by the frequency in hertz
     */
    public Model absorbing(DoubleFunction<Complex> factor) {
        return new Model(domain, assembly, true, factor, checkpoint);
    }

    /** The effective permittivity of the slowest wave far to the sides, at a frequency in hertz; 0 if there is none. */
    public double surfaceWave(double frequency) {
        return SurfaceWaves.slowest(domain.endlessLayers(), frequency)
                * detuning.apply(frequency).getReal();
    }

    public boolean absorbs() {
        return absorbing;
    }

    public Domain domain() {
        return domain;
    }

    public Space space() {
        return assembly.space();
    }

    public Walls walls() {
        return walls;
    }

    /** The equations at a frequency in hertz, which may be zero. */
    public Equations at(double frequency) {
        Rectangle frame = domain.isOpen() ? domain.partition().frame() : domain.core();
        double wavenumber = Math.max(wavenumber(frequency), STATIC_PHASE / Domain.sizeOf(frame));
        return new Equations(this, wavenumber, permittivities(frequency), detuning.apply(frequency));
    }

    /** The same without loss. */
    Equations losslessAt(double frequency) {
        return new Equations(
                this,
                wavenumber(frequency),
                permittivities(frequency).stream()
                        .map(own -> Equations.partOf(own, Complex::getReal))
                        .toList(),
                Complex.ONE);
    }

    /** Of vacuum, in 1/m. */
    public static double wavenumber(double frequency) {
        return 2 * Math.PI * frequency / PhysicalConstants.SPEED_OF_LIGHT;
    }

    /** The real ∫ a·b with each function. */
    ComplexVector weigh(ComplexVector field) {
        return assembly.apply(metric, field);
    }

    /** The same field every time. */
    ComplexVector noise(int seed) {
        var random = new Random(seed);
        var field = new ComplexVector(space().size());
        Arrays.setAll(field.re(), i -> random.nextDouble() - 0.5);
        return field;
    }

    private List<Permittivity> permittivities(double frequency) {
        return materials.stream()
                .map(material -> material.permittivityAt(frequency))
                .toList();
    }
}
