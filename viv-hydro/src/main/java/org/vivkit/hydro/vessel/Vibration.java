package org.vivkit.hydro.vessel;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vivkit.core.Progress;
import org.vivkit.core.Warning;
import org.vivkit.core.response.Flexure;
import org.vivkit.core.response.Harmonic;
import org.vivkit.core.response.Harmonics;
import org.vivkit.core.response.Motion;
import org.vivkit.core.response.Profile;
import org.vivkit.core.response.Sharing;
import org.vivkit.hydro.frequency.FrequencyDomainResponse;
import org.vivkit.hydro.frequency.ZonesMethod;

/** The cross-flow answer to an equivalent current, with what the {@code zones} method had to say of it. */
record Vibration(
        Motion motion, Harmonics harmonics, List<Flexure> flexures, List<Warning> warnings, List<String> assumptions) {
    /** These are about a steady current's speed, drag and wake, or its choice of mode, which here N makes. */
    private static final Set<String> STEADY_ONLY =
            Set.of("large-deflection", "in-line-viv", "weak-response", "cannot-tell", "implausible-current");

    static Vibration of(FrequencyDomainResponse response) {
        return new Vibration(
                Profiles.map(response.crossFlow(), mean -> mean.map(value -> 0), UnaryOperator.identity()),
                response.harmonics(),
                response.flexures(),
                response.warnings().stream()
                        .filter(warning -> !STEADY_ONLY.contains(warning.code()))
                        .toList(),
                response.assumptions().stream()
                        .filter(sentence -> !sentence.startsWith("The mean deflection"))
                        .toList());
    }

    /**
     * Returns the mean over the snapshots: Joseph (2017), equation 3.4. Frequencies take turns within a snapshot as the
     * snapshots do, so that the damage of the whole is exactly the mean of theirs.
     */
    static Vibration ofSnapshots(ForcedMotion forced, Tuning tuning, Progress progress) {
        ZonesMethod zones = tuning.zones().withSharing(Sharing.TIME);
        var parts = new ArrayList<Vibration>();
        for (Profile speed : forced.snapshots()) {
            parts.add(of(zones.solve(forced.riser(), Tuning.current(speed, forced.direction()))));
            progress.report(parts.size() / (forced.snapshots().size() + 1.0));
        }
        Vibration finest = Collections.max(parts, Comparator.comparingInt(part -> part.z().length));
        double[] z = finest.z();
        List<Harmonic> tones = parts.stream()
                .flatMap(part -> part.harmonics.components().stream())
                .map(tone -> new Harmonic(
                        tone.frequency(),
                        tone.share() / parts.size(),
                        Profiles.at(z, tone.amplitude()),
                        Profiles.at(z, tone.phase()),
                        Profiles.at(z, tone.curvatureAmplitude())))
                .toList();
        Motion dominant = dominant(parts);
        var motion = new Motion(
                finest.motion.meanDisplacement(),
                over(z, parts, Motion::rmsDisplacement, DoubleStream::average),
                over(z, parts, Motion::maxDisplacement, DoubleStream::max),
                over(z, parts, Motion::rmsCurvature, DoubleStream::average),
                over(z, parts, Motion::rmsCurvatureFundamental, DoubleStream::average),
                dominant.dominantFrequency(),
                dominant.dominantMode());
        // The fastest snapshot, on the finest mesh, is the first to have its say on each matter.
        var warnings = new LinkedHashMap<String, Warning>();
        Stream.concat(Stream.of(finest), parts.stream())
                .flatMap(part -> part.warnings.stream())
                .forEach(warning -> warnings.putIfAbsent(warning.code(), warning));
        return new Vibration(
                motion,
                new Harmonics(Sharing.TIME, tones),
                parts.stream()
                        .flatMap(part -> Profiles.map(part.flexures, each -> Profiles.at(z, each)).stream())
                        .toList(),
                List.copyOf(warnings.values()),
                finest.assumptions);
    }

    /** Returns the motion of a snapshot whose dominant mode holds the most variance over all that share it. */
    private static Motion dominant(List<Vibration> parts) {
        Map<Integer, Double> variance = parts.stream()
                .map(Vibration::motion)
                .collect(Collectors.toMap(
                        Motion::dominantMode,
                        motion -> Math.pow(motion.rmsDisplacement().rms(), 2),
                        Double::sum));
        return Collections.max(
                        parts,
                        Comparator.comparingDouble(part -> variance.getOrDefault(part.motion.dominantMode(), 0.0)))
                .motion;
    }

    private static Profile over(
            double[] z,
            List<Vibration> parts,
            Function<Motion, Profile> quantity,
            Function<DoubleStream, OptionalDouble> summary) {
        List<double[]> values = parts.stream()
                .map(part -> Profiles.at(z, quantity.apply(part.motion)).values())
                .toList();
        return Profile.of(
                z,
                IntStream.range(0, z.length)
                        .mapToDouble(i -> summary.apply(values.stream().mapToDouble(part -> part[i]))
                                .orElseThrow())
                        .toArray());
    }

    private double[] z() {
        return motion.rmsDisplacement().z();
    }

    /** Returns the vibration with every amplitude multiplied by a factor. */
    Vibration times(double factor) {
        UnaryOperator<Profile> scale = profile -> profile.map(value -> factor * value);
        List<Harmonic> tones = harmonics.components().stream()
                .map(tone -> new Harmonic(
                        tone.frequency(),
                        tone.share(),
                        scale.apply(tone.amplitude()),
                        tone.phase(),
                        scale.apply(tone.curvatureAmplitude())))
                .toList();
        return new Vibration(
                Profiles.map(motion, scale, scale),
                new Harmonics(harmonics.sharing(), tones),
                Profiles.map(flexures, scale),
                warnings,
                assumptions);
    }
}
