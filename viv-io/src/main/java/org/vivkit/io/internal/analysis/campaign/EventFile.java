package org.vivkit.io.internal.analysis.campaign;

import java.io.IOException;
import java.util.Arrays;
import java.util.Base64;
import java.util.Optional;
import org.vivkit.core.current.Current;
import org.vivkit.core.response.Profile;
import org.vivkit.io.internal.json.JsonFields;
import org.vivkit.studies.campaign.EventResult;

/** An event's file of results, read back. It may be of any version; {@link EventJson} writes it. */
public final class EventFile {
    private final JsonFields fields;

    private EventFile(JsonFields fields) {
        this.fields = fields;
    }

    /** Reads a file, which must be whole. */
    public static EventFile parse(byte[] json) throws IOException {
        JsonFields fields = JsonFields.parse(json);
        if (!fields.has("warning_codes") || !(fields.has("skipped") || fields.has("fingerprint"))) {
            throw new IOException("this is not the result of an event");
        }
        return new EventFile(fields);
    }

    /** Returns the result that a run may resume from; none if it is skipped, damaged or of an older form. */
    Optional<EventResult> result() {
        if (!fields.has("stored") || !fields.has("fingerprint")) {
            return Optional.empty();
        }
        try {
            return EventResult.fromBytes(Base64.getDecoder().decode(fields.text("stored")))
                    .filter(result -> result.fingerprint().equals(fields.text("fingerprint")));
        } catch (IllegalArgumentException | ClassCastException damaged) {
            return Optional.empty();
        }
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

    /** Returns the RMS displacement across the flow, m, without the straight line that follows the vessel. */
    public Profile crossFlowRms() {
        return profile(fields.object("cross_flow"), "rms_vibration");
    }

    /** Returns the damage if the event went on all year, if the case assesses fatigue. */
    public Optional<Profile> damagePerYear() {
        return part("fatigue").map(fatigue -> profile(fatigue, "damage_per_year"));
    }

    /** Returns whether it has any warning. */
    public boolean hasWarnings() {
        return !fields.strings("warning_codes").isEmpty();
    }

    private Optional<JsonFields> part(String key) {
        return fields.has(key) ? Optional.of(fields.object(key)) : Optional.empty();
    }

    private Profile profile(JsonFields part, String key) {
        return Profile.of(fields.numbers("z"), part.numbers(key));
    }
}
