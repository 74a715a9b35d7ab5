package org.wavewright.editing.goal;

import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.emf.ecore.EObject;
import org.wavewright.core.run.Solvers;
import org.wavewright.core.store.ContentKey;
import org.wavewright.core.store.ResolvedInputs;
import org.wavewright.diagram.DimensionLine;
import org.wavewright.diagram.catalog.Presenters;
import org.wavewright.diagram.targets.Target;
import org.wavewright.editing.DesignCopies;
import org.wavewright.editing.DimensionSource;
import org.wavewright.editing.Edit;
import org.wavewright.editing.Edits;
import org.wavewright.model.Analysis;
import org.wavewright.model.Parameter;
import org.wavewright.model.Structure;
import org.wavewright.model.problem.DesignException;
import org.wavewright.model.support.Labels;
import org.wavewright.model.values.Values;

/** One dimension to be solved for one target. It varies the number that a drag of the dimension would change. */
public final class DimensionGoal {
    private static final int DIGITS = 5;

    private final String title;
    private final Analysis analysis;
    private final DimensionSource source;
    private final double size;
    private final ContentKey inputs;
    private final GoalSearch search;

    /**
     * Copies the design, which may be edited afterwards.
     *
     * @param dimension has a binding
     * @throws DesignException if the target is wrong
     */
    public DimensionGoal(Structure drawn, DimensionLine dimension, Target target) {
        DimensionLine.Binding binding = dimension.binding().orElseThrow();
        title = titleOf(dimension, target);
        analysis = target.analysis();
        Solvers.of(analysis);
        source = new DimensionSource(binding.owner(), binding.attribute()).rewritten();
        size = Presenters.draw(drawn, Values.of(Edits.designOf(drawn))).stream()
                .flatMap(drawing -> drawing.dimensions().stream())
                .mapToDouble(line -> Math.abs(line.value()))
                .max()
                .orElse(0);
        inputs = presentInputs();
        var copies = new DesignCopies(analysis);
        Parameter varied = new DimensionSource(copies.counterpart(binding.owner(), EObject.class), binding.attribute())
                .rewritten()
                .asParameter(dimension.symbol());
        search = new GoalSearch(
                new Target(
                        target.label(),
                        copies.counterpart(analysis, Analysis.class),
                        target.quantity(),
                        target.value()),
                varied);
    }

    /** The ready targets of a dimension that has a binding. */
    public static List<Target> targets(Structure drawn, DimensionLine dimension) {
        return Presenters.targets(drawn, dimension.binding().orElseThrow(), Values.of(Edits.designOf(drawn)));
    }

    /** Such as "Solve w for 50 Ω". */
    public static String titleOf(DimensionLine dimension, Target target) {
        return "Solve " + nameOf(dimension) + " for " + target.label();
    }

    /** The symbol of a dimension that has a binding, or else the name of its attribute. */
    public static String nameOf(DimensionLine dimension) {
        return dimension.symbol().isEmpty()
                ? Labels.words(dimension.binding().orElseThrow().attribute())
                : dimension.symbol();
    }

    public String title() {
        return title;
    }

    /** What to tell the user if the search will be long. It may be called where {@link #search} is, and throws as that does. */
    public Optional<String> costNotice() {
        return search.costNotice();
    }

    /**
     * Searches, once and on any thread.
     *
     * @throws DesignException if the design as it stands is wrong, or its result lacks the quantity
     * @throws NoSolutionException if the design as it stands has no solution
     */
    public Finding search(IProgressMonitor monitor) {
        return search.run(size, monitor);
    }

    /**
     * The edit that gives the design what was found.
     *
     * @throws DesignException if what the result depends on has changed since the search began
     */
    public Edit apply(Finding finding) {
        if (analysis.getStructure() == null
                || analysis.getStructure().eResource() == null
                || !inputs.equals(presentInputs())) {
            throw DesignException.of("The design has changed since the search began. Solve again.");
        }
        return source.change(title, finding.value(), DIGITS);
    }

    private ContentKey presentInputs() {
        return ResolvedInputs.of(analysis, Values.of(Edits.designOf(analysis.getStructure())))
                .key(DimensionGoal.class);
    }
}
