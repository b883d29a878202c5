package org.vivkit.io.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.vivkit.core.InputException;
import org.vivkit.core.Warning;
import org.vivkit.core.response.Response;
import org.vivkit.fatigue.FatigueLife;
import org.vivkit.io.internal.analysis.Analysis;
import org.vivkit.io.internal.analysis.FatigueOutput;
import org.vivkit.io.internal.analysis.ResponseOutput;
import org.vivkit.io.internal.analysis.calibration.CalibrationAnalysis;
import org.vivkit.io.internal.analysis.campaign.CampaignAnalysis;
import org.vivkit.io.internal.analysis.design.DesignAnalysis;
import org.vivkit.io.internal.analysis.frequency.FrequencyAnalysis;
import org.vivkit.io.internal.analysis.modes.ModesAnalysis;
import org.vivkit.io.internal.analysis.modes.StaticsAnalysis;
import org.vivkit.io.internal.analysis.reconstruct.ReconstructAnalysis;
import org.vivkit.io.internal.analysis.time.TimeAnalysis;
import org.vivkit.io.internal.analysis.vessel.VesselAnalysis;
import org.vivkit.io.internal.cases.CaseInput;
import org.vivkit.io.internal.output.Output;
import org.vivkit.io.internal.yaml.Node;
import org.vivkit.io.internal.yaml.YamlReader;

/** The registry of analyses. A new one is a package under {@code analysis} and a line here. */
public final class Analyses {
    private static final List<Analysis> ALL = registered();

    private Analyses() {}

    private static List<Analysis> registered() {
        var all = new ArrayList<Analysis>();
        all.add(new CampaignAnalysis());
        all.add(new DesignAnalysis());
        all.add(new StaticsAnalysis());
        all.add(new ModesAnalysis());
        all.add(new FrequencyAnalysis());
        all.add(new CalibrationAnalysis());
        all.add(new TimeAnalysis());
        all.add(new VesselAnalysis());
        all.add(new ReconstructAnalysis());
        return List.copyOf(all);
    }

    /** Opens a case file, which may have the keys of any analysis. */
    public static CaseInput open(Path file) {
        return open(file, warn -> YamlReader.read(file, warn));
    }

    /** Opens a case whose keys, from a source that may warn, stand for those of a file. */
    public static CaseInput open(Path file, Function<Consumer<Warning>, Node> source) {
        return new CaseInput(
                file,
                source,
                ALL.stream().flatMap(analysis -> analysis.topKeys().stream()).toList(),
                ALL.stream().flatMap(analysis -> analysis.keys().stream()).toList());
    }

    /** Returns the analysis that a case names. */
    public static Analysis named(CaseInput input) {
        return input.analysis()
                .get("type")
                .choice(ALL.stream().collect(Collectors.toMap(Analysis::type, analysis -> analysis)));
    }

    /** Returns all that there is to tell of a response that was made in Java, and of its life if it has one. */
    public static Output describe(String name, Response response, @Nullable FatigueLife life) {
        Optional<Analysis> maker =
                ALL.stream().filter(analysis -> analysis.made(response)).findFirst();
        var output = new Output(name, maker.map(Analysis::type).orElse(response.method()), "");
        if (life != null) {
            if (!Arrays.equals(life.z(), response.z())) {
                throw new InputException(
                        "fatigue life", "the fatigue life is not that of this response: their z differ");
            }
            FatigueOutput.add(output, response.riser(), life);
        }
        maker.ifPresentOrElse(
                analysis -> analysis.describe(response, output), () -> ResponseOutput.add(output, response));
        return output;
    }
}
