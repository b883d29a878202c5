package org.vivkit.io;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import org.vivkit.core.InputException;
import org.vivkit.core.internal.Check;
import org.vivkit.io.internal.output.OutputFolder;
import org.vivkit.io.internal.synthetic.CampaignWriter;

/**
 * Writes a made-up monitoring campaign, to try campaign analysis on. Its motion comes from vivkit's own time-domain
 * solver, so it says nothing about any real riser. docs/campaigns.md describes it.
 *
 * <pre>{@code
 * Case.read(SyntheticCampaign.write(Path.of("data"), 84, 1)).run().write(Path.of("out"));
 * }</pre>
 */
public final class SyntheticCampaign {
    private SyntheticCampaign() {}

    /**
     * Writes a case file, its currents, the true damage and a file of about 2 MB for each event, on all cores.
     *
     * @param folder absent or empty
     * @param events from 2 to 10,000, two hours apart
     * @param seed the same one gives the same files
     * @return the case file
     * @throws InputException if the folder holds anything
     * @throws UncheckedIOException if a file cannot be written
     */
    public static Path write(Path folder, int events, long seed) {
        try {
            return CampaignWriter.write(folder, Check.count("number of events", events, 2, 10_000), seed);
        } catch (IOException e) {
            throw OutputFolder.failure(folder, e);
        }
    }
}
