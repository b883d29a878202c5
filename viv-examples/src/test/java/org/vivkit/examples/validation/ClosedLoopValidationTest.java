package org.vivkit.examples.validation;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.vivkit.core.current.Current;
import org.vivkit.examples.validation.SensorFaultValidation.Fault;
import org.vivkit.modal.reconstruction.Reconstruction;
import org.vivkit.modal.reconstruction.Sensor;

class ClosedLoopValidationTest {
    @Test
    void eightGaugesGiveTheDamageAlongADrillingRiser() {
        var loop = new ClosedLoopValidation.Loop(MonitoredRiser.hellandHansen(), Current.linear(0.1, 0.5));
        ClosedLoopValidation.Score spectral = loop.score(Reconstruction.spectral(), Sensor.Kind.STRAIN, 1.2, 0);
        // The manual gives 85 %.
        assertThat(spectral.withinTwo())
                .isGreaterThan(0.8)
                .isGreaterThan(loop.score(Reconstruction.wwa(), Sensor.Kind.STRAIN, 1, 0)
                        .withinTwo());
        assertThat(spectral.withinBounds()).isGreaterThan(0.75);
    }

    @Test
    void faultsOnASimulatedTendonAreNamedAndItsBoundsMostlyHoldWithFourLoggers() {
        MonitoredRiser tendon = MonitoredRiser.all().get("Tendon, 900 m").get();
        for (Sensor.Kind kind : SensorFaultValidation.KINDS) {
            assertThat(SensorFaultValidation.trials(tendon, kind, 3, 1, Fault.NONE, Fault.REVERSED, Fault.TURNED))
                    .noneMatch(SensorFaultValidation.Trial::blamed)
                    .allMatch(trial -> trial.near() && trial.named() == (trial.fault() != Fault.NONE));
        }
        // The lowest cell of the manual's table, 79 % over 30 layouts.
        assertThat(FewSensorsValidation.held(tendon, Sensor.Kind.STRAIN, 4, 6)).isGreaterThan(0.7);
    }
}
