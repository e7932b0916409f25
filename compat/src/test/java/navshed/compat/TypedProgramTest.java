package navshed.compat;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import navshed.api.Clutter;
import navshed.api.CoverageResult;
import navshed.api.Facilities;
import navshed.api.MoveResults;
import navshed.api.Navshed;
import navshed.api.Obstacle;
import navshed.api.Obstacles;
import navshed.api.Outcome;
import navshed.api.Raster;
import navshed.api.Result;
import navshed.api.ScreenResults;
import navshed.api.Site;
import navshed.api.Sites;
import navshed.api.SitesComparison;
import navshed.api.UnusableSectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * A program that asks each question which 0.2.0 added, from outside the API's package and with no file of obstacles.
 */
class TypedProgramTest {
    private static final Site SITE =
            Site.at(40, -100).withAntennaHeightM(10).withRangeM(1500).withName("MUP");

    /** Made up. It stands 1,110.3 m south, where 1.2 degrees allow 23.35 m. */
    private static final Obstacles FARM = Obstacles.of(
            List.of(Obstacle.at("T1", 39.99, -100).withHubHeightM(90).withRotorDiameterM(120)));

    @TempDir
    Path folder;

    private Navshed.Builder flat() {
        return Navshed.builder().flatM(100).cache(folder.resolve("cache")).threads(1);
    }

    @Test
    void verdictsAreTyped() {
        Result result = flat().open().assess(SITE, List.of("faa-6820.10"), FARM);

        assertThat(result.outcome()).contains(Outcome.FAIL);
        assertThat(result.judged().getFirst().tallestM()).isCloseTo(23.35, within(0.05));
    }

    @Test
    void coverageSectorsAndSitesAgreeOnWhatTheRotorHides() {
        Navshed terrain = flat().open();
        double discKm2 = Math.PI * 1.5 * 1.5;
        double hiddenKm2 = Math.atan(60 / 1110.3) * (1.5 * 1.5 - 1.1103 * 1.1103);

        CoverageResult coverage = terrain.coverage(SITE, List.of(200.0), FARM);
        SitesComparison sites = terrain.compare(Sites.of(List.of(SITE)), List.of(200.0), FARM);
        UnusableSectors unusable = terrain.unusable(
                SITE.withRangeM(46_300).withDeclinationEastDeg(0).withServiceVolume("T"), 1, FARM);

        assertThat(coverage.levels().getFirst().coveredKm2()).isCloseTo(discKm2 - hiddenKm2, within(0.02));
        assertThat(sites.sites().getFirst().levels()).isEqualTo(coverage.levels());
        assertThat(unusable.sectors())
                .extracting(UnusableSectors.Sector::wording)
                .containsExactly("176 to 184 beyond 1 nmi below 12,400 ft");
    }

    @Test
    void skylinesPathsAndRastersTakeClutter() {
        Navshed terrain = flat().clutter(Clutter.landCover(Release.INPUTS.resolve("cover.asc"))
                        .withCrs("EPSG:4326")
                        .withHeights(Release.INPUTS.resolve("cover.csv"))
                        .withBareOutside())
                .open();

        assertThat(terrain.horizon(SITE, 180, FARM).points().getLast().obstacle())
                .contains("T1");
        assertThat(terrain.lineOfSight(SITE, 40.01, -100, 2).visible()).contains(true);
        assertThat(terrain.lineOfSight(SITE, 40.06, -99.94, 2).visible()).contains(false);
        assertThat(terrain.visibility(SITE, 2).valueAt(40.01, -100)).isEqualTo(1);
        assertThat(terrain.heightNeeded(SITE).valueAt(40.01, -100)).isZero();
        Raster headroom = terrain.headroom(SITE, List.of("faa-6820.10"), 150);
        assertThat(headroom.valueAt(39.99, -100)).isCloseTo(23.35f, within(0.7f));
        headroom.writeTo(folder.resolve("headroom.tif"));
        assertThat(folder.resolve("headroom.tif")).isNotEmptyFile();
    }

    @Test
    void aScreeningLeadsToMovesAndTheForm() throws IOException {
        Path navaids = Files.writeString(
                folder.resolve("navaids.csv"),
                "ident,type,latitude_deg,longitude_deg,frequency_khz\nMUP,VOR,40,-100,112000\n");
        Facilities lists =
                Facilities.none().withNavaids(navaids).withAirports(Release.ROOT.resolve("data/jacksboro/airports"));

        ScreenResults screened = flat().open().among(lists).screen(FARM, List.of("faa-6820.10"));

        assertThat(screened.moves(500).moves())
                .extracting(MoveResults.Move::status)
                .containsExactly(MoveResults.Status.NONE_FOUND);
        assertThat(screened.faaForm().structures().getFirst().structureHeightFt())
                .isEqualTo(493);
    }
}
