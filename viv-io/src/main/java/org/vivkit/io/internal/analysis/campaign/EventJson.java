package org.vivkit.io.internal.analysis.campaign;

import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.vivkit.core.Warning;
import org.vivkit.core.current.Current;
import org.vivkit.core.current.CurrentProfile;
import org.vivkit.core.response.Profile;
import org.vivkit.core.riser.Riser;
import org.vivkit.io.internal.analysis.SensorFaultOutput;
import org.vivkit.io.internal.json.Json;
import org.vivkit.modal.reconstruction.Plane;
import org.vivkit.studies.campaign.ChannelFinding;
import org.vivkit.studies.campaign.EventMotion;
import org.vivkit.studies.campaign.EventResult;
import org.vivkit.studies.campaign.EventSummary;
import org.vivkit.studies.campaign.EventSummary.Figure;

/** An event's result as JSON, whose keys docs/campaigns.md gives. A run resumes from the key {@code stored} alone. */
final class EventJson {
    private EventJson() {}

    static Json of(EventResult result, Optional<Current> current, Riser riser) {
        var json = new Json().put("format", 1).put("name", result.name()).put("start", Dates.seconds(result.start()));
        EventSummary summary = result.summary();
        // An event may have been skipped for a current that misses the riser.
        current.filter(flow -> summary.get(Figure.CURRENT_MAX_SPEED).isPresent())
                .ifPresent(flow -> json.put("current", describe(flow.along(riser), summary)));
        if (!result.channels().isEmpty()) {
            json.put("channels", describe(result.channels()));
        }
        result.skipped().ifPresent(reason -> json.put("skipped", reason));
        result.motion().ifPresent(motion -> addAnalysis(json, result, motion));
        json.strings(
                        "warnings",
                        result.warnings().stream().map(Warning::message).toList())
                .strings(
                        "warning_codes",
                        result.warnings().stream().map(Warning::code).toList());
        return result.skipped().isPresent()
                ? json
                : json.put("stored", Base64.getEncoder().encodeToString(result.toBytes()));
    }

    private static void addAnalysis(Json json, EventResult result, EventMotion motion) {
        Profile vibration = motion.rmsVibration(Plane.CROSS_FLOW);
        json.put("fingerprint", result.fingerprint())
                .put("duration", motion.duration())
                .strings("channels_used", motion.channelsUsed())
                .objects("sensor_faults", SensorFaultOutput.describe(result.sensorFaults()))
                .put("z", vibration.z())
                .put("cross_flow", describe(motion, Plane.CROSS_FLOW))
                .put("in_line", describe(motion, Plane.IN_LINE))
                .put("participation", motion.participation());
        motion.accelerationSpectrum()
                .ifPresent(spectrum -> json.object("antinode")
                        .put("z", vibration.zOfMax())
                        .put("rms_acceleration", motion.rmsAcceleration())
                        .put("kurtosis", motion.kurtosis())
                        .put("lock_in_share", motion.lockInShare())
                        .put("spectrum_spacing", spectrum.frequencies()[1])
                        .put("spectrum", spectrum.density()));
        result.life().ifPresent(life -> {
            Json damage = json.object("fatigue")
                    .put("damage_per_year", life.damagePerYear())
                    .put("rms_stress", life.rmsStress());
            life.damageInterval()
                    .ifPresent(bounds -> damage.put("lower", bounds.lower()).put("upper", bounds.upper()));
        });
        json.strings("assumptions", result.assumptions());
    }

    private static Json describe(EventMotion motion, Plane plane) {
        return new Json()
                .put("dominant_frequency", motion.dominantFrequency(plane))
                .put("dominant_mode", motion.dominantMode(plane))
                .put("rms_vibration", motion.rmsVibration(plane))
                .put("rms_curvature", motion.rmsCurvature(plane));
    }

    private static Json describe(List<ChannelFinding> found) {
        return new Json()
                .strings("name", found.stream().map(ChannelFinding::name).toList())
                .put("rms", found.stream().mapToDouble(ChannelFinding::rms).toArray())
                .put(
                        "kurtosis",
                        found.stream().mapToDouble(ChannelFinding::kurtosis).toArray())
                .strings(
                        "faults",
                        found.stream()
                                .map(channel -> channel.faults().stream()
                                        .map(Warning::code)
                                        .collect(Collectors.joining(" ")))
                                .toList());
    }

    private static Json describe(CurrentProfile profile, EventSummary summary) {
        double[] z = profile.z();
        return new Json()
                .put("z", z)
                .put("speed", Arrays.stream(z).map(profile::speedAt).toArray())
                .put(
                        "direction",
                        Arrays.stream(z)
                                .map(at -> Math.toDegrees(profile.directionAt(at)))
                                .toArray())
                .put(
                        "principal_direction",
                        Math.toDegrees(summary.get(Figure.CURRENT_DIRECTION).orElseThrow()))
                .put("mean_speed", summary.get(Figure.CURRENT_MEAN_SPEED))
                .put("max_speed", summary.get(Figure.CURRENT_MAX_SPEED))
                .put("shear", summary.get(Figure.CURRENT_SHEAR))
                .put("spread", summary.get(Figure.CURRENT_SPREAD));
    }
}
