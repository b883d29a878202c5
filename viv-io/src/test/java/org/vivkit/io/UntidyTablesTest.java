package org.vivkit.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vivkit.core.InputException;
import org.vivkit.core.current.Current;
import org.vivkit.core.current.CurrentClimate;
import org.vivkit.core.riser.Riser;
import org.vivkit.core.riser.Water;
import org.vivkit.core.series.Channel;
import org.vivkit.core.series.Recording;

/** Tables as people write them give the plain table's values, and name what was assumed or left out. */
class UntidyTablesTest {
    @TempDir
    Path folder;

    private Path write(String text) throws IOException {
        return Files.writeString(
                folder.resolve("f.csv"), text.replace('|', '\n').replace('¦', '|'));
    }

    private static void assertCodes(Loaded<?> read, String codes) {
        assertThat(MisreadFilesTest.codes(read)).as(read.toString()).isEqualTo(codes == null ? "" : codes);
    }

    /** Each has 2 kn at the surface and none at 2,000 ft. */
    @ParameterizedTest
    @CsvSource(delimiter = '~', quoteCharacter = '`', textBlock = """
            ft,kn|depth,speed|0,2|2000,0 ~
            DEPTH [FT],SPEED [KN]|0,2|2000,0 ~
            Units,ft,knots||depth,speed|0,2|2000,0 ~
            Units: ft, knots|depth,speed|0,2|2000,0 ~ units-assumed
            Current profile (depths in ft; speeds in knots)|depth,speed|0,2|2000,0 ~ units-assumed
            Depth in ft and speed in knots (scaled by 10)|depth,speed|0,2|2000,0 ~ units-assumed note-unused
            Site 4|# depth in ft, speed in knots|depth,speed|0,2|2000,0 ~ units-assumed
            All speeds are in knots|depth [ft],speed|0,2|2000,0 ~ units-assumed
            depth,unit,speed,unit|0,ft,2,knots|609.6,m,0,cm/s ~ units-assumed
            speed unit,depth [ft],speed|kn,0,2|,2000,0 ~ units-assumed
            depth,speed|0 ft,2 kn|2000 ft,0 kn ~
            depth,speed|ft,kn|below MSL,100-year|0,2|2000,0 ~ label-row
            depth,speed|below MSL,extreme|ft,kn|0,2|2000,0 ~ label-row
            depth [ft],speed [kn]|Loop current|0,2|Deep part|2000,0 ~ label-row
            depth [ft];speed [kn]|0;2,0|500;1,5|2.000;0 ~ thousands-marks
            depth [ft],speed [kn]|0,2.0|"2,000",0 ~ thousands-marks
            depth [ft];speed [kn]|0;2,0|2 000;0 ~
            ¦ depth [ft] ¦ speed [kn] ¦|¦---¦---¦|¦ 0 ¦ 2 ¦|¦ 2000 ¦ 0 ¦ ~
            depth [ft],speed [kn]|0,2 # surface|2000,0,,checked ~ side-note
            depth [ft],speed [kn],comment|0,2|2000,0 ~ ignored-column
            depth [ft],speed [kn],probability,name|0,2,,|2000,0,, ~ ignored-column
            z [ft],speed [kn]|1000,3|-2000,0 ~ heights-assumed
            time,Speed (0m) [kn],Speed at 609.6m [kn]|1,2,0 ~
            """)
    void everyFormOfACurrentIsTheSame(String text, String codes) throws IOException {
        Loaded<Current> read = DataFiles.current(write(text));
        assertThat(MisreadFilesTest.speed(read.value(), 304.8)).isCloseTo(1852.0 / 3600, within(1e-12));
        assertCodes(read, codes);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', quoteCharacter = '`', textBlock = """
            Current profile (cm/s)|depth,speed|0,2|90,0 ~ ~ note-unused ~ cm/s
            depth,speed|0,2|90,0|# speeds in knots ~ ~ note-unused ~ knots
            Scale factor: 0.01|depth,speed|0,2|90,0 ~ ~ note-unused ~ Scale factor
            depth [ft],speed|0,2|90,0 ~ ~ unit-doubtful ~ "speed"
            depth,speed,direction|0,2,1.57|90,1,3.1 ~ directions: from ~ unit-doubtful ~ radians
            depth,speed [kn]|0,2|90,0 ~ speed_unit: m/s ~ unit-overruled ~ speed [kn]
            name,hours,depth,speed|a,60,0,1|b,40,0,2 ~ ~ ignored-column ~ "hours" holds the profiles' weights
            name,probability [h],depth,speed|a,0.6,0,1|b,0.4,0,2 ~ ~ unit-unknown ~ probability [h]
            name,depth,speed|eddy,0,2|Eddy.,90,1 ~ ~ similar-names ~ "eddy" and "Eddy."
            depth;speed|0;1,250|90;1,125 ~ ~ thousands-marks ~ could part thousands
            depth,speed|0,2|90,1|-9999,1 ~ ~ ~ which way is down
            depth [m],speed|ft,kn|0,2|90,0 ~ ~ ~ "m or ft"
            depth,speed,unit|0,2,kn|90,0,ft ~ ~ ~ "ft" cannot be turned into "kn"
            depth;speed [cm/s]|0;120|500;80|1.000;30 ~ ~ ~ part thousands
            """)
    void whatIsNotUsedOrNotUnderstoodIsNamed(String text, String keys, String codes, String words) throws IOException {
        Path file = write(text);
        if (codes == null) {
            assertThatThrownBy(() -> DataFiles.currents(file))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining(words);
        } else {
            Loaded<CurrentClimate> read = DataFiles.currents(file, keys == null ? "" : keys);
            assertCodes(read, codes);
            assertThat(read.toString()).contains(words);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            Probability % ~ 2
            probability_pct ~ 2
            probability ~ 2%
            probability [%] ~ 2 %
            Occurrence (%) ~ 2
            Frequency of occurrence ~ 0.02
            frequency [%] ~ 2
            Percent of time ~ 2
            Percent of time ~ 2%
            weight ~ 0.02
            prob ~ 0.02
            probability [‰] ~ 20
            occurrence [days/year] ~ 7.305
            """)
    void weightsGoByManyNames(String heading, String cell) throws IOException {
        Path file = write("name," + heading + ",depth,speed|eddy," + cell + ",0,1|max," + cell + ",0,2");
        Loaded<CurrentClimate> read = DataFiles.currents(file, "probabilities: rest-calm");
        assertThat(read.value().probability(1)).isCloseTo(0.02, within(1e-15));
        assertCodes(read, "");
    }

    /** The last column of each is 1.5, 2.5 and 1 in SI. */
    @ParameterizedTest
    @CsvSource(delimiter = '~', quoteCharacter = '`', textBlock = """
            0,1|7.0,1.5|3.5,2.5|8.0,1.0 ~ numeric-headings
            0|1.5|2.5|1.0 ~ numeric-headings
            ,80,200|0,7,1.5|1,7,2.5|2,7,1 ~ numeric-headings
            time,80,200|0,7,1.5|1,7,2.5|2,7,1 ~
            time,a,b|z [m],80,200|0,7,1.5|1,7,2.5|2,7,1 ~ label-row
            time,a,b|,80,200|0,7,1.5|1,7,2.5|2,7,1 ~ label-row
            time,a,b|s,mm,mm|,top,bottom|0,7,1500|1,7,2500|2,7,1000 ~ label-row
            ,Top,Bottom|time,x,x|0,7,1.5|1,7,2.5|2,7,1 ~
            time,a|s,m|0,1.5|1,2.5|time,a|s,m|Logger restarted|2,1 ~ label-row
            time,a|0,1.5|1,2.5|2,1|Samples,3,ok|Max,2.5|End of file 12:00 ~ footer-left-out
            Serial,123|time,strain1|0,1.5|1,2.5|2,1 ~
            Name,Run A|a,b,c|7,7,1.5|7,7,2.5|7,7,1 ~
            x|1.5|2.5|1|End of data ~ footer-left-out
            X_Value,a,X_Value,b,Comment|0,7,0,1.5|1,7,1,2.5|2,7,2,1 ~
            All values in mm|time,a|0,1500|1,2500|2,1000 ~ units-assumed
            time,a,b,unit|0,7,1500,mm|1,7,250,cm|2,7,1,m ~ units-assumed
            time,a [mm] top|0,1500|1,2500|2,1000 ~
            time,acc[0],acc[1]|0,7,1.5|1,7,2.5|2,7,1 ~
            time,a [mPa]|0,1500|1,2500|2,1000 ~
            time,a [mpa]|0,1.5e-6|1,2.5e-6|2,1e-6 ~
            time,a [MN]|0,1.5e-6|1,2.5e-6|2,1e-6 ~
            time,a_mN|0,1500|1,2500|2,1000 ~
            time,a [mHz]|0,1500|1,2500|2,1000 ~
            time,tension_kn|0,0.0015|1,0.0025|2,0.001 ~
            time,a [mn]|0,1.5|1,2.5|2,1 ~ unit-unknown
            time,speed_ms|0,1.5|1,2.5|2,1 ~ unit-unknown
            time,a [µm]|0,"1,500,000"|1,"2,500,000"|2,"1,000,000" ~
            """)
    void everyFormOfARecordIsTheSame(String text, String codes) throws IOException {
        Loaded<Recording> read = DataFiles.recording(write(text), 1);
        List<Channel> channels = read.value().channels();
        assertThat(channels.get(channels.size() - 1).values())
                .containsExactly(new double[] {1.5, 2.5, 1}, within(1e-12));
        assertCodes(read, codes);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            7999 ~ 1 ~ missing-marker
            -6999 7999 -9999 ~ 3 ~ missing-marker
            32767 -32768 ~ 2 ~ missing-marker
            65535 ~ 1 ~ missing-marker
            2147483647 ~ 1 ~ missing-marker
            -99 ~ 1 ~ missing-marker
            99.99 ~ 1 ~ missing-marker
            -999.9000244140625 ~ 1 ~ missing-marker
            327.67 ~ 1 ~ missing-marker
            -1e10 ~ 1 ~ missing-marker
            1e20 9.96921e36 -1.7e308 ~ 3 ~ missing-marker
            -12345.6 ~ 0 ~ far-value
            9.99 ~ 0 ~ far-value
            12.5 ~ 0 ~
            """)
    void markersOfAnySizeAndSignAreMissing(String cells, int missing, String code) throws IOException {
        Loaded<Recording> read = DataFiles.recording(write("x|1|-2.5|" + cells.replace(' ', '|') + "|3|0.5|2"), 1);
        assertThat(read.value().channel("x").missing()).isEqualTo(missing);
        assertCodes(read, missing > 0 ? code + " missing-samples" : code);
    }

    @Test
    void aColumnOfDecimalCommasIsNotSplitInSilence() throws IOException {
        assertThat(DataFiles.recording(write("0,05|-0,85|1,50"), 1)
                        .value()
                        .channel("1")
                        .values())
                .containsExactly(0.05, -0.85, 1.5);
        assertCodes(DataFiles.recording(write("3,15|1,85|7,50"), 1), "decimal-commas");
    }

    @Test
    void aMarkerStandsApartFromASteadyLoadToo() throws IOException {
        Path file = write("x|5001|5003|5002|5010|9999|4990|5004|5001|4995|5000");
        assertThat(DataFiles.recording(file, 1).value().channel("x").missing()).isEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            length,diameter,mass,wet weight [kg/m],EI|10,0.5,300,100,1e8 ~ 980.665 ~
            length,diameter,mass,wet weight [te/m],EI|10,0.5,300,0.1,1e8 ~ 980.665 ~
            length,diameter,mass,wet weight,EI|10,0.5,300,100 kg/m,1e8|10,0.5,300,5,1e8 ~ 980.665 ~
            length,diameter,mass,wet weight,EI,mud weight|10,0.5,300,7,1e8, ~ 7 ~ ignored-column
            name,l,dh,mass,wet weight,EI|Lower,,,,,|a,10,0.5,300,7,1e8|Subtotal,10|b,9,1,300,7,1e8 ~ 7 ~ label-row
            length,OD,mass,wet weight,EI|10,21,300,7,1e8 ~ 7 ~ unit-doubtful
            length [ft],OD [in],mass,wet weight [N/m],EI [lb-ft2]|10,21,300,7,1e8 ~ 7 ~ unit-doubtful
            length,OD,diameter,mass,wet weight,EI|10,0.5,1.3,300,7,1e8|10,0.5,,300,7,1e8 ~ 7 ~ empty-cell
            """)
    void stackUpsGiveTheirWetWeight(String text, double weight, String codes) throws IOException {
        Loaded<Riser.Builder> read = DataFiles.stackUp(write(text), DataFiles.Order.BOTTOM_UP);
        assertThat(read.value().topTension(1e7).build().sectionAt(1).submergedWeight(Water.SEA))
                .isCloseTo(weight, within(1e-9));
        assertCodes(read, codes);
    }

    @ParameterizedTest
    @CsvSource({"75 ft joint, flex joint", "1, flex joint", "pup, total joint", "pup, max"})
    void aLastSectionIsNoFooter(String first, String last) throws IOException {
        String cells = ",10,0.5,0.02,0,steel|";
        Loaded<Riser.Builder> read = DataFiles.stackUp(
                write("name,length,OD,wall,contents,material|" + first + cells + first + cells + last + cells),
                DataFiles.Order.BOTTOM_UP);
        assertThat(read.value().topTension(1e7).build().length()).isEqualTo(30);
        assertCodes(read, "");
    }

    @Test
    void aCaseRefusesHeightsFromTheSurfaceAsZ() {
        assertThatThrownBy(() -> Cases.read(
                                folder, Cases.TAUT.replace("z: 0", "z: -38").replace("z: 38", "z: 2"))
                        .run())
                .hasMessageContaining("give heights from the surface as depth");
    }
}
