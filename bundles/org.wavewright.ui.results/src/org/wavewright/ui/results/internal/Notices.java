package org.wavewright.ui.results.internal;

import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.core.runtime.ILog;

/** Trouble that belongs to no one result and stops no work. Each notice waits to be read, and is given only once. */
public final class Notices {
    private static final Set<String> GIVEN = ConcurrentHashMap.newKeySet();
    private static final List<String> UNREAD = new CopyOnWriteArrayList<>();

    private Notices() {}

    /** Makes a sentence of the text. Any thread may call this. */
    public static void give(String text) {
        String sentence = Character.toUpperCase(text.charAt(0)) + text.substring(1) + ".";
        if (GIVEN.add(sentence)) {
            UNREAD.add(sentence);
            ILog.of(Notices.class).warn(sentence);
        }
    }

    public static List<String> unread() {
        return List.copyOf(UNREAD);
    }

    public static void dismiss(List<String> read) {
        UNREAD.removeAll(read);
    }
}
