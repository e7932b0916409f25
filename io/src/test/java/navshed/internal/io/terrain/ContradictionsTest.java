package navshed.internal.io.terrain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.function.DoubleBinaryOperator;
import navshed.internal.base.Setting;
import navshed.internal.io.tiff.MadeUpTiff;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Made-up terrain that contradicts itself, and look-alikes that do not. */
class ContradictionsTest extends TerrainTestBase {
    private void tiff(int verticalSystem, String unit) throws IOException {
        write(
                "t.tif",
                new MadeUpTiff(8, 8, (col, row) -> 1000)
                        .placed(10, 50.008, 0.001)
                        .keys(1024, 2, 2048, 4326, 4096, verticalSystem)
                        .item("unittype", unit)
                        .bytes());
    }

    private double ground(String name) {
        return sample(name, 50.004, 10.004);
    }

    @ParameterizedTest
    @CsvSource({"5703, US survey foot, band is in feet", "6360, metre, band is in metres"})
    void aUnitThatContradictsTheVerticalSystemMustBeSettled(int system, String unit, String words) throws IOException {
        tiff(system, unit);
        assertRefused(() -> ground("t.tif"), "t.tif", words, Setting.DEM_UNITS);
        // The second time, the header comes from the cache.
        assertRefused(() -> ground("t.tif"), words);
        giveUnit(1);
        assertThat(ground("t.tif")).isEqualTo(1000);
    }

    @ParameterizedTest
    @CsvSource({"5703, m, 1000", "6360, ft, 304.8", "5703, cm, 10"})
    void aUnitThatAgreesOrRefinesIsRead(int system, String unit, double expectedM) throws IOException {
        tiff(system, unit);
        assertThat(ground("t.tif")).isCloseTo(expectedM, within(1e-3));
        assertThat(warnings).isEmpty();
    }

    @Test
    void theContradictionIsSeenThroughAVrtAndInACopy() throws IOException {
        assumeGdal();
        tiff(5703, "ft");
        tool("gdalbuildvrt t.vrt t.tif");
        assertRefused(() -> ground("t.vrt"), "band is in feet");
        tool("gdal_translate -of AAIGrid -a_srs EPSG:4326+5703 t.tif copy.asc");
        assertRefused(() -> ground("copy.asc"), "band is in feet");
    }

    @Test
    void feetThatAWarpMayHaveLeftBehindAreQuestioned() throws IOException {
        tiff(0, "US survey foot");
        assertThat(ground("t.tif")).isCloseTo(304.8006, within(1e-3));
        assertThat(warnings).singleElement().asString().contains("t.tif", "gdalwarp");
    }

    /** 100 cells square. The place that is sampled is in column 90. */
    private double eastOf(DoubleBinaryOperator metresAt) throws IOException {
        write(
                "t.tif",
                new MadeUpTiff(100, 100, metresAt).placed(10, 50.1, 0.001).bytes());
        return sample("t.tif", 50.05, 10.0905);
    }

    private static double rough(double col, double row) {
        return (7 * col + 3 * row) % 4;
    }

    @ParameterizedTest
    @CsvSource({"800, 0", "800, 0.2", "60, 0.1"})
    void zerosBeyondAStraightWallAreUnknown(double plateauM, double slant) throws IOException {
        assertThat(eastOf((col, row) -> col > 60 + slant * row ? 0 : plateauM + rough(col, row)))
                .isNaN();
        assertThat(warnings).singleElement().asString().contains("t.tif", "taken as unknown");
        assertThat(sample("t.tif", 50.05, 10.02)).isBetween(plateauM, plateauM + 3);
    }

    @Test
    void zerosBeyondACutlineOfAnyShapeAreUnknown() throws IOException {
        assertThat(eastOf((col, row) -> Math.hypot(col - 50, row - 50) > 30 ? 0 : 400 + rough(col, row)))
                .isNaN();
    }

    @Test
    void fillThatJoinsTheSeaIsFoundByItsStraightEdge() throws IOException {
        assertThat(eastOf((col, row) -> col > 60 || row > 90 ? 0 : Math.min(300, 20 * (90 - row)) + rough(col, row)))
                .isNaN();
    }

    @Test
    void anotherSourceShowsThroughTheFill() throws IOException {
        eastOf((col, row) -> col > 60 ? 0 : 800 + rough(col, row));
        write(
                "behind.tif",
                new MadeUpTiff(50, 50, (col, row) -> 801)
                        .placed(10, 50.1, 0.002)
                        .bytes());
        assertThat(sample("t.tif behind.tif", 50.05, 10.0905)).isEqualTo(801);
    }

    @ParameterizedTest
    @CsvSource({"none, 0", "0, NaN"})
    void theUserSettlesWhatTheZerosAre(String noData, double expectedM) throws IOException {
        overrides = new Overrides(Double.NaN, "", Overrides.noData(noData));
        assertThat(Double.valueOf(eastOf((col, row) -> col > 60 ? 0 : 800 + rough(col, row))))
                .isEqualTo(Double.valueOf(expectedM));
        assertThat(warnings).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"800, 0", "12, 1"})
    void aLevelOrALowWallIsOnlyWarnedOf(double topM, double roughness) throws IOException {
        assertThat(eastOf((col, row) -> col > 60 ? 0 : topM + roughness * rough(col, row)))
                .isZero();
        assertThat(warnings).singleElement().asString().contains("may be fill");
    }

    /** A beach, the side of a fjord, and the slope into a polder. */
    @ParameterizedTest
    @CsvSource({"0.5", "100", "-0.1"})
    void groundThatSlopesToZeroRaisesNoAlarm(double metresACell) throws IOException {
        assertThat(eastOf((col, row) -> Math.max(0, 60 - col) * metresACell)).isZero();
        assertThat(warnings).isEmpty();
    }

    @Test
    void aWindingCoastWithCliffsAndBeachesRaisesNoAlarm() throws IOException {
        assertThat(eastOf((col, row) -> col > 60 + 6 * Math.sin(row / 4) ? 0 : (row < 70 ? 90 : 1) + rough(col, row)))
                .isZero();
        assertThat(warnings).isEmpty();
    }
}
