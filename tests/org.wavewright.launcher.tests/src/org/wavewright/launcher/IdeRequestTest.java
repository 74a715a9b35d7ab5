package org.wavewright.launcher;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class IdeRequestTest {
    @Test
    void fileAndWorkspaceAreOptional() {
        assertEquals(Optional.of(new IdeRequest(Optional.empty(), Optional.empty(), false)), parse("ide"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"ide a.wws --workspace w", "ide --workspace w ./a.wws", "ide --workspace=w a.wws"})
    void pathsBecomeAbsolute(String line) {
        Path here = Path.of("").toAbsolutePath();
        var expected = new IdeRequest(Optional.of(here.resolve("a.wws")), Optional.of(here.resolve("w")), false);

        assertEquals(Optional.of(expected), parse(line));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "run ide", "ide --help", "ide a.wws --version", "ide --workspace", "ide a.wws b.wws"})
    void helpAndMistakesAreLeftToTheCommandLine(String line) {
        assertEquals(Optional.empty(), parse(line));
    }

    @Test
    void aRestartDoesWithoutTheStoreOnlyIfTheStartDid() {
        assertEquals(
                List.of("ide", "--workspace", "w", "--no-store"),
                List.of(parse("ide --no-store a.wws").orElseThrow().restartIn("w")));
        assertEquals(
                List.of("ide", "--workspace", "w"),
                List.of(parse("ide a.wws").orElseThrow().restartIn("w")));
    }

    private static Optional<IdeRequest> parse(String line) {
        return IdeRequest.parse(List.of(line.split(" ")));
    }
}
