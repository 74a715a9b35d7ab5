package org.wavewright.solver.section.internal.modes;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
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

    final Domain domain;
    final Assembly assembly;
    final Forms forms;
    final Runnable checkpoint;
    private final Form metric;
    private final boolean absorbing;
    private final Walls walls;
    private final List<MaterialModel> materials;

    /** @param absorbing whether what leaks to the sides is absorbed there */
    public Model(Domain domain, Assembly assembly, boolean absorbing, Runnable checkpoint) {
        this.domain = domain;
        this.assembly = assembly;
        this.absorbing = absorbing;
        this.checkpoint = checkpoint;

        var plain = new Forms(assembly.space(), Span.WHOLE_AXIS);
        forms = absorbing ? new Forms(assembly.space(), domain.plain()) : plain;
        metric = plain.transverse();
        walls = new Walls(assembly.space(), domain.surfaces().size());
        materials = domain.materials();
    }

    /** The same elements, with sides that absorb or not. */
    public Model absorbing(boolean absorbs) {
        return absorbs == absorbing ? this : new Model(domain, assembly, absorbs, checkpoint);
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
        return new Equations(this, wavenumber, permittivities(frequency));
    }

    /** The same without loss. */
    Equations losslessAt(double frequency) {
        return new Equations(
                this,
                wavenumber(frequency),
                permittivities(frequency).stream()
                        .map(own -> Equations.partOf(own, Complex::getReal))
                        .toList());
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
