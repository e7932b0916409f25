package navshed.internal.io.obstacles;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.List;
import navshed.internal.base.Workers;
import navshed.internal.farm.Obstacle;
import navshed.internal.farm.Tower;
import navshed.internal.io.terrain.Workspace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TowersTest extends ReaderTest {
    private Obstacle first(String headings, String cells) throws IOException {
        return read(
                        ObstacleFile.of(write("a.csv", "id,lat,lon," + headings + "\nA,50.05,10.06," + cells + "\n")),
                        PLANE)
                .obstacles()
                .getFirst();
    }

    private List<Obstacle> towers(String text) throws IOException {
        return ObstacleReader.readTowers(
                        ObstacleFile.of(write("a.csv", text)),
                        PLANE,
                        Workspace.of(folder.resolve("cache"), new Workers(1), warnings::add))
                .obstacles();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "tower base diameter (m),tower top diameter (m)|4.572,3.048",
                "Tower_Base_Diameter_ft,TowerTopDiameter [ft]|15,10",
                "base dia,top dia|15 ft,3048 mm",
                "tower diameter at base (mm),Diameter at tower top (cm)|4572,304.8",
                "tower_base_m,tower_top_m|4.572,3.048",
                "bottom diameter,top diameter,unit|4.572,3.048,m"
            })
    void diametersAreReadAndAreNotTheRotor(String headings, String cells) throws IOException {
        Obstacle one = first("tip height (m),hub height (m)," + headings, "150,90," + cells);
        assertThat(one.tower().hubHeightM()).isEqualTo(90);
        assertThat(one.tower().baseDiameterM()).isCloseTo(4.572, within(1e-9));
        assertThat(one.tower().topDiameterM()).isCloseTo(3.048, within(1e-9));
        assertThat(one.widthM()).isNaN();
        assertThat(warnings).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "tower base diameter (m),tower top diameter (m)|-4,3|'-4' under",
                "tower base diameter (m),tower top diameter (m)|42,3|'42' under",
                "tower base diameter (m),tower top diameter (m)|wide,3|'wide' under",
                "tower base diameter (m),tower top diameter (m)|3,4|top is wider",
                "tower base diameter (m),base diameter (m)|3,4|disagree",
                "tower base diameter,tower top diameter|4,3|needs (m) or (ft)"
            },
            quoteCharacter = '"')
    void senselessDiametersAreLeftOutWithAWarningAndNoFault(String headings, String cells, String cause)
            throws IOException {
        Obstacle one = first("tip height (m),hub height (m)," + headings, "150,90," + cells);
        assertThat(one.tower()).isEqualTo(new Tower(90, Double.NaN, Double.NaN));
        assertThat(one.heightM()).isEqualTo(150);
        assertThat(one.fault()).isEmpty();
        assertThat(warnings).singleElement().asString().contains("line 2", cause);
    }

    @Test
    void aHubIsNeverDerived() throws IOException {
        assertThat(first("tip height (m),rotor (m),tower height (m),top diameter (m)", "150,120,88,n/a")
                        .tower())
                .isEqualTo(Tower.UNSTATED);
    }

    @Test
    void sizesUnderTheTitleTowerAreNotTheTipsOrTheRotors() throws IOException {
        Obstacle one = towers(
                        ",,,Hub,Tower,,,\nid,lat,lon,height (m),base diameter (m),top (m),height (m),diameter (m)\n"
                                + "A,50.05,10.06,90,5,3,88,4\n")
                .getFirst();
        assertThat(one.tower()).isEqualTo(new Tower(90, 5, 3));
        assertThat(one.heightM()).isNaN();
        assertThat(one.widthM()).isNaN();
    }

    @Test
    void aHubAloneServesOnlyForTowers() throws IOException {
        assertThat(towers("id,lat,lon,hub height (m)\nA,50.05,10.06,90\nB,50.05,10.07,\n"))
                .extracting(one -> one.tower().hubHeightM() + " " + one.heightM() + " " + one.fault())
                .containsExactly("90.0 NaN ", "NaN NaN ");
        assertThatThrownBy(() -> heights(folder.resolve("a.csv")))
                .hasMessageContaining("No column gives the tip height");
    }

    @Test
    void towersNeedNoSizeButAnUnreadableOneIsAFault() throws IOException {
        assertThat(towers(HEADER + "A,50.05,10.06,150\nB,50.05,10.06,tall\n"))
                .extracting(one -> one.heightM() + " " + one.fault().isEmpty())
                .containsExactly("150.0 true", "NaN false");
        assertThat(towers("id,lat,lon,ground (m),tower height (m)\nA,50.05,10.06,200,80\n"))
                .extracting(one -> one.heightM() + " " + one.tipElevationM() + " " + one.fault())
                .containsExactly("NaN NaN ");
        assertThat(warnings).singleElement().asString().contains("'tower height (m)'");
    }
}
