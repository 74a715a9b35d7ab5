package org.wavewright.ui.results.internal.kept;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiPredicate;
import org.eclipse.emf.common.CommonPlugin;
import org.eclipse.emf.common.util.URI;
import org.wavewright.model.Analysis;
import org.wavewright.model.Element;
import org.wavewright.model.support.Labels;

/** Ties the analyses and studies in one editor to what the workspace remembers of them, through renames and moves. */
public final class EditorState {
    private record Sighting(Element element, String name, String kind) {
        static Sighting of(Element element) {
            String kind = element instanceof Analysis analysis && analysis.getStructure() != null
                    ? analysis.getStructure().eClass().getName() + " "
                            + Objects.requireNonNullElse(analysis.getMethod(), "")
                    : element.eClass().getName();
            return new Sighting(element, Labels.nameOf(element), kind);
        }
    }

    private final DesignStates states;
    private final Runnable changed;
    private Optional<URI> address = Optional.empty();
    private Optional<DesignState> state = Optional.empty();
    private List<Sighting> seen = List.of();
    private Map<Element, Subject> subjects = Map.of();

    /** @param changed is called when a trace is kept or forgotten, also in another editor of the same file */
    public EditorState(DesignStates states, Runnable changed) {
        this.states = states;
        this.changed = changed;
    }

    /** Takes note of the design's address, and of its analyses and studies. It does nothing unless they have changed. */
    public void follow(URI uri, List<Element> elements) {
        List<Sighting> now = elements.stream().map(Sighting::of).toList();
        if (!now.equals(seen)) {
            seen = now;
            state.ifPresent(this::match);
        }
        if (!address.equals(Optional.of(uri))) {
            address = Optional.of(uri);
            URI local = CommonPlugin.resolve(uri);
            if (local.isFile()) {
                turnTo(Path.of(local.toFileString()).toAbsolutePath().normalize());
            }
        }
    }

    public List<KeptTrace> tracesOf(Element element) {
        return subjectOf(element)
                .map(subject -> state.orElseThrow().tracesOf(subject))
                .orElse(List.of());
    }

    public void keep(Element element, KeptTrace trace) {
        subjectOf(element).ifPresent(subject -> state.orElseThrow().keep(subject, trace));
    }

    public void forget(Element element) {
        subjectOf(element).ifPresent(subject -> state.orElseThrow().forget(subject));
    }

    /** The one that was chosen last. */
    public Optional<Element> chosen() {
        return seen.stream()
                .map(Sighting::element)
                .filter(element ->
                        subjectOf(element).filter(subject -> subject.chosen).isPresent())
                .findFirst();
    }

    public void choose(Element element) {
        subjectOf(element).filter(subject -> !subject.chosen).ifPresent(subject -> {
            state.orElseThrow().subjects.forEach(each -> each.chosen = each == subject);
            state.orElseThrow().save();
        });
    }

    public void close() {
        state.ifPresent(left -> {
            left.listeners.remove(changed);
            left.save();
        });
        state = Optional.empty();
        subjects = Map.of();
    }

    private Optional<Subject> subjectOf(Element element) {
        return Optional.ofNullable(subjects.get(element));
    }

    /** After Save As both files have the traces. */
    private void turnTo(Path file) {
        if (state.filter(old -> old.file().equals(file) || !Files.exists(old.file()))
                .isPresent()) {
            states.move(state.get(), file);
            return;
        }
        var traces = new HashMap<Element, List<KeptTrace>>();
        seen.forEach(each -> traces.put(each.element, tracesOf(each.element)));
        close();
        DesignState next = states.of(file);
        state = Optional.of(next);
        match(next);
        traces.forEach((element, kept) -> kept.forEach(trace -> keep(element, trace)));
        next.listeners.add(changed);
    }

    /**
     * An element is known by itself, or else by its name. Failing both, as after a rename in the text, it succeeds one
     * of its kind that has gone at the same time.
     */
    private void match(DesignState design) {
        var free = new ArrayList<>(design.subjects);
        var matched = new HashMap<Element, Subject>();
        List<BiPredicate<Sighting, Subject>> likenesses = List.of(
                (now, old) -> subjects.get(now.element) == old,
                (now, old) -> old.present && old.name.equals(now.name),
                (now, old) -> old.name.equals(now.name),
                (now, old) -> old.present && old.kind.equals(now.kind));
        for (BiPredicate<Sighting, Subject> alike : likenesses) {
            for (Sighting now : seen) {
                free.stream()
                        .filter(old -> !matched.containsKey(now.element) && alike.test(now, old))
                        .findFirst()
                        .ifPresent(old -> {
                            matched.put(now.element, old);
                            free.remove(old);
                        });
            }
        }
        design.subjects.clear();
        for (Sighting now : seen) {
            Subject subject = matched.computeIfAbsent(now.element, unknown -> new Subject());
            subject.name = now.name;
            subject.kind = now.kind;
            subject.present = true;
            design.subjects.add(subject);
        }
        for (Subject gone : free) {
            gone.present = false;
            gone.chosen = false;
            design.subjects.add(gone);
        }
        subjects = matched;
        design.save();
    }
}
