package org.wavewright.ui.results.internal.kept;

import java.util.ArrayList;
import java.util.List;

/** An analysis or study as it was last seen. Nothing in a design identifies one for good. */
final class Subject {
    /** The form in which it is saved. */
    record Entry(String name, String kind, boolean present, boolean chosen, List<String> traces) {}

    /** The names of the files of its kept traces, the oldest first. */
    final List<String> traces = new ArrayList<>();

    String name = "";

    /** What it solves and how, by which it is known again under another name. */
    String kind = "";

    /** One that was deleted keeps its traces, since an undo or a close without saving brings it back. */
    boolean present = true;

    boolean chosen;

    static Subject of(Entry entry) {
        var subject = new Subject();
        subject.name = entry.name;
        subject.kind = entry.kind;
        subject.present = entry.present;
        subject.chosen = entry.chosen;
        subject.traces.addAll(entry.traces);
        return subject;
    }

    Entry entry() {
        return new Entry(name, kind, present, chosen, List.copyOf(traces));
    }
}
