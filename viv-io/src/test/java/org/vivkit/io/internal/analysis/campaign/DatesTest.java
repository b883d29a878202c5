package org.vivkit.io.internal.analysis.campaign;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DatesTest {
    @ParameterizedTest
    @CsvSource({
        "2007-04-17T1800, 2007-04-17T18:00:00Z",
        "S01_20070417_180030, 2007-04-17T18:00:30Z",
        "run 58 2007.04.17 18h00, 2007-04-17T18:00:00Z",
        "2007-04-17T1800-0058, 2007-04-17T18:00:00Z",
        "2007-04-17 18:00:30.25, 2007-04-17T18:00:30Z",
        "2007-04-17T18:00-05:00, 2007-04-17T23:00:00Z",
        "2007-04-17T18:00:30-0500, 2007-04-17T23:00:30Z",
        "2007-04-17T18:00+0200, 2007-04-17T16:00:00Z"
    })
    void findsATime(String text, String time) {
        assertThat(Dates.text((double) Dates.find(text).orElseThrow())).isEqualTo(time);
    }

    @ParameterizedTest
    @ValueSource(strings = {"event_0058", "2007-04-17", "2007-02-30T1800", "17/04/2007 18:00"})
    void guessesNone(String text) {
        assertThat(Dates.find(text)).isEmpty();
    }
}
