package org.wavewright.editing;

import org.eclipse.emf.common.command.BasicCommandStack;
import org.eclipse.emf.common.command.CommandStack;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.eclipse.jdt.annotation.Nullable;
import org.wavewright.model.problem.DesignException;

/** A drag or a slide: edits that each take effect at once, and are undone together. */
public final class Gesture {
    private final EditingDomain domain;
    private @Nullable Edit first;

    public Gesture(EditingDomain domain) {
        this.domain = domain;
    }

    /**
     * Makes the next change.
     *
     * @throws DesignException if it is refused; the earlier ones stand
     */
    public void step(Edit edit) {
        Edit open = first;
        if (open != null && isLatest()) {
            open.absorb(edit);
        } else {
            first = edit.runIn(domain);
        }
    }

    /** Takes back all of it. */
    public void cancel() {
        if (isLatest()) {
            domain.getCommandStack().undo();
        }
        first = null;
    }

    /** A save closes the step too, or the rest of the gesture would count as saved. */
    private boolean isLatest() {
        CommandStack stack = domain.getCommandStack();
        return first != null
                && stack.getUndoCommand() == first
                && !(stack instanceof BasicCommandStack basic && !basic.isSaveNeeded());
    }
}
