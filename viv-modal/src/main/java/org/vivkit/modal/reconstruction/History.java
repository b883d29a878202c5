package org.vivkit.modal.reconstruction;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.vivkit.core.internal.Samples;
import org.vivkit.core.riser.Riser;
import org.vivkit.core.series.TimeSeries;

/**
 * The motion of the whole riser during a whole record.
 *
 * @param riser the riser
 * @param fields one for each segment, in order
 * @param start the time of the first sample, s
 * @param heading where in-line points
 */
record History(Riser riser, List<Field> fields, double start, Heading heading) {

    int samples() {
        return fields.stream().mapToInt(field -> field.grid().samples).sum();
    }

    double rate() {
        return fields.get(0).grid().rate;
    }

    /** Returns the share of the record that a segment covers. */
    double share(Field field) {
        return (double) field.grid().samples / samples();
    }

    /** Returns a series at the record's own times, from its spectrum in each segment. */
    TimeSeries series(Function<Field, double[]> spectrum) {
        double[] values = new double[samples()];
        int at = 0;
        for (Field field : fields) {
            System.arraycopy(field.grid().sampled(spectrum.apply(field)), 0, values, at, field.grid().samples);
            at += field.grid().samples;
        }
        return Samples.adopt("reconstructed sample", values, rate(), start);
    }

    /** Returns the natural frequencies from mode 1, Hz, which must not be changed. */
    double[] frequencies() {
        return Stream.of(shapes(0), shapes(1))
                .map(Shapes::allFrequencies)
                .max(Comparator.comparingInt(all -> all.length))
                .orElseThrow();
    }

    /** Returns the shapes along an axis of the segment that reaches highest. */
    Shapes shapes(int axis) {
        return fields.stream()
                .map(field -> field.shapes().get(axis))
                .max(Comparator.comparingInt(Shapes::highest))
                .orElseThrow();
    }
}
