package org.vivkit.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.vivkit.core.internal.Text;
import org.vivkit.fatigue.FatigueLife;
import org.vivkit.io.Case;

class ExampleCasesTest {
    private static final Path EXAMPLES = Path.of("..", "examples");

    static List<Path> cases() throws IOException {
        try (Stream<Path> files = Files.list(EXAMPLES)) {
            return files.filter(file -> file.toString().endsWith(".yaml"))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("cases")
    void everyCaseIsReadAndNamedAfterItsFile(Path file) {
        assertThat(Case.read(file).name() + ".yaml").isEqualTo(String.valueOf(file.getFileName()));
    }

    @Test
    void theDrillingRiserHasOneLifeInTheCaseFileAndInJava() {
        double inJava = DrillingRiser.life(DrillingRiser.response()).shortestLifeYears();
        FatigueLife fromFile =
                Case.read(EXAMPLES.resolve("drilling-riser.yaml")).run().life().orElseThrow();
        assertThat(fromFile.shortestLifeYears()).isCloseTo(inJava, withinPercentage(0.1));
        String life = Text.of(fromFile.shortestLifeYears()) + " years";
        assertThat(Programs.output(DrillingRiser::main)).contains(life);
    }
}
