package org.wavewright.solver.section.internal.adapter;

import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.complex.Complex;
import org.eclipse.core.runtime.IProgressMonitor;
import org.wavewright.core.NoSolutionException;
import org.wavewright.core.product.FieldGrid;
import org.wavewright.core.product.GuideModes;
import org.wavewright.core.product.ProductSource;
import org.wavewright.core.product.SampledField;
import org.wavewright.core.product.SectionFieldProvider;
import org.wavewright.core.result.ErrorEstimate;
import org.wavewright.core.run.Steps;
import org.wavewright.core.translation.LineAnalyses;
import org.wavewright.model.quantity.Notation;
import org.wavewright.numerics.sparse.ComplexVector;
import org.wavewright.physics.shape.SectionShapes;
import org.wavewright.solver.section.internal.modes.ModeField;

/** Gives the field of a travelling mode of any cross-section. */
public final class FullWaveFields implements SectionFieldProvider {
    /** A field errs by about the root of the error of its eigenvalue, away from corners. */
    private static final String BASIS = "the root of the error of the effective permittivity; more at corners";

    @Override
    public String method() {
        return FullWaveMethod.NAME;
    }

    @Override
    public Optional<ProductSource<SampledField.Request, SampledField>> prepare(SectionShapes shapes) {
        return Section.of(shapes).map(Source::new);
    }

    record Source(Section section) implements ProductSource<SampledField.Request, SampledField> {
        @Override
        public boolean isQuick(SampledField.Request request, double tolerance) {
            return section.cost(request.mode(), request.frequency().orElse(0), tolerance)
                    .isQuick();
        }

        @Override
        public SampledField solve(SampledField.Request request, double tolerance, IProgressMonitor monitor) {
            double frequency = request.frequency()
                    .orElseThrow(() -> new NoSolutionException("the field of a guide's mode needs a frequency"));
            SolvedSection solved = SolvedSection.of(
                    section, new double[] {frequency}, request.mode(), LineAnalyses.attainable(tolerance), monitor);
            List<GuideModes.Mode> modes = solved.modes().modes();
            if (request.mode() > modes.size()) {
                throw new NoSolutionException("there is no mode " + request.mode() + ", but only " + modes.size());
            }
            ModeField field = solved.field(request.mode() - 1, frequency)
                    .orElseThrow(() -> new NoSolutionException("mode " + request.mode()
                            + " carries no power below its cutoff of "
                            + Notation.format(modes.get(request.mode() - 1).cutoff(), "Hz", 5)));
            FieldGrid grid = request.grid();
            var samples = new ComplexVector(3 * grid.size());
            for (int point = 0; point < grid.size(); point++) {
                Steps.checkpoint(monitor).run();
                double[] at = grid.point(point);
                Complex phase = field.gamma().multiply(-at[2]).exp();
                List<Complex> components =
                        field.at(request.kind(), at[0], at[1]).orElse(List.of());
                for (int axis = 0; axis < components.size(); axis++) {
                    Complex value = components.get(axis).multiply(phase);
                    samples.re()[3 * point + axis] = value.getReal();
                    samples.im()[3 * point + axis] = value.getImaginary();
                }
            }
            return new SampledField(
                    request.kind(),
                    SampledField.Scale.ONE_WATT,
                    frequency,
                    grid,
                    samples.re(),
                    samples.im(),
                    ErrorEstimate.of(Math.sqrt(solved.modes().error().relative().orElseThrow()), BASIS));
        }
    }
}
