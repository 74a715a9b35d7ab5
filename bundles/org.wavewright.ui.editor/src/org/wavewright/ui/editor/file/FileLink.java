package org.wavewright.ui.editor.file;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import org.eclipse.swt.widgets.Display;
import org.wavewright.model.io.DesignFiles;
import org.wavewright.model.io.DesignResource;
import org.wavewright.model.support.FileReference;
import org.wavewright.ui.editor.state.OpenDesign;
import org.wavewright.ui.workspace.Moves;

/** Keeps an open design and its file in step, and never lets either overwrite the other unasked. */
public final class FileLink {
    private static final int POLL_MILLISECONDS = 700;

    /** How the file differs from what the editor last read or wrote. */
    public enum Disk {
        SAME,
        CHANGED,
        MISSING
    }

    private final Display display = Display.getCurrent();
    private final OpenDesign open;
    private final Runnable onChange;
    private final Runnable poll = this::poll;
    private DesignFile file;
    private byte[] known;

    /** What the file will hold once the workspace has made it follow a move; that is nobody else's change. */
    private byte[] expected;

    private String stamp;
    private Disk disk = Disk.SAME;
    private boolean outOfStep;

    /**
     * Loads the file.
     *
     * @param onChange runs when the file has another name or {@link #disk} has changed
     */
    public FileLink(DesignFile file, OpenDesign open, Runnable onChange) throws IOException {
        this.file = file;
        this.open = open;
        this.onChange = onChange;
        stamp = file.stamp();
        known = file.read();
        expected = known;
        open.load(known);
        display.timerExec(POLL_MILLISECONDS, poll);
    }

    public DesignFile file() {
        return file;
    }

    public Disk disk() {
        return disk;
    }

    public boolean isDirty() {
        return hasEdits() || disk == Disk.MISSING;
    }

    /** Whether the editor holds anything that was never in the file. */
    public boolean hasEdits() {
        return open.stack().isSaveNeeded() || open.isTyping() || outOfStep;
    }

    /** Writes the design to a file, which is the editor's from then on. A text that is no design is written as typed. */
    public void saveTo(DesignFile target) throws IOException {
        open.finishTyping();
        DesignResource resource = open.resource();
        boolean untouched = resource.design().isEmpty() && !open.stack().canUndo();
        byte[] bytes = untouched && !outOfStep ? known : resource.source().encodeXml(resource.text());
        byte[] rebased = target.path().equals(file.path())
                ? bytes
                : DesignFiles.edited(bytes, design -> FileReference.rebase(design, file.path(), target.path()));
        target.write(rebased);
        known = rebased;
        expected = rebased;
        outOfStep = false;
        open.stack().saveIsDone();
        moveTo(target);
        if (rebased != bytes) {
            // This clears the undo history, whose steps would bring back names relative to the old folder.
            open.load(rebased);
        }
    }

    /** Follows renames and moves in the workspace of the files that the design reads, or of its own away from them. */
    void followReferences(Moves moves) {
        Path home = file.path();
        open.finishTyping();
        expected = DesignFiles.edited(expected, design -> moves.follow(design, home));
        // Otherwise the file is rewritten, and then reloaded.
        if (hasEdits() || file.member().isEmpty()) {
            String before = open.resource().text();
            open.attempt(() -> open.design().ifPresent(design -> moves.follow(design, home)));
            if (!open.resource().text().equals(before)) {
                outOfStep = true;
                open.stack().flush();
            }
        }
    }

    /** Follows a file that was renamed or moved. */
    public void moveTo(DesignFile target) {
        file = target;
        open.resource().setURI(target.uri());
        compare();
    }

    /** Reads the file again, dropping any edits. */
    public void reload() {
        outOfStep = false;
        open.finishTyping();
        open.stack().saveIsDone();
        known = new byte[0];
        compare();
    }

    /** Accepts that the next save replaces what someone else has written. */
    public void keepEdits() {
        read().ifPresent(bytes -> known = bytes);
        expected = known;
        outOfStep = true;
        compare();
    }

    /** Looks at the disk, and reloads a changed file if that loses nothing. */
    public void compare() {
        stamp = file.stamp();
        Optional<byte[]> present = read();
        if (hasEdits()) {
            present.filter(bytes -> Arrays.equals(bytes, expected)).ifPresent(bytes -> known = bytes);
        }
        disk = present.map(bytes -> Arrays.equals(bytes, known) ? Disk.SAME : Disk.CHANGED)
                .orElse(Disk.MISSING);
        if (disk == Disk.CHANGED && !hasEdits()) {
            known = present.orElseThrow();
            expected = known;
            disk = Disk.SAME;
            open.load(known);
            file.refresh();
        }
        onChange.run();
    }

    public void close() {
        display.timerExec(-1, poll);
    }

    private Optional<byte[]> read() {
        try {
            return Optional.of(file.read());
        } catch (IOException gone) {
            return Optional.empty();
        }
    }

    /** The workspace reports no change outside it, and those inside only once it is refreshed. */
    private void poll() {
        display.timerExec(POLL_MILLISECONDS, poll);
        if (!file.stamp().equals(stamp)) {
            compare();
        }
    }
}
