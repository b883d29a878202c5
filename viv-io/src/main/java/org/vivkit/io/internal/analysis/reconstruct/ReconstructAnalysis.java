package org.vivkit.io.internal.analysis.reconstruct;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.vivkit.core.current.Current;
import org.vivkit.core.response.Response;
import org.vivkit.core.riser.Riser;
import org.vivkit.core.series.Recording;
import org.vivkit.fatigue.Fatigue;
import org.vivkit.io.internal.analysis.Analysis;
import org.vivkit.io.internal.analysis.FatigueOutput;
import org.vivkit.io.internal.analysis.ResponseOutput;
import org.vivkit.io.internal.cases.CaseInput;
import org.vivkit.io.internal.cases.ReconstructionKeys;
import org.vivkit.io.internal.output.Output;
import org.vivkit.io.internal.yaml.Node;
import org.vivkit.modal.reconstruction.Estimator;
import org.vivkit.modal.reconstruction.ReconstructedResponse;
import org.vivkit.modal.reconstruction.Reconstruction;
import org.vivkit.modal.reconstruction.Sensor;

/** Reads a case that reconstructs the riser's motion from a record. */
public final class ReconstructAnalysis implements Analysis {
    @Override
    public String type() {
        return "reconstruct";
    }

    @Override
    public List<String> keys() {
        return List.of(
                "method",
                "record",
                "sample_rate",
                "channels",
                "modes",
                "mode_count",
                "band",
                "shapes",
                "modes_file",
                "modes_unit",
                "segments",
                "synchronised",
                "check_sensors",
                "elements",
                "stations",
                "cross_validation",
                "layouts",
                "best_layout");
    }

    @Override
    public Job read(CaseInput input) {
        Node node = input.analysis();
        double[] stations = input.stations();
        Measurements measurements = Measurements.read(input);
        Reconstruction method = ReconstructionKeys.method(input)
                .withStations(DoubleStream.concat(
                                Arrays.stream(stations),
                                measurements.sensors().stream().mapToDouble(Sensor::z))
                        .toArray());
        Optional<Current> current = input.root().has("current") ? Optional.of(input.current()) : Optional.empty();
        Riser riser = current.filter(flow -> input.riser().isCurved())
                .map(flow -> input.root().get("current").check(() -> flow.deflect(input.riser())))
                .orElseGet(input::riser);
        Estimator estimator = node.get("channels").check(() -> method.prepare(riser, measurements.sensors()));
        Optional<Fatigue> fatigue = input.fatigue();
        var trials = new Trials(node, measurements.sensors(), fatigue);
        Recording recording = measurements.recording();
        return output -> {
            ReconstructedResponse response = current.map(flow -> estimator.reconstruct(recording, flow))
                    .orElseGet(() -> estimator.reconstruct(recording));
            fatigue.ifPresent(assessment -> FatigueOutput.add(output, response.riser(), assessment.assess(response)));
            describe(response, output);
            current.ifPresent(flow -> CurrentOutput.add(output, response, flow.along(response.riser())));

            ReconstructionOutput.stations(output, response, stations);
            trials.run(output, estimator.withFaults(response.sensorFaults()), recording);
        };
    }

    @Override
    public boolean made(Response response) {
        return response instanceof ReconstructedResponse;
    }

    @Override
    public void describe(Response response, Output output) {
        ResponseOutput.add(output, response);
        ReconstructionOutput.add(output, (ReconstructedResponse) response);
        SensorOutput.add(output, (ReconstructedResponse) response);
    }
}
