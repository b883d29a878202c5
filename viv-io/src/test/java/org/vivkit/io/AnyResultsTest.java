package org.vivkit.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vivkit.core.InputException;
import org.vivkit.core.current.Current;
import org.vivkit.core.response.Profile;
import org.vivkit.core.response.Response;
import org.vivkit.core.riser.Material;
import org.vivkit.core.riser.Pipe;
import org.vivkit.core.riser.Riser;
import org.vivkit.core.series.Channel;
import org.vivkit.core.series.Recording;
import org.vivkit.core.series.TimeSeries;
import org.vivkit.fatigue.Fatigue;
import org.vivkit.fatigue.FatigueLife;
import org.vivkit.fatigue.PowerLawCurve;
import org.vivkit.fatigue.Rainflow;
import org.vivkit.hydro.frequency.FrequencyDomain;
import org.vivkit.modal.NaturalModes;
import org.vivkit.signal.envelope.Morlet;
import org.vivkit.signal.spectrum.AmplitudeSpectrum;
import org.vivkit.signal.spectrum.Welch;

class AnyResultsTest {
    private static final TimeSeries SINE = TimeSeries.sample(t -> Math.sin(2 * t), 1000, 20);
    private static final Riser RISER = Riser.builder()
            .section(Pipe.of(0.5334, 0.022, Material.STEEL).withContents(1200).toSection(), 300)
            .topTension(3.0e6)
            .build();

    @TempDir
    Path folder;

    @Test
    void everyKindIsChartedAndTabulated() throws IOException {
        Results.ofAny(
                        "all",
                        Profile.of(new double[] {0, 10}, new double[] {1.5, 2.5}),
                        Channel.of("<script>x", new double[] {1, Double.NaN, 3}, 2),
                        SINE,
                        Welch.standard().psd(SINE),
                        AmplitudeSpectrum.of(SINE),
                        Welch.standard().cross(SINE, SINE),
                        Morlet.between(0.2, 2).scalogram(SINE),
                        Rainflow.HALF_CYCLES.count(SINE),
                        Rainflow.HALF_CYCLES.count(SINE.map(value -> 0)),
                        Recording.of(Channel.of("a", SINE)))
                .write(folder);
        assertThat(Files.readString(folder.resolve("report.html")))
                .contains("Power spectral density", "Amplitude spectrum", "Coherence", "Scalogram 7", "Channel a")
                .contains("Cycles 8, by range")
                .doesNotContain("<script>x");
        assertThat(Files.readAllLines(folder.resolve("chart-1.csv")))
                .hasSize(3)
                .last()
                .asString()
                .endsWith(",2.5");
        assertThat(Files.readAllLines(folder.resolve("chart-2.csv"))).contains("0.5,");
        assertThat(SavedResults.read(folder).number("channels.0.peak_frequency"))
                .isCloseTo(1 / Math.PI, within(0.01));
    }

    @Test
    void anAnalysisGetsItsOwnReportInAnyOrder() {
        Response response = FrequencyDomain.standard().solve(RISER, Current.linear(0.1, 0.6));
        FatigueLife life = Fatigue.of(PowerLawCurve.F2).assess(response);
        assertThat(Results.ofAny("a", life, response))
                .hasToString(Results.of("a", response, life).toString());
        assertThat(Results.ofAny("a", response, life, life).life()).isEmpty();
        var modes = NaturalModes.of(RISER, 3);
        assertThat(Results.ofAny("a", modes)).hasToString(Results.of("a", modes).toString());
        assertThatThrownBy(() -> Results.ofAny("a", response, modes)).hasMessageContaining("a report of its own");
    }

    @Test
    void whatCannotBeShownIsRefused() {
        assertThatThrownBy(() -> Results.ofAny("a", "text"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("the String cannot be shown");
        assertThatThrownBy(() -> Results.ofAny("a")).isInstanceOf(InputException.class);
    }
}
