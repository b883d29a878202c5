package org.vivkit.examples.validation;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.vivkit.core.current.Current;
import org.vivkit.examples.PublishedRisers;
import org.vivkit.hydro.time.Synchronisation;
import org.vivkit.hydro.time.TimeDomain;
import org.vivkit.modal.reconstruction.Reconstruction;
import org.vivkit.modal.reconstruction.Sensor;

class ClosedLoopValidationTest {
    @Test
    void eightGaugesGiveTheDamageAlongADrillingRiser() {
        var loop = new ClosedLoopValidation.Loop(
                TimeDomain.of(Synchronisation.release01()), PublishedRisers.hellandHansen(), Current.linear(0.1, 0.5));
        ClosedLoopValidation.Score spectral = loop.score(Reconstruction.spectral(), Sensor.Kind.STRAIN, 1.2, 0);
        assertThat(spectral.withinTwo())
                .isGreaterThanOrEqualTo(0.9)
                .isGreaterThan(loop.score(Reconstruction.wwa(), Sensor.Kind.STRAIN, 1, 0)
                        .withinTwo());
        assertThat(spectral.withinBounds()).isGreaterThan(0.75);
    }

    @Test
    void theyDoLessWellOnTheDefaultWakesMotionAsTheManualSays() {
        ClosedLoopValidation.Score spectral = new ClosedLoopValidation.Loop(
                        PublishedRisers.hellandHansen(), Current.linear(0.1, 0.5))
                .score(Reconstruction.spectral(), Sensor.Kind.STRAIN, 1, 0);
        assertThat(spectral.withinTwo()).isGreaterThan(0.65);
        assertThat(spectral.withinBounds()).isGreaterThan(0.6);
    }
}
