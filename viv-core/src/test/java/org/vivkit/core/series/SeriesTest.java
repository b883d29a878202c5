package org.vivkit.core.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vivkit.core.InputException;
import org.vivkit.core.internal.Samples;

class SeriesTest {
    private static final double NAN = Double.NaN;

    @Test
    void sharesNoArrayWithItsUser() {
        double[] values = {1, 2, 3};
        TimeSeries series = TimeSeries.of(values, 2);
        values[0] = 9;
        series.values()[1] = 9;
        assertThat(series.values()).containsExactly(1, 2, 3);
        assertThat(Samples.view(Samples.adopt("sample", values, series))).isSameAs(values);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-300, 1, 5e307})
    void statisticsHoldAtAnyScale(double scale) {
        TimeSeries series = TimeSeries.of(new double[] {3, -1, 3, -1}, 1).map(x -> x * scale);
        assertThat(series.mean() / scale).isCloseTo(1, within(1e-15));
        assertThat(series.rms() / scale).isCloseTo(2, within(1e-15));
        assertThat(series.map(x -> 0.1 * scale).rms()).isZero();
    }

    @Test
    void partsKeepTheirTimes() {
        TimeSeries part = TimeSeries.sample(t -> t, 100, 10).between(0.3, 0.7).between(0.4, 50);
        assertThat(part.values()).containsExactly(0.4, 0.5, 0.6);
        assertThat(part.time(2)).isCloseTo(0.6, within(1e-15));
        assertThatThrownBy(() -> part.between(5, 6)).hasMessageContaining("holds no sample");
        assertThatThrownBy(() -> part.combine(part.withStart(0), Double::sum)).hasMessageContaining("start time");
    }

    @Test
    void refusesWhatIsNoSeries() {
        assertThatThrownBy(() -> TimeSeries.of(new double[0], 1)).hasMessageContaining("number of samples is 0");
        assertThatThrownBy(() -> TimeSeries.of(new double[] {0, NAN}, 1)).hasMessageContaining("index 1 is NaN");
        assertThatThrownBy(() -> TimeSeries.of(new double[1], NAN)).hasMessageContaining("sample rate is NaN");
        assertThatThrownBy(() -> TimeSeries.of(new double[1], 1).map(x -> 1 / x))
                .isInstanceOf(InputException.class);
    }

    @Test
    void gapsAreRefusedSkippedOrFilled() {
        Channel channel = Channel.of("a", new double[] {NAN, 1, NAN, 3, NAN, NAN, 6}, 2);
        assertThat(channel.gaps()).containsExactly(new Span(0, 1), new Span(2, 3), new Span(4, 6));
        assertThatThrownBy(channel::series).hasMessageContaining("channel 'a' lacks 4 of its 7 samples");
        assertThat(channel.stretches()).extracting(TimeSeries::start).containsExactly(0.5, 1.5, 3.0);
        assertThat(channel.withGapsFilled(0.5).stretches().get(0).values()).containsExactly(1, 2, 3);
        assertThat(channel.withGapsFilled(1).missing()).isOne();
    }

    @Test
    void channelsOfARecordingMustMatch() {
        Channel a = Channel.of("a", new double[] {1, 2}, 2);
        assertThat(Recording.of(a).series("a").values()).containsExactly(1, 2);
        assertThatThrownBy(() -> Recording.of(a).channel("b")).hasMessage("there is no channel 'b'; there are a");
        assertThatThrownBy(() -> Recording.of(a, a)).hasMessageContaining("twice");
        assertThatThrownBy(() -> Recording.of(a, Channel.of("b", new double[3], 2)))
                .hasMessageContaining("3 values");
        assertThatThrownBy(() -> Recording.of(a, Channel.of("b", new double[2], 3)))
                .hasMessageContaining("3 Hz");
    }
}
