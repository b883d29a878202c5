package org.vivkit.modal.reconstruction;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The channels of a record, gathered into stations: those of one kind at one z, which are mounted together. The
 * stations are the first places; any other place that a check asks about follows them. For one thread.
 */
final class Stations {
    /** A position in m, and the kind of sensor there. */
    record Place(double z, Sensor.Kind kind) {}

    final List<Sensor> sensors;
    private final List<Place> places = new ArrayList<>();
    private final Map<Place, Integer> indices = new HashMap<>();
    private final int[][] channels;
    private final boolean[] spanning;

    Stations(List<Sensor> sensors) {
        this.sensors = sensors;
        sensors.stream()
                .sorted(Comparator.comparingDouble(Sensor::z).thenComparing(Sensor::kind))
                .forEach(sensor -> index(sensor.z(), sensor.kind()));
        channels = places.stream()
                .map(place -> IntStream.range(0, sensors.size())
                        .filter(i -> place.equals(
                                new Place(sensors.get(i).z(), sensors.get(i).kind())))
                        .toArray())
                .toArray(int[][]::new);
        spanning = new boolean[channels.length];
        for (int s = 0; s < channels.length; s++) {
            double first = sensors.get(channels[s][0]).direction();
            spanning[s] = sensors(s).stream().anyMatch(sensor -> Math.abs(Math.sin(sensor.direction() - first)) > 0.5);
        }
    }

    /** Returns the number of stations. They rise along the riser. */
    int count() {
        return channels.length;
    }

    /** Returns the number of different z among the stations. */
    long positions() {
        return sensors.stream().map(Sensor::z).distinct().count();
    }

    int index(double z, Sensor.Kind kind) {
        return indices.computeIfAbsent(new Place(z, kind), place -> {
            places.add(place);
            return places.size() - 1;
        });
    }

    Place place(int index) {
        return places.get(index);
    }

    /** Returns the indices of a station's channels, which must not be changed. */
    int[] channels(int station) {
        return channels[station];
    }

    List<Sensor> sensors(int station) {
        return IntStream.of(channels[station]).mapToObj(sensors::get).toList();
    }

    /** Tells whether a station's channels see both planes. */
    boolean spans(int station) {
        return spanning[station];
    }

    /** Returns every channel mounted as was said. */
    Mount[] asGiven() {
        return sensors.stream()
                .map(sensor -> Mount.at(index(sensor.z(), sensor.kind()), 0))
                .toArray(Mount[]::new);
    }
}
