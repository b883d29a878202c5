package org.vivkit.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vivkit.core.InputException;
import org.vivkit.core.Warning;
import org.vivkit.core.current.Current;
import org.vivkit.core.current.CurrentClimate;
import org.vivkit.core.current.CurrentProfile;
import org.vivkit.core.riser.Riser;
import org.vivkit.core.riser.Section;

class CurrentAndStackUpFilesTest {
    private static final String POINTS = "(?s)profile:.*0.7}";
    private static final String SECTIONS = "(?s)sections:.*3.62e.10";

    @TempDir
    Path folder;

    private Path write(String text) throws IOException {
        return Files.writeString(folder.resolve("f.csv"), text.replace('|', '\n'));
    }

    private static CurrentProfile along(Current current) {
        Section section = Section.builder()
                .diameter(0.5)
                .mass(300)
                .submergedWeight(0)
                .bendingStiffness(1e8)
                .build();
        return current.along(
                Riser.builder().section(section, 100).topTension(1e6).build());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "depth,speed|0,1|100,0",
                "depth,speed|0,1|-100,0",
                "depth,flag,speed|0,7,1|100,9,0",
                "z,speed|0,1|-100,0",
                "z,speed|100,1|0,0",
                "Site 4||Water Depth (ft);Current Speed (CM/S)|328,0839895013123;0|0;100",
                "depth_m\tspeed_knots\tdirection|0\t1.9438444924406046\tE|100\t0\teast",
                "depth,speed,direction from|0,1,270|50,-999,-999|100,0,270",
                "# u, v, uz, depth|1,0,3,0|nan,nan,nan,40|0,0,3,100"
            })
    void everyFormOfACurrentIsTheSame(String text) throws IOException {
        CurrentProfile profile = along(DataFiles.current(write(text)).value());
        assertThat(profile.speedAt(75)).isCloseTo(0.75, within(1e-12));
        assertThat(Math.cos(profile.directionAt(75))).isCloseTo(1, within(1e-12));
    }

    @Test
    void aBuoysFileGivesAllItsProfilesOrOne() throws IOException {
        Path file = write("""
                #YY  MM DD hh mm DEP01 DIR01 SPD01 DEP02 DIR02 SPD02 DEP03 DIR03 SPD03
                #yr  mo dy hr mn     m  degT  cm/s     m  degT  cm/s     m  degT  cm/s
                2024 01 31 05 00     2    90    50    50    90    30   100    90    10
                2024 01 31 02 00     2     0    80    50    MM    MM   100     0    20
                2024 01 31 01 00     2    90    40    50    90    20
                """);
        Loaded<CurrentClimate> all = DataFiles.currents(file);
        assertThat(all.value().size()).isEqualTo(3);
        assertThat(all.warnings()).extracting(Warning::code).contains("short-rows", "current-gaps", "uneven-times");
        assertThatThrownBy(() -> DataFiles.current(file)).hasMessageContaining("pick one as in at:");
        Loaded<Current> one = DataFiles.current(file, "at: 2024-01-31T02:00, directions: from");
        assertThat(along(one.value()).speedAt(49)).isCloseTo(0.5, within(1e-12));
        assertThat(Math.sin(along(one.value()).directionAt(49))).isCloseTo(-1, within(1e-12));
        assertThat(one.toString()).contains("no velocity at 1 of its 3 depths");
    }

    @Test
    void depthsOfBothSignsAreRefused() {
        assertThatThrownBy(() -> DataFiles.current(write("depth,speed|-10,1|10,1")))
                .hasMessageContaining("which way is down");
    }

    @Test
    void aCaseTakesItsSectionsAndItsCurrentFromFiles() throws IOException {
        double life = life(Cases.TAUT);
        Files.write(
                folder.resolve("s.xlsx"),
                Books.of(Books.sheet("Stack-up|Name,Length,OD,Mass,Wet weight,EI,E|,m,mm,kg/m,N/m,N "
                        + "m2,GPa|pipe,38,27,0.933,0,598.8,36.2|Total,38")));
        write("Depth;Speed [cm/s]|0;70|-38;10");
        String fromFiles = Cases.TAUT.replaceFirst(SECTIONS, "sections: {file: s.xlsx, order: top-down}");
        assertThat(life(fromFiles.replaceFirst(POINTS, "profile: f.csv"))).isCloseTo(life, withinPercentage(1e-6));
        write("d;V|0;70|38;10");
        assertThat(life(fromFiles.replaceFirst(
                        POINTS, "profile: {file: f.csv, columns: {depth: d, speed: V}, speed_unit: cm/s}")))
                .isCloseTo(life, withinPercentage(1e-6));
        assertThat(life(fromFiles.replaceFirst(POINTS, "profile: [{depth: 0, speed: 0.7}, {depth: -38, speed: 0.1}]")))
                .isCloseTo(life, withinPercentage(1e-6));
        assertThatThrownBy(() -> life(fromFiles.replace(", order: top-down", "")))
                .hasMessageContaining("top-down or bottom-up");
    }

    private double life(String yaml) throws IOException {
        return Cases.read(folder, yaml).run().life().orElseThrow().shortestLifeYears();
    }

    @Test
    void aStackUpOfJointsIsWorkedOutFromItsPipes() throws IOException {
        Loaded<Riser.Builder> read = DataFiles.stackUp(write("""
                Component,Qty,Joint length [ft],OD [in],Wall,Material,Mud weight [ppg],\
                Buoyancy OD,Foam density,Stres diameter
                75 ft buoyant,10,75,21,22 mm,Steel,10,1.1,450,
                50 ft slick,2,50,21,1 in,steel,10,,,
                """), DataFiles.Order.TOP_DOWN);
        Riser riser = read.value().topTension(3e6).build();
        assertThat(riser.length()).isCloseTo(850 * 0.3048, within(1e-9));
        assertThat(riser.sectionAt(1).name()).isEqualTo("50 ft slick");
        assertThat(riser.sectionAt(1).bendingStiffness())
                .isCloseTo(
                        2.07e11 * Math.PI / 64 * (Math.pow(0.5334, 4) - Math.pow(0.4826, 4)), withinPercentage(1e-9));
        assertThat(riser.sectionAt(100).diameter()).isEqualTo(1.1);
        assertThat(read.toString()).contains("2 sections", "did you mean \"stress_diameter\"?");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            length,count,diameter,mass,wet weight,EI|10,3,0.5,300,0,1e8 ~ joint_length or total_length
            joint_length,count,length,diameter,mass,wet weight,EI|10,3,40,0.5,300,0,1e8 ~ the joints come to 30 m
            length,diameter,mass [kg],wet weight,EI|10,0.5,300,0,1e8 ~ not of a mass per length
            length,diameter,mass,wet weight,EI|TBD,0.5,300,0,1e8|10,0.5,300,0,1e8 ~ :2: column "length": "TBD"
            length,diameter,mass,wet weight,EI|10,0.5,300,0,1e8|10,-0.5,300,0,1e8 ~ f.csv:3: diameter
            length,diameter,mass,EI|10,0.5,300,1e8 ~ :2: the key "submerged_weight" is missing
            """)
    void aBadStackUpIsRefusedWithItsPlace(String text, String message) {
        assertThatThrownBy(() -> DataFiles.stackUp(write(text), DataFiles.Order.BOTTOM_UP))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aRowThatStartsAsACommentIsNotLostSilently() throws IOException {
        Path file = write("name,length,diameter,mass,wet weight,EI|#1,10,0.5,300,0,1e8|pup,10,0.5,300,0,1e8");
        assertThat(DataFiles.stackUp(file, DataFiles.Order.BOTTOM_UP).warnings())
                .extracting(Warning::code)
                .containsExactly("commented-row");
    }
}
