package org.vivkit.io;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A small case to vary, and its results read back by another parser. */
public final class Cases {
    public static final String TAUT = """
            format: 1
            name: taut
            riser:
              sections:
                - length: 38
                  diameter: 0.027
                  mass: 0.933
                  submerged_weight: 0
                  bending_stiffness: 598.8
                  youngs_modulus: 3.62e+10
              bottom: pinned
              top: pinned
              top_tension: 4130
            current:
              profile:
                - {z: 0, speed: 0.1}
                - {z: 38, speed: 0.7}
            fatigue:
              curve: {m: 3, log_a: 11.63}
            analysis:
              type: frequency-domain
            """;

    private Cases() {}

    public static Case read(Path folder, String yaml) throws IOException {
        return Case.read(Files.writeString(folder.resolve("case.yaml"), yaml));
    }

    /** Runs a case into {@code folder/out}, and returns its result.json. */
    public static JsonNode run(Path folder, String yaml) throws IOException {
        read(folder, yaml).run().write(folder.resolve("out"));
        return new ObjectMapper().readTree(folder.resolve("out/result.json").toFile());
    }
}
