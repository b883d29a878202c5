package org.vivkit.examples;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Random;
import org.vivkit.core.riser.Water;
import org.vivkit.core.series.Channel;
import org.vivkit.core.series.Recording;
import org.vivkit.core.series.TimeSeries;
import org.vivkit.hydro.time.History;
import org.vivkit.hydro.time.TimeDomainResponse;
import org.vivkit.modal.reconstruction.Sensor;
import org.vivkit.signal.filter.Resampling;

/** What sensors would have recorded of a simulation, after its start-up. */
public final class VirtualSensors {
    private VirtualSensors() {}

    /**
     * Returns the record of sensors that are not turned, each at one of the simulation's stations.
     *
     * @param rate Hz
     * @param noise white noise, as a share of each channel's RMS
     * @param clockError the most by which a position's clock is ahead, s; the record is shorter by as much
     */
    public static Recording read(
            TimeDomainResponse simulation, List<Sensor> sensors, double rate, double noise, double clockError) {
        var random = new Random(1);
        var offsets = new HashMap<Double, Integer>();
        int spare = (int) (clockError * rate);
        var channels = new ArrayList<Channel>();
        for (Sensor sensor : sensors) {
            TimeSeries whole = Resampling.toRate(reading(simulation, sensor), rate)
                    .between(simulation.startUp(), simulation.duration());
            int first = spare - offsets.computeIfAbsent(sensor.z(), z -> random.nextInt(spare + 1));
            double deviation = noise * whole.rms();
            TimeSeries kept = whole.slice(first, whole.size() - spare + first).withStart(0);
            channels.add(Channel.of(sensor.channel(), kept.map(value -> value + deviation * random.nextGaussian())));
        }
        return Recording.of(channels);
    }

    private static TimeSeries reading(TimeDomainResponse simulation, Sensor sensor) {
        History history = simulation.histories().stream()
                .filter(station -> station.z() == sensor.z())
                .findFirst()
                .orElseThrow();
        double axis = sensor.axis() == Sensor.Axis.X ? 0 : Math.PI / 2;
        History.Trace trace = history.along(axis);
        double radius = simulation.riser().sectionAt(sensor.z()).stressDiameter() / 2;
        return switch (sensor.kind()) {
            case ACCELERATION -> trace.acceleration().combine(trace.slope(), (a, slope) -> a - Water.GRAVITY * slope);
            case ROTATION_RATE -> history.along(axis - Math.PI / 2).slopeRate();
            case STRAIN -> trace.curvature().map(curvature -> radius * curvature);
        };
    }
}
