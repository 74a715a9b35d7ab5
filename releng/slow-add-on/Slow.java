package slow;

import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.emf.ecore.EClass;
import org.wavewright.core.Computation;
import org.wavewright.core.Solver;
import org.wavewright.core.result.Column;
import org.wavewright.core.result.ErrorEstimate;
import org.wavewright.core.result.Result;
import org.wavewright.core.result.Table;
import org.wavewright.model.Analysis;
import org.wavewright.model.WavePackage;
import org.wavewright.model.values.Values;

/** A solver that calls itself slow, so that its results are stored, and says when it solves. For releng/check-add-ons. */
public final class Slow implements Solver {
    /** The script changes this to make another build. */
    private static final double ANSWER = 41;

    @Override
    public EClass structureType() {
        return WavePackage.Literals.MEANDER_LINE;
    }

    @Override
    public String method() {
        return "slow";
    }

    @Override
    public String title() {
        return "Slow";
    }

    @Override
    public String source() {
        return "";
    }

    @Override
    public boolean isDefault() {
        return false;
    }

    @Override
    public Computation prepare(Analysis analysis, Values values) {
        return new Computation() {
            @Override
            public Result run(IProgressMonitor monitor) {
                System.err.println("solving");
                Table table = Table.builder("answer", "Answer", Column.number("answer", "Answer", ""))
                        .numbers(ANSWER)
                        .build();
                return Result.builder(ErrorEstimate.of(0, "exact")).table(table).build();
            }

            @Override
            public boolean isQuick() {
                return false;
            }
        };
    }
}
