package navshed.internal.io.facilities;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import navshed.internal.base.Feedback;
import navshed.internal.base.Workers;
import navshed.internal.facilities.FlightArea;
import navshed.internal.io.files.FolderTestBase;
import navshed.internal.io.terrain.Workspace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Made-up areas with rings or fields that are not the usual ones. Sizes are in square degrees. */
class UnusualAreasTest extends FolderTestBase {
    private final List<String> warnings = new ArrayList<>();

    private Path json(String text) throws IOException {
        return write("a.json", text.replace('\'', '"'));
    }

    private static String feature(String properties, String rings) {
        return "{'properties':{" + properties + "},'geometry':{'type':'Polygon','coordinates':[" + rings + "]}}";
    }

    /** Rectangles, each as "west south east north". One with west and east swapped runs clockwise. */
    private static String rings(String boxes) {
        return Stream.of(boxes.split(";"))
                .map(box -> "[[%1$s,%2$s],[%3$s,%2$s],[%3$s,%4$s],[%1$s,%4$s],[%1$s,%2$s]]"
                        .formatted((Object[]) box.strip().split(" ")))
                .collect(Collectors.joining(","));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
0 0 4 4; 1 1 2 2                   | 15 | 0
0 0 4 4; 0 1 1 2                   | 15 | 0
0 0 4 4; 0 0 4 4                   | 16 | 0
0 0 4 4; 4 1 6 2                   | 18 | 1
0 0 4 4; 3 1 6 2                   | 18 | 1
0 0 4 4; 5 0 8 3; 6 1 7 2          | 24 | 1
0 0 4 4; 5 0 8 3; 5 0 8 3          | 25 | 1
0 0 5 5; 1 1 4 4; 2 2 3 3          | 17 | 1
1 1 2 2; 0 0 4 4                   | 16 | 1
""")
    void aRingIsAHoleOnlyWithinAPart(String boxes, double area, int warned) throws IOException {
        Path file = json(feature("'floor':'SFC'", rings(boxes)));
        assertThat(AreaFile.read(file, warnings::add).getFirst().shape().getArea())
                .isEqualTo(area);
        assertThat(warnings).hasSize(warned).allMatch(warning -> warning.contains("a further part"));
        assertThat(RegionFile.read(file, Workspace.of(folder.resolve("cache"), new Workers(1), Feedback.NONE))
                        .shape()
                        .getArea())
                .isEqualTo(area);
    }

    @ParameterizedTest
    @CsvSource({"4 0 0 4; 1 1 2 2, 15", "4 0 0 4; 2 1 1 2, 16", "4 0 0 4; 8 0 5 3; 6 1 7 2, 24"})
    void esrisClockwiseRingsAreParts(String boxes, double area) throws IOException {
        Path file = json("{'spatialReference':{'wkid':4326},'features':[{'attributes':{'LOWER_VAL':'100',"
                + "'LOWER_UOM':'FT','LOWER_CODE':'SFC','LOWER_DESC':'AA'},'geometry':{'rings':[" + rings(boxes)
                + "]}}]}");
        FlightArea read = AreaFile.read(file, warnings::add).getFirst();
        assertThat(read.shape().getArea()).isEqualTo(area);
        assertThat(read.floorM()).isCloseTo(30.48, within(1e-9));
        assertThat(warnings).isEmpty();
    }

    @Test
    void onePageOfADownloadIsRefused() throws IOException {
        Path file = json("{'properties':{'exceededTransferLimit':true},'features':["
                + feature("'floor':'SFC'", rings("0 0 1 1")) + "]}");
        assertRefused(() -> AreaFile.read(file, warnings::add), "only a part", "exceededTransferLimit");
        assertRefused(
                () -> RegionFile.read(file, Workspace.of(folder.resolve("cache"), new Workers(1), Feedback.NONE)),
                "only a part");
        assertRefused(() -> RadarFile.read(file, warnings::add), "only a part");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
'Base':'300 FT AGL','Top':'5000 FT AMSL'                         | 91.44 |
'Bottom':'GND'                                                   | 0     |
'floor':'300 m MSL','base':'Made-up Air Base'                    | 300   |
'floor':'300 m MSL','base':'12th Wing'                           | 300   |
'floor':'300 m MSL','base_elevation':'62 ft MSL'                 | 300   |
'floor':'300 m MSL','floor_source':'AIP','floor_night':'n/a'     | 300   |
'floor':'300 m MSL','floor_night_m_msl':300                      | 300   |
'floor':'300 m MSL','Base':'SFC'                                 | NaN   | two floors
'floor':'300 m MSL','floor_night':'SFC'                          | NaN   | floor_night
'floor':'300 m MSL','nightFloor':'100 m MSL'                     | NaN   | nightFloor
'floor':'300 m MSL','floor2':'FL5'                               | NaN   | floor2
'floor':300,'floor_unit':'m','floor_ref':'MSL','floor_night':300 | NaN   | floor_night
'floor_night':'SFC'                                              | NaN   | only floor
'floor':'300 m MSL','floor_night':'by NOTAM'                     | 300   | not used: 'floor_night'
'floor':'300 m MSL','min_night':'100 ft AGL'                     | 300   | not used: 'min_night'
""")
    void noFloorIsPassedOver(String properties, Double floorM, String warning) throws IOException {
        String square = rings("0 0 1 1");
        Path file = json("{'features':[" + feature(properties, square) + "," + feature("'floor':'SFC'", square) + "]}");
        assertThat(AreaFile.read(file, warnings::add).getFirst().floorM()).isCloseTo(floorM, within(1e-9));
        if (warning == null) {
            assertThat(warnings).isEmpty();
        } else {
            assertThat(warnings).singleElement().asString().contains(warning);
        }
    }

    /** The star that joins every k-th of n points on a circle crosses itself n (k - 1) times. */
    @Test
    void crossingsHaveALimit() throws IOException {
        assertThat(AreaFile.read(star(101, 50), warnings::add)).hasSize(1);
        Path tangle = star(203, 101);
        assertRefused(() -> AreaFile.read(tangle, warnings::add), "a.json", "Feature 1", "over 20,000 times");
        assertRefused(
                () -> RegionFile.read(tangle, Workspace.of(folder.resolve("cache"), new Workers(1), Feedback.NONE)),
                "a.json",
                "over 20,000 times");
        Path retraced = json(feature("'floor':'SFC'", "[" + "[0,0],[1,0],[1,1],".repeat(4000) + "[0,0]]"));
        assertRefused(() -> AreaFile.read(retraced, warnings::add), "over 20,000 times");
    }

    private Path star(int points, int step) throws IOException {
        String ring = IntStream.range(0, points)
                .mapToDouble(i -> 2 * Math.PI * i * step / points)
                .mapToObj(angle -> "[" + Math.cos(angle) + "," + Math.sin(angle) + "]")
                .collect(Collectors.joining(",", "[", "]"));
        return json(feature("'floor':'SFC'", ring));
    }
}
