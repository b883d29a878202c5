package org.vivkit.modal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.vivkit.modal.Risers.mixed;
import static org.vivkit.modal.Risers.plain;

import java.util.Arrays;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.vivkit.core.Warning;
import org.vivkit.core.riser.End;
import org.vivkit.core.riser.Riser;
import org.vivkit.core.riser.Section;

class NaturalModesTest {
    @Test
    void theChosenMeshGivesConvergedCurvature() {
        Riser riser = mixed().build();
        NaturalModes chosen = NaturalModes.of(riser, 12);
        NaturalModes fine = NaturalModes.of(riser, 12, 20_000);
        for (int n = 1; n <= 12; n++) {
            Mode reference = fine.mode(n);
            double peak = Arrays.stream(fine.z())
                    .map(z -> Math.abs(reference.curvature(z)))
                    .max()
                    .orElseThrow();
            for (double z : chosen.z()) {
                assertThat(chosen.mode(n).curvature(z)).isCloseTo(reference.curvature(z), within(0.006 * peak));
            }
        }
    }

    @Test
    void curvatureAtASectionChangeIsThatOfTheSofterSide() {
        Mode mode = NaturalModes.of(mixed().build(), 3).mode(3);
        assertThat(mode.curvature(120)).isCloseTo(mode.curvature(120 - 1e-6), withinPercentage(1));
        assertThat(mode.curvature(120)).isCloseTo(4.5 * mode.curvature(120 + 1e-6), withinPercentage(1));
    }

    @Test
    void twinModesAreBothFoundAndOrthogonal() {
        // A mass that all but pins the middle of a string leaves two equal halves.
        Riser halves = Riser.builder()
                .section(plain(1, 0, 1e-6), 100)
                .pointMass(50, 1e12, 0)
                .flexJoint(50, 0)
                .topTension(1e4)
                .build();
        NaturalModes modes = NaturalModes.of(halves, 5, 400);
        assertThat(modes.mode(2).frequency()).isCloseTo(1, within(1e-6));
        assertThat(modes.mode(3).frequency()).isCloseTo(1, within(1e-6));
        assertThat(modes.mode(4).frequency()).isCloseTo(2, within(1e-6));
        double overlap = Arrays.stream(modes.z())
                .map(z -> modes.mode(2).displacement(z) * modes.mode(3).displacement(z))
                .average()
                .orElseThrow();
        assertThat(overlap).isCloseTo(0, within(1e-6));
    }

    @Property(tries = 25, seed = "1")
    void stiffnessScalesFrequencyByItsRoot(
            @ForAll @DoubleRange(min = 0.01, max = 1000) double factor,
            @ForAll @IntRange(min = 0, max = 10) int exponent) {
        double stiffness = Math.pow(10, exponent);
        double[] base = NaturalModes.of(
                        Riser.builder()
                                .section(plain(50, 100, stiffness), 300)
                                .topTension(5e4)
                                .build(),
                        8)
                .frequencies();
        Riser scaled = Riser.builder()
                .section(plain(50, 100 * factor, stiffness * factor), 300)
                .topTension(5e4 * factor)
                .build();
        double[] actual = NaturalModes.of(scaled, 8).frequencies();
        for (int i = 0; i < base.length; i++) {
            assertThat(actual[i]).isCloseTo(base[i] * Math.sqrt(factor), withinPercentage(1e-3));
        }
    }

    @Property(tries = 25, seed = "2")
    void aWeightlessRiserIsTheSameUpsideDown(
            @ForAll @DoubleRange(min = 1, max = 99) double joint,
            @ForAll @DoubleRange(min = 0, max = 1e6) double spring) {
        Section light = plain(20, 0, 1e5);
        Section heavy = plain(90, 0, 4e6);
        Riser.Builder up = Riser.builder()
                .section(light, 30)
                .section(heavy, 70)
                .bottom(End.FIXED)
                .flexJoint(joint, spring);
        Riser.Builder down = Riser.builder()
                .section(heavy, 70)
                .section(light, 30)
                .top(End.FIXED)
                .flexJoint(100 - joint, spring);
        double[] expected = NaturalModes.of(up.topTension(1e5).build(), 10).frequencies();
        double[] actual = NaturalModes.of(down.topTension(1e5).build(), 10).frequencies();
        for (int i = 0; i < expected.length; i++) {
            assertThat(actual[i]).isCloseTo(expected[i], withinPercentage(1e-3));
        }
    }

    @Test
    void aGivenMeshIsObeyedAndACoarseOneWarnedOf() {
        NaturalModes modes = NaturalModes.of(mixed().build(), 20, 37);
        assertThat(modes.z()).hasSize(38).contains(60, 120, 320, 350, 385);
        assertThat(modes.warnings()).extracting(Warning::code).containsExactly("coarse-mesh");
    }

    @Test
    void warnsOfSectionsThatCannotBeReal() {
        Section inMegapascals =
                plain(50, 3000, 1e6).toBuilder().youngsModulus(207_000).build();
        NaturalModes modes = NaturalModes.of(
                Riser.builder().section(inMegapascals, 100).topTension(1e6).build(), 1);
        assertThat(modes.warnings())
                .extracting(Warning::code)
                .containsExactly("implausible-section", "implausible-section", "implausible-tension");
        assertThatThrownBy(() -> plain(50, 0, 1e30)).hasMessageContaining("bending stiffness is 1e30 N·m²");
    }

    @Test
    void refusesWhatCannotBeAnalysed() {
        Riser riser = mixed().build();
        assertThatThrownBy(() -> NaturalModes.of(riser, 5, 1_000_000_000))
                .hasMessageContaining("number of elements is 1e9");
        assertThatThrownBy(() -> NaturalModes.of(riser, 5, 3)).hasMessageContaining("at least 6");
        assertThatThrownBy(() -> NaturalModes.of(riser, 0)).hasMessageContaining("number of modes is 0");
        assertThatThrownBy(() -> NaturalModes.of(riser, 50, 10)).hasMessageContaining("so few elements");
        assertThatThrownBy(() -> NaturalModes.of(riser, 500, 100_000)).hasMessageContaining("memory limit");
        assertThatThrownBy(() -> NaturalModes.of(riser, 1).mode(1).curvature(401))
                .hasMessageContaining("z is 401 m");
        Riser adrift =
                Riser.builder().section(plain(10, 0, 1e5), 50).bottom(End.FREE).build();
        assertThatThrownBy(() -> NaturalModes.of(adrift, 1)).hasMessageContaining("nothing to hold it straight");
    }
}
