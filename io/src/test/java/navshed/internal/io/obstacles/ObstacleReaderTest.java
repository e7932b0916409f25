package navshed.internal.io.obstacles;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import navshed.internal.base.BadInputException;
import navshed.internal.base.Setting;
import navshed.internal.farm.Obstacle;
import navshed.internal.geo.LatLon;
import navshed.internal.geo.LocalPlane;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the user says of a made-up file, and what is said back. A tilde ends a line. */
class ObstacleReaderTest extends ReaderTest {
    private ObstacleFile file(String text, String columns, double unitM) throws IOException {
        return new ObstacleFile(
                write("t.csv", text.replace('~', '\n') + "\n"),
                columns.isEmpty() ? Map.of() : ObstacleFile.columns(columns),
                "",
                unitM,
                Double.NaN,
                Double.NaN,
                Optional.empty());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            id,lat,lon,height_m,Total (m)~A,50.05,10.1,30,150     | height=total (m)   | A=150
            id,lat,lon,height_m,rotor_m~A,50.05,10.1,100,80       | hub=height_m       | A=140
            id,P,Q,x,y,height_m~A,50.05,10.1,1,2,30               | lat=P, lon=Q       | A=30
            id,lat,lon,P,Q,height_m~A,1,2,10.1,50.05,30           | x=P,y=Q            | A=30
            id;lat;lon;P;height_m~A;1;2;50.05, 10.1;30            | position=P         | A=30
            id,lat,lon,x,y,height_m~A,50.05,10.1,1,2,30           | ''                 | A=30
            id;location;height_m~A;50 03 00N 10 06 00E;30~B;Hill;30 | ''               | A=30 B=?
            id,lat,lon,height~,deg,deg,ft~A,50.05,10.1,500        | ''                 | A=152.4
            id,lat,lon,height_m~Name,Breite,Laenge,Gesamthoehe~A,50.05,10.1,30 | ''    | A=30
            id,lat,lon,height_m~A,50.05,10.1,30~id,lat,lon,height_m~B,50.05,10.1,40 | '' | A=30 B=40
            id,lat,lon,t_ttlh~A,50.05,10.1,30~B,10.1,50.05,30~C,0,0,30~D,95,10,30 | '' | A=30 B=? C=? D=?
            id,lat,lon,height_m,2001,2002,2003~A,50.05,10.1,30,1,1,1~All,,,,1,1,1 | '' | A=30
            id,lat_d,lat_m,lat ref,lon_d,lon_m,lon ref,height_m~A,50,3,N,10,6,E,30 | '' | A=30
            """)
    void choosesTheColumns(String text, String columns, String expected) throws IOException {
        assertThat(heights(file(text, columns, Double.NaN))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            id,height_m~A,30                          | ''           | No row names its columns | COLUMNS
            id,lat,lon~A,50.05,10.1                   | ''           | gives the tip height     | OBSTACLE_HEIGHT
            id,lat,lon,height~A,50.05,10.1,30         | ''           | metres or feet           | HEIGHT_UNIT
            id,x,y,height_m~A,578750,5544800,30       | ''           | are not degrees          | OBSTACLE_CRS
            id,lat,lon,height_m~A,50.05,10.1,30       | height=Total | Use one of: id, lat, lon | COLUMNS
            id,lat,lon,height_m                       | ''           | It has no rows           |
            id,lat,lon,height_m~A,10.1,50.05,30       | ''           | coordinates swapped      |
            id,lat,lon,height_m~A,50.05,10.1,30       | Total        | names no column          |
            """)
    void aRefusalNamesTheSettingThatMendsIt(String text, String columns, String words, Setting setting) {
        assertThatThrownBy(() -> heights(file(text, columns, Double.NaN)))
                .hasMessageContaining(words)
                .isInstanceOfSatisfying(
                        BadInputException.class,
                        e -> assertThat(e.message().settings().stream().reduce((first, last) -> last))
                                .isEqualTo(Optional.ofNullable(setting)));
    }

    @Test
    void aGivenUnitFillsInWhereAHeadingHasNone() throws IOException {
        ObstacleFile file = file("id,lat,lon,hub,rotor (m)~A,50.05,10.1,100,40", "", 0.3048);
        assertThat(heights(file)).isEqualTo("A=50.48");
        assertThat(read(file, PLANE).mapping())
                .isEqualTo("id = id, lat = lat, lon = lon, hub = hub [ft], rotor = rotor (m)");
        assertThat(warnings).isEmpty();
    }

    @Test
    void aGivenUnitOverrulesHeadingsThatAllHaveOne() throws IOException {
        assertThat(heights(file("id,lat,lon,height_m~A,50.05,10.1,500", "", 0.3048)))
                .isEqualTo("A=152.4");
        assertThat(warnings).singleElement().asString().contains("overrules the unit of 'height_m'");
    }

    @Test
    void aFileWithNothingInRangeIsWarnedOf() throws IOException {
        assertThat(heights(file("id,lat,lon,height_m~A,40,30,30", "", Double.NaN)))
                .isEmpty();
        assertThat(warnings).singleElement().asString().contains("Nothing in t.csv is in range");
    }

    @Test
    void aChangedSignIsNotFarAwayUnlessGreenwichIsNear() throws IOException {
        ObstacleList texas = read(
                file("id,lat,lon,height_m~A,27.5,-97.8,30~B,27.5,97.8,30~C,-27.5,97.8,30", "", Double.NaN),
                new LocalPlane(new LatLon(27.5, -97.8), 1000));
        assertThat(texas.describe()).isEqualTo("t.csv: 3 rows, 1 in range, 0 out of range, 2 with no position");
        assertThat(read(file("id,lat,lon,height_m~A,50.05,10.1,30~B,50.05,-10.1,30", "", Double.NaN), PLANE)
                        .describe())
                .isEqualTo("t.csv: 2 rows, 1 in range, 1 out of range");
    }

    /** A lies 3.6 km from the site, and B 10.7 km. */
    @Test
    void aShorterRangeKeepsTheRowsWithNoPosition() throws IOException {
        ObstacleList near = read(
                        file("id,lat,lon,height_m~A,50.05,10.1,30~B,50.05,10.2,30~C,,,30", "", Double.NaN), PLANE)
                .within(5000, List.of("B"), 0);
        assertThat(near.obstacles()).extracting(Obstacle::id).containsExactly("A", "C");
        assertThat(near.describe())
                .isEqualTo("t.csv: 3 rows, 1 in range, 1 out of range (1 within a rule's reach), 1 with no position");
        assertThat(near.fields().texts())
                .containsEntry("rows", "3")
                .containsEntry("out_of_range", "1")
                .containsEntry("not_judged", "1");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            b.json | {"geometry": null}                     | true
            b.json | {"title": "Farm"}                      | false
            b.tsv  | id;lat;lon~B;north;east                | true
            b.tsv  | id;tip height (m)~B;150                | true
            b.tsv  | Model;V90~Tip height;150 m             | false
            b.txt  | B 578750 5544800 150                   | true
            b.txt  | Notes~Lat, lon~are in degrees.         | false
            b.kmz  | anything                               | true
            b.pdf  | anything                               | false
            """)
    void anotherFileInAnArchiveBarsAPassIfItMayHoldObstacles(String name, String text, boolean bars)
            throws IOException {
        assertThat(heights(zip("t.zip", "a.csv", HEADER + "A,50.05,10.1,30\n", name, text.replace('~', '\n'))))
                .isEqualTo(bars ? "A=30 " + name + "=?" : "A=30");
    }

    @Test
    void anArchiveNeedsExactlyOneFileOfItsLikeliestKind() {
        assertThatThrownBy(() -> heights(zip("t.zip", "a.csv", "", "b.csv", "")))
                .hasMessageContaining("several such files");
        assertThatThrownBy(() -> heights(zip("u.zip", "a.png", ""))).hasMessageContaining("holds no table");
    }
}
