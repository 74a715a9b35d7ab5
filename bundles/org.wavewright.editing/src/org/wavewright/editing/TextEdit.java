package org.wavewright.editing;

import java.util.Optional;
import org.eclipse.emf.common.command.AbstractCommand;
import org.wavewright.model.Design;
import org.wavewright.model.io.DesignResource;
import org.wavewright.model.problem.DesignException;

/**
 * Replaces a whole design by what a text says; by nothing, if the text is no design. Undoing it brings back the very
 * objects that were there, so that the earlier steps can be undone too.
 */
public final class TextEdit extends AbstractCommand {
    private final DesignResource resource;
    private String otherText;
    private Optional<Design> otherDesign = Optional.empty();

    public TextEdit(DesignResource resource, String text) {
        super("Typing");
        this.resource = resource;
        otherText = text;
    }

    @Override
    protected boolean prepare() {
        return true;
    }

    @Override
    public void execute() {
        String text = resource.text();
        Optional<Design> design = resource.design();
        try {
            resource.loadText(otherText);
            otherDesign.ifPresent(earlier -> resource.getContents().set(0, earlier));
        } catch (DesignException unreadable) {
            // The resource keeps the text and its problems. A design that was valid in memory comes back regardless.
            otherDesign.ifPresent(resource.getContents()::add);
        }
        otherText = text;
        otherDesign = design;
    }

    @Override
    public void undo() {
        execute();
    }

    @Override
    public void redo() {
        execute();
    }
}
