package org.vivkit.io.internal.analysis.campaign;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.vivkit.core.InputException;
import org.vivkit.core.Warning;
import org.vivkit.core.current.Current;
import org.vivkit.core.current.CurrentProfile;
import org.vivkit.core.current.CurrentStatistics;
import org.vivkit.core.internal.Check;
import org.vivkit.core.response.Motion;
import org.vivkit.core.response.Profile;
import org.vivkit.core.series.Recording;
import org.vivkit.fatigue.Fatigue;
import org.vivkit.io.internal.cases.CaseInput;
import org.vivkit.io.internal.cases.ChannelKeys;
import org.vivkit.io.internal.cases.ReconstructionKeys;
import org.vivkit.io.internal.json.Json;
import org.vivkit.io.internal.text.Dimension;
import org.vivkit.io.internal.text.TextFile;
import org.vivkit.io.internal.yaml.Node;
import org.vivkit.modal.internal.monitoring.Decimation;
import org.vivkit.modal.internal.monitoring.Screening;
import org.vivkit.modal.internal.monitoring.Signature;
import org.vivkit.modal.reconstruction.Estimator;
import org.vivkit.modal.reconstruction.Plane;
import org.vivkit.modal.reconstruction.ReconstructedResponse;
import org.vivkit.modal.reconstruction.Reconstruction;
import org.vivkit.modal.reconstruction.Sensor;

/** From a case and one event to that event's result. It writes nothing, and may run on any thread of any process. */
final class EventAnalysis {

    /** The stored spectrum ends where this share of the power lies above. */
    private static final double NEGLIGIBLE = 0.002;

    private final String setup;
    private final ChannelKeys channels;
    private final Estimator estimator;
    private final Optional<Fatigue> fatigue;
    private final EventCurrents currents;
    private final int fewestChannels;
    private final boolean keepPoor;

    private final boolean thinned;

    /** The upper end of the band, Hz, if the case sets it. */
    private final Optional<Double> highest;

    EventAnalysis(CaseInput input, EventCurrents currents) {
        Node node = input.analysis();
        this.currents = currents;
        channels = new ChannelKeys(input);
        Reconstruction method = ReconstructionKeys.method(input).withStations(input.stations());
        estimator = node.get("channels").check(() -> method.prepare(input.riser(), channels.sensors()));
        // The spectral method finds the noise above the band, and segments are cut at the record's own samples.
        highest = node.find("band").map(band -> band.range(Dimension.FREQUENCY)[1]);
        thinned = !method.name().equals("spectral") && !node.has("segments");
        fatigue = input.fatigue();
        setup = digest(Build.CHECKSUM + "\n" + namedFiles(input) + input.root().content());
        int all = channels.sensors().size();
        fewestChannels = node.with(
                (all + 1) / 2,
                "least_channels",
                (half, value) -> Check.count("least number of channels", value.integer(), 1, all));
        keepPoor = node.find("keep_poor_channels").map(Node::flag).orElse(false);
    }

    /** Such as a stack-up or modes. The current meter's file may grow, for each event answers for its own profile. */
    private static String namedFiles(CaseInput input) {
        Optional<Path> meter = input.root().find("current").map(current -> input.path(current.get("file")));
        var text = new StringBuilder();
        for (Path file : input.paths()) {
            if (Files.isRegularFile(file) && meter.filter(file::equals).isEmpty()) {
                try {
                    text.append(Event.contents(List.of(file)));
                } catch (IOException e) {
                    throw new InputException("file", file + ": the file cannot be read: " + e.getMessage());
                }
            }
        }
        return text.toString();
    }

    List<Sensor> sensors() {
        return channels.sensors();
    }

    List<String> assumptions() {
        return List.of(
                "Spikes are bridged. A channel that is clipped, or repeats over 15 % of its samples, is "
                        + (keepPoor ? "kept." : "left out."),
                "An event is skipped if fewer than " + fewestChannels + " of its "
                        + sensors().size() + " channels can be used.",
                "Kurtosis and lock-in are those of the reconstructed cross-flow displacement, without"
                        + " mode 0, where it is greatest. Without a current, cross-flow is whichever of x and y"
                        + " vibrates more.");
    }

    /**
     * Returns what changes with anything that an event's result depends on: vivkit, the case, its files, its time
     * and its current.
     */
    String fingerprint(Event event) throws IOException {
        return digest(setup + "\n" + event.name() + "\n" + event.start() + "\n"
                + currents.of(event).map(this::describe).orElseGet(Json::new) + "\n" + Event.contents(event.files()));
    }

    /** Returns the event's result as JSON. Whatever is wrong with the event is in it, and is not thrown. */
    byte[] analyse(Event event) {
        var warnings = new ArrayList<Warning>();
        var json = new Json().put("format", 1).put("name", event.name()).put("start", event.start());
        try {
            // Before the files are read, so that one which changes meanwhile is analysed again by the next run.
            String fingerprint = fingerprint(event);
            Json results = results(event, json, warnings);
            json.put("fingerprint", fingerprint).putAll(results);
        } catch (IOException | RuntimeException | OutOfMemoryError e) {
            Check.notInterrupted();
            json.put("skipped", event.local(reason(e)));
        }
        return json.strings(
                        "warnings",
                        warnings.stream()
                                .map(warning -> event.local(warning.message()))
                                .toList())
                .strings("warning_codes", warnings.stream().map(Warning::code).toList())
                .toString()
                .concat("\n")
                .getBytes(StandardCharsets.UTF_8);
    }

    private static String reason(Throwable error) {
        if (error instanceof OutOfMemoryError) {
            return "it does not fit in memory; give Java a larger heap and run the case again";
        }
        return error instanceof InputException ? String.valueOf(error.getMessage()) : "the analysis failed: " + error;
    }

    /** Adds what is known even of a skipped event to its JSON, and returns the rest. */
    private Json results(Event event, Json known, List<Warning> warnings) throws IOException {
        Optional<Current> current = currents.of(event);
        current.ifPresent(flow -> known.put("current", describe(flow)));
        Screening screening = Screening.of(EventReader.read(channels, event, warnings), keepPoor);
        known.put("channels", describe(screening));
        screening.channels().forEach(channel -> warnings.addAll(channel.faults()));
        requireEnough(screening.usable().size(), screening, warnings);
        Recording whole = Recording.of(screening.usable());
        highest.flatMap(screening::narrowBand).ifPresent(warnings::add);
        Recording recording = highest.filter(top -> thinned)
                .map(top -> Decimation.toBand(whole, top))
                .orElse(whole);
        ReconstructedResponse response = current.map(flow -> estimator.reconstruct(recording, flow))
                .orElseGet(() -> estimator.reconstruct(recording));
        // The screening has said why a channel that was read is not in the recording.
        response.warnings().stream()
                .filter(warning -> !warning.code().equals("missing-channel"))
                .forEach(warnings::add);
        requireEnough(response.sensors().size(), screening, warnings);
        var json = new Json()
                .put("duration", whole.duration())
                .strings(
                        "channels_used",
                        response.sensors().stream().map(Sensor::channel).toList())
                .put("z", response.z());
        addVibration(json, response, current.isPresent());
        var assumptions = new ArrayList<>(response.assumptions());
        fatigue.map(assessment -> assessment.assess(response)).ifPresent(life -> {
            Json damage = json.object("fatigue")
                    .put("damage_per_year", life.damagePerYear())
                    .put("rms_stress", life.rmsStress());
            life.damageInterval()
                    .ifPresent(bounds -> damage.put("lower", bounds.lower()).put("upper", bounds.upper()));
            life.warnings().stream()
                    .filter(warning -> !warnings.contains(warning))
                    .forEach(warnings::add);
            assumptions.addAll(life.assumptions());
        });
        return json.strings("assumptions", assumptions);
    }

    private void requireEnough(int usable, Screening screening, List<Warning> warnings) {
        if (usable < fewestChannels) {
            Set<String> read =
                    screening.channels().stream().map(Screening.Finding::name).collect(Collectors.toSet());
            String absent = sensors().stream()
                    .map(Sensor::channel)
                    .filter(name -> !read.contains(name))
                    .findFirst()
                    .map(name -> "; " + (sensors().size() - read.size()) + " could not be read, the first being "
                            + TextFile.quote(name))
                    .orElse("");
            String faults = warnings.stream().map(Warning::code).distinct().collect(Collectors.joining(", "));
            throw new InputException(
                    "channels",
                    usable + " of the " + sensors().size() + " channels can be used, and least_channels is "
                            + fewestChannels + absent + (faults.isEmpty() ? "" : "; found: " + faults));
        }
    }

    private static void addVibration(Json json, ReconstructedResponse response, boolean oriented) {
        Profile along = response.rmsVibration(Plane.IN_LINE);
        Profile across = response.rmsVibration(Plane.CROSS_FLOW);
        boolean swapped = !oriented && along.max() > across.max();
        Plane plane = swapped ? Plane.IN_LINE : Plane.CROSS_FLOW;
        Profile vibration = swapped ? along : across;
        json.put("cross_flow", describe(response.motion(plane), vibration))
                .put("in_line", describe(swapped ? response.crossFlow() : response.inLine(), swapped ? across : along))
                .put(
                        "participation",
                        IntStream.rangeClosed(1, response.naturalFrequencies().length)
                                .mapToDouble(mode -> Math.hypot(
                                        response.participationByFrequency(Plane.IN_LINE, mode),
                                        response.participationByFrequency(Plane.CROSS_FLOW, mode)))
                                .toArray());
        Signature.of(response, plane, vibration.zOfMax()).ifPresent(signature -> {
            double[] density = signature.spectrum().density();
            int bins = density.length;
            double spare = NEGLIGIBLE * Arrays.stream(density).sum();
            while (bins > 2 && density[bins - 1] <= spare) {
                spare -= density[--bins];
            }
            json.object("antinode")
                    .put("z", vibration.zOfMax())
                    .put("rms_acceleration", signature.rmsAcceleration())
                    .put("kurtosis", signature.kurtosis())
                    .put("lock_in_share", signature.lockInShare())
                    .put("spectrum_spacing", signature.spectrum().frequencies()[1])
                    .put("spectrum", Arrays.copyOf(density, bins));
        });
    }

    private static Json describe(Motion motion, Profile vibration) {
        return new Json()
                .put("dominant_frequency", motion.dominantFrequency())
                .put("dominant_mode", motion.dominantMode())
                .put("rms_vibration", vibration)
                .put("rms_curvature", motion.rmsCurvature());
    }

    private static Json describe(Screening screening) {
        List<Screening.Finding> found = screening.channels();
        return new Json()
                .strings("name", found.stream().map(Screening.Finding::name).toList())
                .put("rms", found.stream().mapToDouble(Screening.Finding::rms).toArray())
                .put(
                        "kurtosis",
                        found.stream().mapToDouble(Screening.Finding::kurtosis).toArray())
                .strings(
                        "faults",
                        found.stream()
                                .map(channel -> channel.faults().stream()
                                        .map(Warning::code)
                                        .collect(Collectors.joining(" ")))
                                .toList());
    }

    private Json describe(Current current) {
        CurrentProfile profile = current.along(estimator.riser());
        CurrentStatistics statistics = CurrentStatistics.of(profile);
        double[] z = profile.z();
        return new Json()
                .put("z", z)
                .put("speed", Arrays.stream(z).map(profile::speedAt).toArray())
                .put(
                        "direction",
                        Arrays.stream(z)
                                .map(at -> Math.toDegrees(profile.directionAt(at)))
                                .toArray())
                .put("principal_direction", Math.toDegrees(statistics.principalDirection()))
                .put("mean_speed", statistics.meanSpeed())
                .put("max_speed", statistics.maxSpeed())
                .put("shear", statistics.shear())
                .put("spread", statistics.spread());
    }

    static String digest(String text) {
        try {
            return HexFormat.of()
                    .formatHex(MessageDigest.getInstance("SHA-256").digest(text.getBytes(StandardCharsets.UTF_8)));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }
}
