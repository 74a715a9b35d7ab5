package org.wavewright.launcher;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;
import org.junit.jupiter.api.Test;

class RelaunchTest {
    private static final String FIRST_THREAD = "-XstartOnFirstThread";
    private static final List<String> IDE = List.of("ide", "--workspace", "w");

    @Test
    void theIdeOnMacOsStartsOnTheFirstThread() {
        List<String> command = Relaunch.command("Mac OS X", List.of("-Xmx8g"), IDE);

        assertEquals(List.of(Relaunch.JAVA, FIRST_THREAD, "-Xmx8g"), command.subList(0, 3));
        assertEquals(IDE, command.subList(command.size() - IDE.size(), command.size()));
    }

    /** Java refuses the option on other systems. */
    @Test
    void nothingElseDoes() {
        assertFalse(Relaunch.command("Windows 11", List.of(), IDE).contains(FIRST_THREAD));
        assertFalse(Relaunch.command("Linux", List.of(), IDE).contains(FIRST_THREAD));
        assertFalse(Relaunch.command("Mac OS X", List.of(), List.of("install", "a.jar"))
                .contains(FIRST_THREAD));
    }
}
