package org.vivkit.hydro.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vivkit.core.InputException;
import org.vivkit.core.Progress;
import org.vivkit.core.Warning;
import org.vivkit.core.current.Current;
import org.vivkit.core.response.Motion;
import org.vivkit.core.response.Profile;
import org.vivkit.core.response.Response;
import org.vivkit.core.riser.End;
import org.vivkit.core.riser.Hydrodynamics;
import org.vivkit.core.riser.LiftCurve;
import org.vivkit.core.riser.Riser;
import org.vivkit.core.riser.Section;
import org.vivkit.hydro.coefficients.ParabolicLift;
import org.vivkit.hydro.frequency.FrequencyDomain;

class CalibrationTest {
    private static final Section PIPE = Section.builder()
            .diameter(0.5)
            .mass(450)
            .submergedWeight(1500)
            .bendingStiffness(2e8)
            .build();
    private static final Riser RISER = Riser.builder()
            .section(PIPE, 600)
            .topTension(2e6)
            .dampingRatio(0.003)
            .build();
    private static final FrequencyDomain ZONES = FrequencyDomain.zones().withElements(40);
    private static final FrequencyDomain MODAL = FrequencyDomain.modal().withElements(40);

    /** The conservative curve at half its size, its floor included. */
    private static final LiftCurve HALF_LIFT = new LiftCurve() {
        @Override
        public double coefficient(double amplitudeRatio) {
            return ParabolicLift.CONSERVATIVE.coefficient(2 * amplitudeRatio) / 2;
        }

        @Override
        public double amplitudeAtZero() {
            return 0.55;
        }
    };

    /**
     * The noise is the standard deviation of the RMS's logarithm; the current's is a third and the frequency's a
     * tenth of it.
     */
    private static List<Observation> planted(Riser riser, FrequencyDomain solver, int count, double noise) {
        var random = new Random(1);
        var events = new ArrayList<Observation>();
        for (int i = 0; i < count; i++) {
            double top = 0.2 + 0.5 * random.nextDouble();
            double bottom = top * 0.7 * random.nextDouble();
            Motion truth = solver.solve(riser, Current.linear(bottom, top)).crossFlow();
            double meter = Math.exp(noise / 3 * random.nextGaussian());
            double gain = Math.exp(noise * random.nextGaussian());
            double[] z = {60, 170, 260, 390, 470, 550};
            events.add(Observation.of("e" + i, Current.linear(meter * bottom, meter * top))
                    .withFrequency(truth.dominantFrequency() * Math.exp(noise / 10 * random.nextGaussian()))
                    .withMode(truth.dominantMode())
                    .withRms(
                            z,
                            Arrays.stream(z)
                                    .map(at -> gain
                                            * truth.rmsDisplacement().at(at)
                                            * Math.exp(noise * random.nextGaussian()))
                                    .toArray()));
        }
        return events;
    }

    @ParameterizedTest
    @CsvSource({"zones, 0.27, 1.7e6, 12, 0", "zones, 0.16, 2.4e6, 60, 0.1", "modal, 0.33, 2.2e6, 24, 0.1"})
    void aPlantedStrouhalNumberAndTensionAreRecoveredDespiteAWildEvent(
            String method, double strouhal, double tension, int count, double noise) {
        FrequencyDomain solver = method.equals("zones") ? ZONES : MODAL;
        var events = new ArrayList<>(
                planted(RISER.toBuilder().topTension(tension).build(), solver.withStrouhal(strouhal), count, noise));
        events.set(0, events.get(0).withFrequency(2));

        Fit fit = Calibration.of(RISER, solver)
                .fitting(Parameter.STROUHAL)
                .fitting(Parameter.TENSION)
                .fit(events);

        assertThat(fit.value(Parameter.STROUHAL)).isCloseTo(strouhal, withinPercentage(3));
        assertThat(fit.value(Parameter.TENSION)).isCloseTo(tension, withinPercentage(3));
        assertThat(fit.riser().topTension()).isEqualTo(fit.value(Parameter.TENSION));
        assertThat(fit.leftOut().after().comparisons()).hasSize(count / 3);
        assertThat(fit.leftOut().after().misfit())
                .isLessThan(0.5 * fit.leftOut().before().misfit());
    }

    @Test
    void eachOtherParameterIsRecovered() {
        Riser heavier = Riser.builder()
                .section(
                        PIPE.toBuilder()
                                .hydrodynamics(Hydrodynamics.bare().withAddedMass(1.6))
                                .build(),
                        600)
                .topTension(2e6)
                .dampingRatio(0.003)
                .build();
        assertThat(fitted(Parameter.ADDED_MASS, planted(heavier, MODAL, 6, 0))).isCloseTo(1.6, withinPercentage(1));
        assertThat(fitted(Parameter.BANDWIDTH, planted(RISER, MODAL.withBandwidth(0.6), 6, 0)))
                .isCloseTo(0.6, withinPercentage(1));
        assertThat(fitted(Parameter.LIFT, planted(RISER, MODAL.withExcitation(HALF_LIFT), 6, 0)))
                .isCloseTo(0.5, withinPercentage(1));
    }

    private static double fitted(Parameter parameter, List<Observation> events) {
        return Calibration.of(RISER, MODAL).fitting(parameter).fit(events).value(parameter);
    }

    @Test
    void theZonesBandwidthKeepsItsCentre() {
        assertThat(ZONES.bandwidth()).isCloseTo((8 - 10.0 / 3) / ((8 + 10.0 / 3) / 2), within(1e-12));
        assertThat(ZONES.withBandwidth(0.3)
                        .withBandwidth(ZONES.bandwidth())
                        .solve(RISER, Current.uniform(0.4))
                        .assumptions()
                        .get(0))
                .contains("0.125 to 0.3.");
    }

    @Test
    void eventsLeftOutAndThreadsDoNotMoveTheFit() {
        List<Observation> events = planted(RISER, MODAL.withStrouhal(0.25), 6, 0.1);
        Calibration calibration = Calibration.of(RISER, MODAL).fitting(Parameter.STROUHAL);
        Fit one = calibration.withThreads(1).fit(events.subList(0, 4), events.subList(4, 6), Progress.NONE);
        Fit other = calibration.withThreads(3).fit(events.subList(0, 4), planted(RISER, MODAL, 4, 0), Progress.NONE);

        assertThat(other.value(Parameter.STROUHAL)).isEqualTo(one.value(Parameter.STROUHAL));
        assertThat(other.warnings()).extracting(Warning::code).contains("no-better");
        assertThat(one.warnings())
                .extracting(Warning::code)
                .contains("few-events")
                .doesNotContain("no-better");
    }

    @Test
    void aBoundAFlatMisfitAndBucklingAreTold() {
        List<Observation> events = planted(RISER, MODAL, 6, 0);
        Calibration calibration = Calibration.of(RISER, MODAL);
        assertThat(calibration
                        .fitting(Parameter.TENSION, 1e5, 1.9e6)
                        .fit(events)
                        .warnings())
                .extracting(Warning::code)
                .contains("at-bound", "unsolved-trials");

        List<Observation> modesOnly = DoubleStream.of(0.2, 0.21, 0.22)
                .mapToObj(speed -> Observation.of("e", Current.uniform(speed)).withMode(2))
                .toList();
        assertThat(calibration.fitting(Parameter.LIFT).fit(modesOnly).warnings())
                .extracting(Warning::code)
                .contains("poorly-determined");
    }

    @Test
    void biasAndScatterAreGeometricAndMissesAreCounted() {
        Response response = ZONES.solve(RISER, Current.uniform(0.4));
        Profile rms = response.crossFlow().rmsDisplacement();
        Observation same = Observation.of("e", Current.uniform(0.4), response);
        Agreement agreement = Agreement.of(List.of(
                EventComparison.of(same, response),
                EventComparison.of(same.withRms(rms.map(value -> value / 2)), response),
                EventComparison.of(
                        same.withRms(rms.map(value -> value / 4)).withDamage(rms.z(), rms.values()),
                        response,
                        rms.map(value -> 5 * value)),
                EventComparison.of(same, ZONES.solve(RISER, Current.uniform(0)))));

        assertThat(agreement.comparisons().get(0).misfit()).isZero();
        assertThat(agreement.bias(Quantity.RMS).orElseThrow()).isCloseTo(2, within(1e-9));
        assertThat(agreement.scatter(Quantity.RMS).orElseThrow()).isCloseTo(2, within(1e-9));
        assertThat(agreement.shapeError().orElseThrow()).isCloseTo(0, within(1e-9));
        assertThat(agreement.bias(Quantity.DAMAGE).orElseThrow()).isCloseTo(5, within(1e-9));
        assertThat(agreement.scatter(Quantity.DAMAGE)).isEmpty();
        assertThat(agreement.misses(Quantity.FREQUENCY)).isEqualTo(1);
        assertThat(agreement.modesRight()).hasValue(0.75);
        assertThat(agreement.misfit()).isFinite();
    }

    @Test
    void whatCannotBeFittedIsRefused() {
        Calibration hanging = Calibration.of(
                Riser.builder().section(PIPE, 600).bottom(End.FREE).build(), MODAL);
        assertThatThrownBy(() -> hanging.fitting(Parameter.TENSION)).hasMessageContaining("the bottom is free");
        assertThatThrownBy(() -> hanging.fitting(Parameter.STROUHAL, 0.1, 3)).isInstanceOf(InputException.class);
        assertThatThrownBy(() -> hanging.fitting(Parameter.LIFT).fit(planted(RISER, MODAL, 2, 0)))
                .hasMessageContaining("at least 3");
        List<Observation> events = planted(RISER, MODAL, 3, 0);
        assertThatThrownBy(() -> hanging.fitting(Parameter.LIFT).fit(events, events, Progress.NONE))
                .hasMessageContaining("both fitted to and left out");
    }
}
