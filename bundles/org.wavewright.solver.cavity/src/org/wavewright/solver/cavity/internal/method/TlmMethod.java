package org.wavewright.solver.cavity.internal.method;

import org.eclipse.emf.ecore.EClass;
import org.wavewright.core.Computation;
import org.wavewright.core.translation.StructureShapes;
import org.wavewright.model.Analysis;
import org.wavewright.model.RectangularCavity;
import org.wavewright.model.WavePackage.Literals;
import org.wavewright.model.values.Values;
import org.wavewright.physics.shape.SolidShapes;
import org.wavewright.solver.cavity.internal.geometry.Cavity;
import org.wavewright.solver.cavity.internal.input.Request;
import org.wavewright.solver.cavity.internal.output.TlmReport;
import org.wavewright.solver.cavity.internal.resonance.CostForecast;
import org.wavewright.solver.cavity.internal.resonance.TlmSettings;
import org.wavewright.solver.cavity.internal.resonance.TlmSolver;

/** The resonances of any cavity, by the transmission-line matrix method. */
public final class TlmMethod extends CavityMethod {
    @Override
    public EClass structureType() {
        return Literals.RECTANGULAR_CAVITY;
    }

    @Override
    public String method() {
        return "tlm";
    }

    @Override
    public String title() {
        return "3-D transmission-line matrix, condensed node, extrapolated";
    }

    @Override
    public String source() {
        return HOEFER_AND_ROS + "; the node of P. B. Johns, 1987";
    }

    @Override
    public boolean isDefault() {
        return true;
    }

    @Override
    public Computation prepare(Analysis analysis, Values values) {
        var model = values.target(analysis, Literals.ANALYSIS__STRUCTURE, RectangularCavity.class);
        SolidShapes shapes = StructureShapes.of(model, values).toSolids();
        Cavity cavity = Cavity.of(shapes);
        Request request = Request.forTlm(analysis, values);
        TlmSettings settings = request.tlm(request.wanted());
        return slow(
                monitor -> TlmReport.of(shapes, request.wanted(), TlmSolver.solve(cavity, settings, monitor)),
                () -> CostForecast.notice(cavity, settings));
    }
}
