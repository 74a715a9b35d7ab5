package org.wavewright.solver.section.internal.adapter;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.eclipse.core.runtime.IProgressMonitor;
import org.wavewright.core.product.GuideModes;
import org.wavewright.model.quantity.Notation;
import org.wavewright.solver.section.internal.guide.FullWaveGuide;
import org.wavewright.solver.section.internal.guide.GuideBranch;
import org.wavewright.solver.section.internal.mesh.Domain;
import org.wavewright.solver.section.internal.modes.ModeField;

/** The first few modes of a guide without signal conductors. */
final class SolvedGuide implements SolvedSection {
    static final String BELOW_CUTOFF = "The guide is below cutoff up to ";

    private final FullWaveGuide guide;
    private final GuideModes modes;

    SolvedGuide(Section section, double[] frequencies, int count, double tolerance, IProgressMonitor monitor) {
        guide = new FullWaveGuide(section.shapes(), frequencies, count, tolerance, monitor);
        var all = new ArrayList<GuideModes.Mode>();
        for (GuideBranch mode : guide.modes()) {
            double lowest = all.isEmpty() ? 0 : mode.cutoff();
            all.add(new GuideModes.Mode(
                    mode.family(),
                    mode.cutoff(),
                    Arrays.stream(frequencies)
                            .filter(frequency -> frequency > lowest && mode.covers(frequency))
                            .mapToObj(mode::at)
                            .toList()));
        }
        List<String> warnings = guide.warnings();
        warnings.addAll(section.sheetWarnings());
        if (frequencies[0] <= all.get(0).cutoff()) {
            String cutoff =
                    Notation.format(all.get(0).cutoff(), "Hz", guide.domain().isOpen() ? 2 : 5);
            warnings.add(
                    guide.domain().isOpen()
                            ? "Below " + cutoff + " no wave is bound closely enough to be solved."
                            : BELOW_CUTOFF + cutoff + "; there it is an evanescent line.");
        }
        if (all.size() < count) {
            warnings.add("The guide binds only " + all.size() + " of the " + count + " modes that were asked for.");
        }
        warnings.addAll(SolvedSection.warningOfNextMode(guide.nextMode(), frequencies[frequencies.length - 1]));
        modes = new GuideModes(
                all, guide.nextMode(), OptionalDouble.empty(), guide.error(), warnings, section.omissions());
    }

    @Override
    public GuideModes modes() {
        return modes;
    }

    GuideBranch first() {
        return guide.modes().get(0);
    }

    @Override
    public Domain domain() {
        return guide.domain();
    }

    @Override
    public Optional<ModeField> field(int mode, double frequency) {
        return Optional.of(guide.modes().get(mode))
                .filter(own -> frequency > own.cutoff())
                .map(own -> own.field(frequency));
    }
}
