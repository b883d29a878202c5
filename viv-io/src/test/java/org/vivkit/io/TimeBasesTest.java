package org.vivkit.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.stream.Collectors;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vivkit.core.InputException;
import org.vivkit.core.Warning;
import org.vivkit.core.series.Recording;

/** Times that are numbers, in every base. Days from 1970 are those of {@code date -u -d DATE +%s}. */
class TimeBasesTest {
    @TempDir
    Path folder;

    private Loaded<Recording> read(String heading, String times) throws IOException {
        String text = heading + ";x\n" + times.replace(" ", ";1\n") + ";2\n";
        return DataFiles.recording(Files.writeString(folder.resolve("r.csv"), text));
    }

    /** The count from the year 1 is that of NCEP's reanalysis, in which 17067072 hours is the start of 1948. */
    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            timestamp ~ 1700000000000 1700000000100 1700000000200 ~ 0.1 ~ 2023-11-14T22:13:20Z ~ time-base-assumed
            time ~ 1700000000000000 1700000000100000 ~ 0.1 ~ 2023-11-14T22:13:20Z ~ time-base-assumed
            time ~ 1700000000000000000 1700000000100000000 ~ 0.1 ~ 2023-11-14T22:13:20Z ~ time-base-assumed
            time ~ 638355968000000000 638355968001000000 ~ 0.1 ~ 2023-11-14T22:13:20Z ~ time-base-assumed
            time ~ 133444736000000000 133444736001000000 ~ 0.1 ~ 2023-11-14T22:13:20Z ~ time-base-assumed
            epoch_ms ~ 1700000000000 1700000000100 ~ 0.1 ~ 2023-11-14T22:13:20Z ~
            timestamp_ns ~ 1700000000000000000 1700000000100000000 ~ 0.1 ~ 2023-11-14T22:13:20Z ~
            Unix time ~ 1700000000 1700000010 ~ 10 ~ 2023-11-14T22:13:20Z ~
            time ~ 739282 739282.006944444 739282.013888889 ~ 600 ~ 2024-01-31T00:00:00Z ~ day-numbers
            time ~ 45322 45322.0069444444 45322.0138888889 ~ 600 ~ 2024-01-31T00:00:00Z ~ day-numbers
            time ~ 45322 45322.0416666667 45322.0833333333 ~ 3600 ~ 2024-01-31T00:00:00Z ~ day-numbers
            time ~ 45322 45322.000694444444 ~ 60 ~ 2024-01-31T00:00:00Z ~ day-numbers
            time ~ 2460340.5 2460340.520833333333 ~ 1800 ~ 2024-01-31T00:00:00Z ~ day-numbers
            time [days] ~ 739282 739282.25 ~ 21600 ~ 2024-01-31T00:00:00Z ~ day-numbers
            date ~ 45322 45323 ~ 86400 ~ 2024-01-31T00:00:00Z ~ day-numbers
            date;time ~ 45322;0.75 45323;0 ~ 21600 ~ 2024-01-31T18:00:00Z ~ day-numbers
            MJD ~ 60340 60340.25 ~ 21600 ~ 2024-01-31T00:00:00Z ~
            time ~ 202401312350 202402010000 ~ 600 ~ 2024-01-31T23:50:00Z ~ time-base-assumed
            time [yyyymmddHHMMSS] ~ 20240131235959 20240201000000 ~ 1 ~ 2024-01-31T23:59:59Z ~
            time [hours since 1950-01-01] ~ 649392 649393 ~ 3600 ~ 2024-01-31T00:00:00Z ~
            time (days since 1950-01-01T00:00:00Z) ~ 27058 27058.000694444444 ~ 60 ~ 2024-01-31T00:00:00Z ~
            TIME [seconds since 2024-1-31 1:0:0.5 +1:00] ~ 0 0.5 ~ 0.5 ~ 2024-01-31T00:00:00.5Z ~
            time [minutes since 31-Jan-2024 06:00 UTC] ~ 10 20 ~ 600 ~ 2024-01-31T06:10:00Z ~
            time [hours since 1-1-1 00:00:0.0] ~ 17067072 17067078 ~ 21600 ~ 1948-01-01T00:00:00Z ~
            hours since 2024-01-31 ~ 1 2 ~ 3600 ~ 2024-01-31T01:00:00Z ~
            time [ms since start] ~ 0 100 ~ 0.1 ~ 1970-01-01T00:00:00Z ~
            time ~ 45000 45000.1 45000.2 ~ 0.1 ~ 1970-01-01T12:30:00Z ~
            time ~ 45000 45000.25 ~ 0.25 ~ 1970-01-01T12:30:00Z ~ time-base-assumed
            time ~ 0 100 200 ~ 100 ~ 1970-01-01T00:00:00Z ~ time-base-assumed
            time ~ 0 0.00694444 ~ 0.00694444 ~ 1970-01-01T00:00:00Z ~ time-base-assumed
            """)
    void everyBaseGivesItsStepAndItsStart(String heading, String times, double step, Instant start, String code)
            throws IOException {
        Loaded<Recording> read = read(heading, times);
        assertThat(1 / read.value().sampleRate()).isCloseTo(step, withinPercentage(1e-6));
        assertThat(read.value().start()).isCloseTo(start.toEpochMilli() / 1e3, within(1e-4));
        assertThat(read.warnings().stream().map(Warning::code).collect(Collectors.joining()))
                .isEqualTo(code == null ? "" : code);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            time [months since 1950-01-01] ~ 1 2 ~ the unit "months" is unknown
            time [days since 01/02/1950] ~ 1 2 ~ is not one date
            time [days since launch] ~ 1 2 ~ is not one date
            time [s] ~ 1700000000000 1700000000100 ~ over 300 years
            time ~ 50000000000 50000000100 ~ too large for seconds
            """)
    void aBaseThatIsNotUnderstoodIsRefused(String heading, String times, String message) {
        assertThatThrownBy(() -> read(heading, times))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }
}
