package org.vivkit.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.vivkit.io.Case;
import org.vivkit.studies.design.Bounds;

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
    void theDrillingRiserHasOneLifeInTheCaseFileInJavaAndInTheReadme() throws IOException {
        Bounds fromFile = Case.read(EXAMPLES.resolve("drilling-riser.yaml"))
                .run()
                .design()
                .orElseThrow()
                .lifeYears();
        Matcher readme = Pattern.compile("Design life: (\\S+) years.*\\s+90 % bounds: (\\S+) to (\\S+) years")
                .matcher(Programs.text("README.md"));
        assertThat(readme.find()).isTrue();
        IntToDoubleFunction printed = group -> Double.parseDouble(readme.group(group));
        Bounds inReadme = new Bounds(printed.applyAsDouble(2), printed.applyAsDouble(1), printed.applyAsDouble(3));
        // The README has two digits, and the file's rounded masses start the chaotic members on other paths.
        // The manual gives 15 % as what that can do.
        for (Bounds other : List.of(inReadme, DrillingRiser.design().lifeYears())) {
            assertThat(other.low()).isCloseTo(fromFile.low(), withinPercentage(15));
            assertThat(other.best()).isCloseTo(fromFile.best(), withinPercentage(15));
            assertThat(other.high()).isCloseTo(fromFile.high(), withinPercentage(15));
        }
    }
}
