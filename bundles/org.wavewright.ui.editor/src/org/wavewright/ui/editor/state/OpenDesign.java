package org.wavewright.ui.editor.state;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.common.command.BasicCommandStack;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.notify.impl.AdapterFactoryImpl;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EContentAdapter;
import org.eclipse.emf.edit.domain.AdapterFactoryEditingDomain;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.widgets.Display;
import org.wavewright.editing.Edit;
import org.wavewright.model.Analysis;
import org.wavewright.model.Design;
import org.wavewright.model.Structure;
import org.wavewright.model.WavePackage.Literals;
import org.wavewright.model.io.DesignResource;
import org.wavewright.model.problem.DesignException;

/** A design while it is being edited. It is used from the UI thread only. */
public final class OpenDesign {
    private final Display display = Display.getCurrent();
    private final BasicCommandStack stack = new BasicCommandStack();
    private final EditingDomain domain = new AdapterFactoryEditingDomain(new AdapterFactoryImpl(), stack);
    private final DesignResource resource;
    private final SharedSelection selection;
    private final Faults faults;
    private final Signal changed = new Signal();
    private final Signal stateChanged = new Signal();
    private Optional<Runnable> pendingTyping = Optional.empty();
    private String refusal = "";
    private boolean stale;
    private boolean closed;

    public OpenDesign(URI uri) {
        resource = new DesignResource(uri);
        selection = new SharedSelection(resource);
        faults = new Faults(resource, display);
        domain.getResourceSet().getResources().add(resource);
        stack.addCommandStackListener(event -> stateChanged.fire());
        selection.addSelectionChangedListener(event -> refuse(""));
        resource.eAdapters().add(new EContentAdapter() {
            @Override
            @NonNullByDefault({})
            public void notifyChanged(Notification notification) {
                super.notifyChanged(notification);
                if (!notification.isTouch()) {
                    noteChange(notification.getFeature() != Literals.ELEMENT__POSITION);
                }
            }
        });
    }

    public EditingDomain domain() {
        return domain;
    }

    public BasicCommandStack stack() {
        return stack;
    }

    public DesignResource resource() {
        return resource;
    }

    /** The design; nothing while its text cannot be read. */
    public Optional<Design> design() {
        return resource.design();
    }

    public List<Structure> structures() {
        return design().<List<Structure>>map(Design::getStructures).orElse(List.of());
    }

    /** The structure to show first: that of the first analysis, whose results are shown first too. */
    public Optional<Structure> mainStructure() {
        return design().flatMap(design -> design.getAnalyses().stream().findFirst())
                .map(Analysis::getStructure)
                .or(() -> structures().stream().findFirst());
    }

    /** The object that a URI fragment names, if it still names one. */
    public Optional<EObject> find(String fragment) {
        try {
            return design().filter(any -> fragment.startsWith("/")).map(any -> resource.getEObject(fragment));
        } catch (RuntimeException stale) {
            return Optional.empty();
        }
    }

    public SharedSelection selection() {
        return selection;
    }

    public Faults faults() {
        return faults;
    }

    /** Fires once after any number of changes of the design, whoever made them. */
    public Signal changed() {
        return changed;
    }

    /** Fires when the undo stack, the need to save or the last refusal has changed. */
    public Signal stateChanged() {
        return stateChanged;
    }

    /** Runs an edit and selects the first thing that it made. Returns false if it was refused. */
    public boolean run(Edit edit) {
        boolean done = attempt(() -> edit.runIn(domain));
        if (done && !edit.created().isEmpty()) {
            selection.select(edit.created().subList(0, 1));
        }
        return done;
    }

    /** Makes a change that may be refused, and brings the pages up to date. Returns false if it was refused. */
    public boolean attempt(Runnable change) {
        finishTyping();
        String reason = "";
        try {
            change.run();
        } catch (DesignException e) {
            reason = e.problems().get(0).message();
        }
        announce();
        refuse(reason);
        return reason.isEmpty();
    }

    /** Tells the user why something was not done; an empty reason ends that. */
    public void refuse(String reason) {
        if (!reason.equals(refusal)) {
            refusal = reason;
            stateChanged.fire();
        }
    }

    /** Why the last edit was not done; empty if it was. */
    public String refusal() {
        return refusal;
    }

    /** Notes that text was typed which {@code commit} will put into the design. */
    public void startTyping(Runnable commit) {
        pendingTyping = Optional.of(commit);
        stateChanged.fire();
    }

    /** Puts any typed text into the design now. */
    public void finishTyping() {
        Optional<Runnable> commit = pendingTyping;
        pendingTyping = Optional.empty();
        if (commit.isPresent()) {
            commit.get().run();
            noteChange(true);
            announce();
            stateChanged.fire();
        }
    }

    public boolean isTyping() {
        return pendingTyping.isPresent();
    }

    /** Replaces the design, its encoding and its history by what a file holds. */
    public void load(byte[] bytes) {
        pendingTyping = Optional.empty();
        resource.getContents().clear();
        resource.unload();
        try {
            resource.load(new ByteArrayInputStream(bytes), null);
        } catch (IOException unreadable) {
            // The resource keeps the text and its problems, which the Source page shows.
        }
        stack.flush();
        noteChange(true);
        announce();
        faults.checkNow();
    }

    public void close() {
        closed = true;
        faults.close();
    }

    private void noteChange(boolean needsCheck) {
        if (!stale) {
            stale = true;
            display.asyncExec(this::announce);
        }
        if (needsCheck) {
            faults.checkSoon();
        }
    }

    private void announce() {
        if (stale && !closed) {
            stale = false;
            selection.followDesign();
            changed.fire();
        }
    }
}
