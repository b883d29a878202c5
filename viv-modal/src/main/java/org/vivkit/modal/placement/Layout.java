package org.vivkit.modal.placement;

import java.util.List;
import java.util.stream.Collectors;
import org.vivkit.modal.reconstruction.DamageRatios;
import org.vivkit.modal.reconstruction.Sensor;

/** Some of a riser's sensors, and how well they alone gave the damage at all its gauges. Immutable. */
public final class Layout {
    private final List<Sensor> sensors;
    private final DamageRatios ratios;

    Layout(List<Sensor> sensors, DamageRatios ratios) {
        this.sensors = List.copyOf(sensors);
        this.ratios = ratios;
    }

    /** Returns the sensors, in the order in which they were given. */
    public List<Sensor> sensors() {
        return sensors;
    }

    /** Returns the ratios at every gauge, used or not, in every record. Their quantiles make a box plot. */
    public DamageRatios ratios() {
        return ratios;
    }

    @Override
    public String toString() {
        return "Layout[" + sensors.stream().map(Sensor::channel).collect(Collectors.joining(" ")) + "; " + ratios + "]";
    }
}
