package org.vivkit.modal.reconstruction;

import java.util.Arrays;
import java.util.Optional;
import org.vivkit.core.riser.Water;

/** The slips of unit that explain a wrong gain, so that it can be undone exactly. */
enum WrongUnit {
    G(Sensor.Kind.ACCELERATION, 1 / Water.GRAVITY, "g, not m/s²"),
    NOT_G(Sensor.Kind.ACCELERATION, Water.GRAVITY, "m/s², not g"),
    DEGREES(Sensor.Kind.ROTATION_RATE, 180 / Math.PI, "°/s, not rad/s");

    /** A gain is found to within about this factor. */
    private static final double SLACK = 1.3;

    private final Sensor.Kind kind;
    final double gain;
    final String words;

    WrongUnit(Sensor.Kind kind, double gain, String words) {
        this.kind = kind;
        this.gain = gain;
        this.words = words;
    }

    static Optional<WrongUnit> of(Sensor.Kind kind, double gain) {
        return Arrays.stream(values())
                .filter(unit -> unit.kind == kind && Math.abs(Math.log(gain / unit.gain)) < Math.log(SLACK))
                .findFirst();
    }

    /** Returns the gain of the slip that explains one, or else the gain itself. */
    static double exact(Sensor.Kind kind, double gain) {
        return of(kind, gain).map(unit -> unit.gain).orElse(gain);
    }
}
