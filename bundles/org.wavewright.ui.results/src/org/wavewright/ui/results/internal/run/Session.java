package org.wavewright.ui.results.internal.run;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.wavewright.editing.Edit;
import org.wavewright.editing.Link;
import org.wavewright.model.Analysis;
import org.wavewright.model.Design;
import org.wavewright.model.Element;
import org.wavewright.model.Parameter;
import org.wavewright.model.Study;
import org.wavewright.model.support.Labels;
import org.wavewright.ui.ModelWatcher;
import org.wavewright.ui.results.internal.kept.DesignStates;
import org.wavewright.ui.results.internal.kept.EditorState;

/** The results of one editor: a runner for each analysis and study, of which the chosen and the lent ones follow the edits. */
public final class Session {
    private final EditingDomain domain;
    private final ModelWatcher watcher;
    private final EditorState state;
    private final Set<Runner> lent = new HashSet<>();
    private Runnable listener = () -> {};
    private Optional<Design> design = Optional.empty();
    private List<Runner> runners = List.of();
    private Optional<Runner> chosen = Optional.empty();

    public Session(EditingDomain domain, DesignStates states) {
        this.domain = domain;
        state = new EditorState(states, () -> listener.run());
        watcher = new ModelWatcher(domain.getResourceSet(), this::update);
    }

    /** Starts solving, and calls the listener whenever there is something new to show. */
    public void start(Runnable changed) {
        listener = () -> {
            changed.run();
            LiveResults.changed();
        };
        LiveResults.open(this);
        update();
    }

    public void close() {
        watcher.stop();
        state.close();
        LiveResults.close(this);
        runners.forEach(Runner::drop);
        runners = List.of();
        chosen = Optional.empty();
        listener = () -> {};
    }

    /** Nothing while the file cannot be read. The runners then keep their last results. */
    public Optional<Design> design() {
        return design;
    }

    public List<Runner> runners() {
        return runners;
    }

    public Optional<Runner> chosen() {
        return chosen;
    }

    public void choose(Runner runner) {
        chosen = Optional.of(runner);
        state.choose(runner.subject());
        update();
    }

    /** Turns to the analysis or study that an object is part of, or to an analysis of the structure that it is part of. */
    public void reveal(EObject object) {
        if (EcoreUtil.getRootContainer(object) instanceof Design holder
                && holder.eResource() != null
                && holder.eResource().getResourceSet() == domain.getResourceSet()) {
            design = Optional.of(holder);
            matchRunners(holder);
            EObject top = Link.topOf(object);
            chosen = Stream.concat(chosen.stream(), runners.stream())
                    .filter(runner -> runner.subject() == top
                            || runner.subject() instanceof Analysis analysis && analysis.getStructure() == top)
                    .findFirst()
                    .or(() -> chosen);
            chosen.map(Runner::subject).ifPresent(state::choose);
            update();
        }
    }

    /** Looks at the design, and at the files that it reads, again. */
    public void update() {
        design = design.filter(known -> known.eResource() != null).or(this::findDesign);
        design.ifPresent(this::matchRunners);
        chosen.ifPresent(Runner::update);
        lent.retainAll(runners);
        lent.forEach(Runner::update);
        listener.run();
    }

    /** What the chosen tuning proposes and the design does not have yet, as expressions by parameter. */
    public Map<Parameter, String> proposal() {
        Map<String, String> byName = chosen.flatMap(Runner::solution)
                .map(solution -> solution.outcome().proposal())
                .orElse(Map.of());
        var changes = new LinkedHashMap<Parameter, String>();
        design.stream().flatMap(known -> known.getParameters().stream()).forEach(parameter -> {
            String proposed = byName.get(Labels.nameOf(parameter));
            if (proposed != null && !proposed.equals(parameter.getValue())) {
                changes.put(parameter, proposed);
            }
        });
        return changes;
    }

    /** Gives the parameters the proposed values, as one undo step, and turns to the analysis that has been tuned. */
    public void applyProposal() {
        Map<Parameter, String> changes = proposal();
        if (!changes.isEmpty()) {
            // The stack runs the edit itself, since a transactional domain allows no change outside of it.
            domain.getCommandStack()
                    .execute(Edit.of("Apply tuning", design.orElseThrow(), () -> changes.forEach(Parameter::setValue)));
            if (chosen.orElseThrow().subject() instanceof Study study && study.getAnalysis() != null) {
                reveal(study.getAnalysis());
            }
        }
    }

    static List<Element> subjectsOf(Design design) {
        return Stream.<Element>concat(design.getAnalyses().stream(), design.getStudies().stream())
                .toList();
    }

    Optional<Runner> lend(Element subject) {
        Optional<Runner> found = runnerOf(subject);
        found.filter(lent::add).ifPresent(Runner::update);
        return found;
    }

    private Optional<Runner> runnerOf(Element subject) {
        return runners.stream().filter(runner -> runner.subject() == subject).findFirst();
    }

    private Optional<Design> findDesign() {
        return domain.getResourceSet().getResources().stream()
                .flatMap(resource -> resource.getContents().stream())
                .filter(Design.class::isInstance)
                .map(Design.class::cast)
                .findFirst();
    }

    private void matchRunners(Design current) {
        var unmatched = new LinkedHashMap<Element, Runner>();
        runners.forEach(runner -> unmatched.put(runner.subject(), runner));
        List<Element> subjects = subjectsOf(current);
        state.follow(current.eResource().getURI(), subjects);
        runners =
                subjects.stream().map(subject -> runnerFor(subject, unmatched)).toList();
        unmatched.values().forEach(Runner::drop);
        for (Runner runner : runners) {
            List<Analysis> others =
                    runner.subject() instanceof Analysis analysis ? analysis.getCompareWith() : List.of();
            runner.compareWith(others.stream()
                    .filter(other -> other != runner.subject())
                    .flatMap(other -> runnerOf(other).stream())
                    .toList());
        }
        chosen = chosen.filter(runners::contains)
                .or(() -> state.chosen().flatMap(this::runnerOf))
                .or(() -> runners.stream().findFirst());
    }

    private Runner runnerFor(Element subject, Map<Element, Runner> unmatched) {
        Element earlier = unmatched.containsKey(subject)
                ? subject
                : unmatched.keySet().stream()
                        .filter(old -> succeeds(subject, old))
                        .findFirst()
                        .orElse(subject);
        Runner runner = Optional.ofNullable(unmatched.remove(earlier))
                .orElseGet(() -> new Runner(subject, state, () -> listener.run()));
        runner.follow(subject);
        return runner;
    }

    private static boolean succeeds(Element subject, Element old) {
        return old.eResource() == null
                && old.eClass() == subject.eClass()
                && Labels.nameOf(old).equals(Labels.nameOf(subject));
    }
}
