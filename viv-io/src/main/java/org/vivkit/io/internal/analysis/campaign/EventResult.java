package org.vivkit.io.internal.analysis.campaign;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.vivkit.core.Warning;
import org.vivkit.core.current.Current;
import org.vivkit.core.response.Profile;
import org.vivkit.io.internal.json.JsonFields;
import org.vivkit.modal.reconstruction.Plane;

/** One event's result, read back from its JSON, whose keys docs/campaigns.md gives. */
public final class EventResult {
    private final JsonFields fields;

    private EventResult(JsonFields fields) {
        this.fields = fields;
    }

    /** Reads a result, which must be whole. */
    public static EventResult parse(byte[] json) throws IOException {
        JsonFields fields = JsonFields.parse(json);
        if (!fields.has("warning_codes") || !(fields.has("skipped") || fields.has("fingerprint"))) {
            throw new IOException("this is not the result of an event");
        }
        return new EventResult(fields);
    }

    /** Returns the name of the event's file or folder. */
    public String name() {
        return fields.text("name");
    }

    /** Returns why it was skipped, if it was. Such an event has no motion and no damage. */
    public Optional<String> skipped() {
        return fields.has("skipped") ? Optional.of(fields.text("skipped")) : Optional.empty();
    }

    /** Returns its current, if it has one. */
    public Optional<Current> current() {
        return part("current")
                .map(current -> Current.of(
                        current.numbers("z"),
                        current.numbers("speed"),
                        Arrays.stream(current.numbers("direction"))
                                .map(Math::toRadians)
                                .toArray()));
    }

    /** Returns the dominant cross-flow frequency, Hz. */
    public double dominantFrequency() {
        return fields.object("cross_flow").number("dominant_frequency");
    }

    /** Returns the dominant cross-flow mode. */
    public int dominantMode() {
        return (int) fields.object("cross_flow").number("dominant_mode");
    }

    /** Returns the RMS displacement in a plane, m, without the straight line that follows the vessel. */
    public Profile rmsVibration(Plane plane) {
        return profile(motion(plane), "rms_vibration");
    }

    /** Returns the RMS curvature in a plane, 1/m. */
    public Profile rmsCurvature(Plane plane) {
        return profile(motion(plane), "rms_curvature");
    }

    /** Returns the damage if the event went on all year, if the case assesses fatigue. */
    public Optional<Profile> damagePerYear() {
        return part("fatigue").map(fatigue -> profile(fatigue, "damage_per_year"));
    }

    /** Returns what to know before trusting it. */
    public List<Warning> warnings() {
        List<String> codes = fields.strings("warning_codes");
        List<String> messages = fields.strings("warnings");
        return IntStream.range(0, codes.size())
                .mapToObj(i -> new Warning(codes.get(i), messages.get(i)))
                .toList();
    }

    JsonFields fields() {
        return fields;
    }

    Optional<JsonFields> part(String key) {
        return fields.has(key) ? Optional.of(fields.object(key)) : Optional.empty();
    }

    Profile profile(JsonFields part, String key) {
        return Profile.of(fields.numbers("z"), part.numbers(key));
    }

    private JsonFields motion(Plane plane) {
        return fields.object(plane == Plane.IN_LINE ? "in_line" : "cross_flow");
    }
}
