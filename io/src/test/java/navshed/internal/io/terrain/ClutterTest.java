package navshed.internal.io.terrain;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Optional;
import navshed.internal.base.Setting;
import navshed.internal.ground.ClutterOutside;
import navshed.internal.io.tiff.MadeUpTiff;
import navshed.internal.terrain.Cells;
import navshed.internal.terrain.Layer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Made-up canopies and land cover of several products. */
class ClutterTest extends TerrainTestBase {
    private static final float NAN = Float.NaN;

    private float[] heightsOf(String name, Clutter clutter, String unit, double... cells) throws IOException {
        write(
                name,
                new MadeUpTiff(cells.length, 1, (col, row) -> cells[(int) col])
                        .item("unittype", unit)
                        .bytes());
        return RasterSources.ofLandCover(paths(name), "", clutter, workspace())
                .layOut(plane(50.1, 10, 2000), box -> true)
                .sheets()
                .getFirst()
                .cells()
                .read(Cells.sized(0, 0, cells.length, 1));
    }

    private static Clutter classes(ClutterClasses classes) {
        return ClutterHeights.of(Optional.of(classes), Optional.empty());
    }

    @Test
    void corineIsReadByEitherNumberingAndItsLakesAreOpen() throws IOException {
        assertThat(heightsOf("clc.tif", classes(ClutterClasses.CORINE), "", 41, 512, 24, 312, 2, 112, 48, 999))
                .containsExactly(0, 0, 20, 20, 8, 8, NAN, NAN);
        assertThat(warnings).isEmpty();
    }

    @Test
    void worldCoverHasItsOwnHeights() throws IOException {
        assertThat(heightsOf("c.tif", classes(ClutterClasses.WORLDCOVER), "", 10, 80, 90, 95, 0))
                .containsExactly(15, 0, 1, 12, NAN);
        assertRefused(() -> heightsOf("d.tif", classes(ClutterClasses.WORLDCOVER), "", 41), Setting.CLUTTER_CLASSES);
    }

    @Test
    void aTableAmendsNamedClassesUnderBothTheirNumbers() throws IOException {
        Clutter amended = ClutterHeights.of(
                Optional.of(ClutterClasses.CORINE),
                Optional.of(ClutterHeights.read(write("h.csv", "class,height_m\n312,31\n23,9\n"))));
        assertThat(heightsOf("c.tif", amended, "", 24, 312, 23, 311, 25)).containsExactly(31, 31, 9, 9, 18);
    }

    @Test
    void classesAreNotTakenForNlcdInSilence() throws IOException {
        assertRefused(
                () -> heightsOf("U2018_CLC2018.tif", ClutterHeights.NLCD, "", 41), "CORINE", Setting.CLUTTER_CLASSES);
        assertRefused(() -> heightsOf("ESA_WorldCover.tif", ClutterHeights.NLCD, "", 90), "it is WorldCover");
        assertThat(heightsOf("c.tif", classes(ClutterClasses.NLCD), "", 41)).containsExactly(15);
        assertThat(warnings).isEmpty();
        assertThat(heightsOf("c.tif", ClutterHeights.NLCD, "", 41)).containsExactly(15);
        assertThat(warnings).singleElement().asString().contains("outside the United States");
    }

    @Test
    void aCanopyGivesItsOwnHeightsAndItsCodesAreUnknown() throws IOException {
        assertThat(heightsOf("c.tif", new Canopy(), "", 0, 23, -1, 100, 101, 255, -9999))
                .containsExactly(0, 23, 0, 100, NAN, NAN, NAN);
        assertThat(heightsOf("tree_cover_height.tif", new Canopy(), "ft", 125)).containsExactly(38.1f);
    }

    @ParameterizedTest
    @CsvSource({
        "c.tif, '', 800, not above the sea",
        "c.tif, percent, 80, unit of its heights",
        "nlcd_tcc_2021.tif, '', 80, share of ground",
        "town_dsm.tif, '', 40, holds elevations"
    })
    void whatIsNoCanopyIsRefused(String name, String unit, double cell, String words) {
        assertRefused(() -> heightsOf(name, new Canopy(), unit, cell), name, words);
    }

    /** The canopy covers the south-west quarter of the ground, and has a void along its west. */
    private void canopy(ClutterOutside outside) throws IOException {
        grid("trees", "EPSG:4326", 10, 50, 0.001, 10, (x, y) -> x < 10.003 ? -9999 : 20);
        landCover = Optional.of(new TerrainFiles.LandCover(paths("trees.asc"), "", new Canopy(), outside));
    }

    @ParameterizedTest
    @CsvSource({"UNKNOWN, NaN", "BARE, 0"})
    void whatLiesBeyondTheRasterIsTheUsersChoiceButAVoidIsNot(ClutterOutside outside, float beyondM)
            throws IOException {
        level("ground", 10);
        canopy(outside);
        Layer layer = load("ground.asc", plane(50.005, 10.008, 600))
                .orElseThrow()
                .merged()
                .terrain()
                .clutter()
                .getFirst();
        assertThat(layer.raster().read(Cells.sized(2, 5, 9, 1)))
                .containsExactly(NAN, 20, 20, 20, 20, 20, 20, 20, beyondM);
    }

    @Test
    void aSiteFarFromTheRasterIsBareOnlyIfTheUserSaysSo() throws IOException {
        level("ground", 10);
        canopy(ClutterOutside.UNKNOWN);
        assertRefused(() -> sample("ground.asc", 50.018, 10.018), Setting.CANOPY, Setting.CLUTTER_OUTSIDE);
        canopy(ClutterOutside.BARE);
        assertThat(sample("ground.asc", 50.018, 10.018)).isEqualTo(10);
        assertThat(warnings).singleElement().asString().contains("taken as bare");
    }

    @ParameterizedTest
    @CsvSource({
        "Copernicus_DSM_COG_10_N50_00_E010_00_DEM, is a surface model",
        "dom1/tile, is a surface model",
        "srtm_39_02, partly a surface model",
        "copernicus/tile_dtm, ''",
        "ground, ''"
    })
    void clutterOnASurfaceModelIsWarnedOf(String stem, String words) throws IOException {
        level(stem, 10);
        canopy(ClutterOutside.UNKNOWN);
        sample(stem + ".asc", 50.005, 10.005);
        assertThat(warnings).hasSize(words.isEmpty() ? 0 : 1).allMatch(warning -> warning.contains(words));
    }
}
