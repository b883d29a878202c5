package org.vivkit.io.internal.analysis.campaign;

import java.util.List;
import java.util.stream.Stream;
import org.vivkit.io.internal.analysis.Analysis;
import org.vivkit.io.internal.cases.CaseInput;
import org.vivkit.io.internal.cases.ReconstructionKeys;

/** Reads a case that analyses a folder of logger events. */
public final class CampaignAnalysis implements Analysis {
    @Override
    public String type() {
        return "campaign";
    }

    @Override
    public List<String> keys() {
        return Stream.concat(
                        ReconstructionKeys.KEYS.stream(),
                        Stream.of(
                                "events",
                                "interval",
                                "start",
                                "channels",
                                "sample_rate",
                                "stations",
                                "least_channels",
                                "keep_poor_channels",
                                "prior_damage",
                                "synthetic"))
                .toList();
    }

    @Override
    public Job read(CaseInput input) {
        input.requireStraight("a campaign", "reconstruct each event by itself");
        return new CampaignJob(input);
    }
}
