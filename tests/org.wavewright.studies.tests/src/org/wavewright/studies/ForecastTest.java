package org.wavewright.studies;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ForecastTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            6030 | 0.1 | about 10 minutes for 6000 more points, at the pace so far
            100  | 0.1 | ''
            4    | 20  | about 60 seconds for 3 more points, at the pace so far
            """)
    void onlyALongStudyIsForecastAndOnlyOnce(int points, double secondsEach, String expected) {
        var clock = new AtomicLong();
        var forecast = new Forecast(points, 1, clock::get);
        var said = new StringBuilder();
        for (int i = 0; i < points; i++) {
            clock.addAndGet(Math.round(secondsEach * 1e9));
            forecast.pointDone().ifPresent(said::append);
        }
        assertEquals(expected, said.toString());
    }
}
