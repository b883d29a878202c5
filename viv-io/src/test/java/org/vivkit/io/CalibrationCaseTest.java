package org.vivkit.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vivkit.core.InputException;
import org.vivkit.core.Progress;
import org.vivkit.core.current.Current;
import org.vivkit.core.response.Motion;
import org.vivkit.core.response.Response;
import org.vivkit.core.riser.Riser;
import org.vivkit.fatigue.Fatigue;
import org.vivkit.fatigue.PowerLawCurve;
import org.vivkit.hydro.frequency.FrequencyDomain;
import org.vivkit.io.internal.table.DataTable;

class CalibrationCaseTest {
    private static final String RISER = Cases.TAUT
            .replaceAll("(?s)current:.*?fatigue:", "fatigue:")
            .replace("frequency-domain", "calibration\n  method: modal\n  elements: 40");

    @TempDir
    Path folder;

    /** Events of a riser with 4,600 N and a Strouhal number of 0.22. */
    private String events() throws IOException {
        Riser riser = Cases.read(folder, Cases.TAUT).riser().toBuilder()
                .topTension(4600)
                .build();
        var text = new StringBuilder("  events:\n");
        for (int i = 0; i < 9; i++) {
            double speed = 0.3 + 0.05 * i;
            Response truth = FrequencyDomain.modal()
                    .withElements(40)
                    .withStrouhal(0.22)
                    .solve(riser, Current.linear(0.1, speed));
            Motion motion = truth.crossFlow();
            double damage = Fatigue.of(PowerLawCurve.of(3, 11.63))
                    .assess(truth)
                    .damagePerYear()
                    .at(5);
            text.append("""
                        - profile: [{z: 0, speed: 0.1}, {z: 38, speed: %s}]
                          frequency: %s
                          mode: %s
                          rms: [{z: 5, value: %s}, {z: 30, value: %s}]
                          damage_per_year: [{z: 5, value: %s}]
                    """.formatted(
                            speed,
                            motion.dominantFrequency(),
                            motion.dominantMode(),
                            motion.rmsDisplacement().at(5),
                            motion.rmsDisplacement().at(30),
                            2 * damage));
        }
        return text.toString();
    }

    @Test
    void listedEventsGiveBackTheirStrouhalNumberAndTension() throws IOException {
        JsonNode result = Cases.run(
                        folder, RISER + "  fit: [strouhal, {parameter: tension, bounds: [3 kN, 6 kN]}]\n" + events())
                .get("calibration");

        assertThat(result.at("/parameters/strouhal/value").asDouble()).isCloseTo(0.22, withinPercentage(1));
        assertThat(result.at("/parameters/tension/value").asDouble()).isCloseTo(4600, withinPercentage(1));
        assertThat(result.at("/left_out/events").asInt()).isEqualTo(3);
        assertThat(result.at("/left_out/after/damage/bias").asDouble()).isCloseTo(0.5, withinPercentage(10));
        assertThat(Files.readAllLines(folder.resolve("out/comparison.csv"))).hasSize(10);
    }

    @Test
    void aCampaignsResultsAreComparedEventByEvent() throws IOException {
        Path file = SyntheticCampaign.write(folder.resolve("data"), 2, 1);
        Case.read(file).run(folder.resolve("campaign"), Progress.NONE).writeWithoutReport(folder.resolve("campaign"));
        String yaml = Files.readString(file)
                .replaceAll("(?s)\ncurrent:.*?\nfatigue:", "\nfatigue:")
                .replaceAll("(?s)\nanalysis:.*", "\nanalysis: {type: calibration, campaign: campaign, least_rms: 0}");

        assertThat(Cases.run(folder, yaml).at("/calibration/events").asInt()).isEqualTo(2);
        assertThat(DataTable.read(folder.resolve("out/comparison.csv"))
                        .column("measured_frequency")
                        .numbers())
                .containsExactly(DataTable.read(folder.resolve("campaign/events.csv"))
                        .column("dominant_frequency")
                        .numbers());
        assertThatThrownBy(() -> Cases.read(folder, yaml.replace("least_rms: 0", "least_rms: 50")))
                .hasMessageContaining("2 with a cross-flow RMS under 50 m");
        assertThatThrownBy(() -> Cases.read(folder, RISER + "  campaign: campaign\n  least_rms: 0\n"))
                .hasMessageContaining("this case's is 38 m");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '!',
            value = {
                "fit: [lift] ! give either",
                "campaign: absent ! run the campaign first",
                "fit: [strouhl] ! did you mean \"strouhal\"",
                "fit: [lift, lift] ! listed twice",
                "fit: [{parameter: lift, bounds: [2, 1]}] ! upper bound of the lift factor",
                "events: [{profile: [{z: 0, speed: 1}]}] ! nothing is measured"
            })
    void badKeysAreRefused(String keys, String message) {
        assertThatThrownBy(() -> Cases.read(folder, RISER + "  " + keys + "\n"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }
}
