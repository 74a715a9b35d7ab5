package org.wavewright.solver.cavity.internal.method;

import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.emf.ecore.EClass;
import org.wavewright.core.NoSolutionException;
import org.wavewright.core.product.FieldProvider;
import org.wavewright.core.product.ProductSource;
import org.wavewright.core.product.SampledField;
import org.wavewright.core.store.ContentKey;
import org.wavewright.core.store.Store;
import org.wavewright.core.translation.StructureShapes;
import org.wavewright.model.Structure;
import org.wavewright.model.WavePackage.Literals;
import org.wavewright.model.values.Values;
import org.wavewright.solver.cavity.internal.geometry.Cavity;
import org.wavewright.solver.cavity.internal.resonance.Resonance;
import org.wavewright.solver.cavity.internal.resonance.TlmSettings;
import org.wavewright.solver.cavity.internal.resonance.TlmSolver;
import org.wavewright.solver.cavity.internal.resonance.Wanted;

/** Gives the electric field of a cavity's mode, by TLM. */
public final class TlmFields implements FieldProvider {
    @Override
    public EClass structureType() {
        return Literals.RECTANGULAR_CAVITY;
    }

    @Override
    public String method() {
        return "tlm";
    }

    @Override
    public ProductSource<SampledField.Request, SampledField> prepare(Structure structure, Values values) {
        return new Source(Cavity.of(StructureShapes.of(structure, values).toSolids()));
    }

    private record Source(Cavity cavity) implements ProductSource<SampledField.Request, SampledField> {
        @Override
        public boolean isQuick(SampledField.Request request, double tolerance) {
            return Store.shared().find(key(request, tolerance), Resonance.class).isPresent();
        }

        /** The tolerance is that of the frequency. */
        @Override
        public SampledField solve(SampledField.Request request, double tolerance, IProgressMonitor monitor) {
            if (request.kind() != SampledField.Kind.ELECTRIC) {
                throw new NoSolutionException("TLM records only the electric field");
            } else if (request.frequency().isPresent()) {
                throw new NoSolutionException("a resonance has its own frequency; leave that out");
            }
            TlmSettings settings = TlmSettings.of(Wanted.lowest(request.mode()), tolerance);
            Resonance mode = Store.shared()
                    .get(key(request, tolerance), Resonance.class, monitor, () -> TlmSolver.solve(
                                    cavity, settings, monitor)
                            .resonances()
                            .get(request.mode() - 1));
            return mode.field().sample(mode.frequency(), request.grid());
        }

        /** It leaves out the grid, so that all cuts of a mode share one solution. */
        private ContentKey key(SampledField.Request request, double tolerance) {
            return ContentKey.of(TlmFields.class, cavity, request.mode(), tolerance);
        }
    }
}
