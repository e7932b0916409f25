package navshed.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The typed answers, on made-up ground, against closed forms. */
class AnswersTest {
    private static final Path EXAMPLES = Path.of(System.getProperty("navshed.root"), "data/jacksboro");
    private static final double RADIO_EARTH_M = 6_371_000 * 4.0 / 3;
    private static final Site SITE = Site.at(40, -100).withAntennaHeightM(10).withRangeM(1500);
    private static final List<String> FAA = List.of("faa-6820.10");

    /** 0.01 degrees of latitude at 40 N. */
    private static final double STEP_M = 1110.3;

    private static final Obstacles SOUTH =
            Obstacles.of(List.of(Obstacle.at("T1", 39.99, -100).withHeightM(150).withRotorDiameterM(120)));

    @TempDir
    Path folder;

    private Navshed.Builder builder() {
        return Navshed.builder().cache(folder.resolve("cache")).threads(2);
    }

    private Navshed flat() {
        return builder().flatM(0).open();
    }

    private static double horizonM(double heightM) {
        return Math.sqrt(2 * RADIO_EARTH_M * heightM);
    }

    /** Made up: 3 by 3 cells around the site, all of one value. */
    private Path level(String stem, int value) throws IOException {
        Files.writeString(folder.resolve(stem + ".prj"), "EPSG:4326");
        return Files.writeString(
                folder.resolve(stem + ".asc"),
                "ncols 3\nnrows 3\nxllcenter -100.03\nyllcenter 39.97\ncellsize 0.03\n" + (value + " ").repeat(9)
                        + "\n");
    }

    @Test
    void coverageEndsAtTheSumOfTheHorizonsAndRisesBehindAnObstacle() {
        CoverageResult open = flat().coverage(SITE.withRangeM(30_000), List.of(5.0));
        Raster behind = flat().coverage(SITE.withRangeM(3000), List.of(), SOUTH).lowestAltitude();

        assertThat(open.levels().getFirst().radiusMaxM()).isCloseTo(horizonM(10) + horizonM(5), within(5.0));
        assertThat(open.levels().getFirst().unknownKm2()).isZero();
        assertThat(open.features().properties("coverage")).hasSize(1);
        assertThat(behind.valueAt(39.98, -100)).isCloseTo(290, within(8f));
        assertThat(behind.valueAt(40.02, -100)).isZero();
    }

    @Test
    void aListedBeaconBringsItsDeclinationAndItsClass() throws IOException {
        Path list = Files.writeString(folder.resolve("NAV_BASE.csv"), """
                NAV_ID,NAV_TYPE,LAT_DECIMAL,LONG_DECIMAL,MAG_VARN,MAG_VARN_HEMIS,FREQ,ALT_CODE,DME_SSV
                MUP,VOR/DME,40,-100,10,W,112,T,T
                WID,DME,40,-100,10,W,,,DL
                """);
        Site listed = Site.listed(list, "MUP").withAntennaHeightM(10);

        UnusableSectors found = flat().unusable(listed, 1, SOUTH);

        // The rotor spans 3.09 degrees to each side of true south, and its shadow passes 1,000 ft at 2.3 km.
        assertThat(found.sectors())
                .containsExactly(new UnusableSectors.Sector(
                        186,
                        194,
                        1,
                        12_100,
                        UnusableSectors.Cause.OBSTACLES,
                        "186 to 194 beyond 1 nmi below 12,100 ft"));
        assertThat(found.shareWithoutObstacles().covered()).isCloseTo(1, within(1e-9));
        assertThat(found.share().covered()).isBetween(1 - 6.2 / 360, 0.99);
        assertThat(flat().unusable(listed.withServiceVolume("L"), 6).findings().getFirst())
                .contains("40 nmi, 100%");
        assertThat(flat().unusable(Site.listed(list, "WID").withAntennaHeightM(10), 6)
                        .warnings())
                .singleElement()
                .asString()
                .contains("class DL");
        assertThatThrownBy(() -> found.writeTo(list)).hasMessageContaining("is an input");
        found.writeTo(folder.resolve("unusable.csv"));
        assertThat(Files.readAllLines(folder.resolve("unusable.csv")).get(1)).startsWith("186,194,1,12100,obstacles,");
    }

    @Test
    void sitesAreComparedFromMemoryOrAFile() throws IOException {
        Path file = Files.writeString(folder.resolve("sites.csv"), "name,lat,lon\nA,40,-100\nLost,,\n");

        SitesComparison held = flat().compare(
                        Sites.of(List.of(SITE.withName("A"), Site.at(40.1, -100)))
                                .withAntennaHeightM(5)
                                .withRangeM(3000),
                        List.of(300.0));
        SitesComparison read =
                flat().compare(Sites.read(file).withAntennaHeightM(5).withServiceVolume("T"), List.of(300.0), SOUTH);

        assertThat(held.sites()).extracting(SitesComparison.Candidate::name).containsExactly("A", "site 2");
        assertThat(held.together().getFirst().coveredKm2())
                .isCloseTo(Math.PI * (1.5 * 1.5 + 3 * 3), withinPercentage(0.2));
        assertThat(held.together().getFirst().twiceKm2()).isZero();
        assertThat(held.features().properties("site")).hasSize(2);
        assertThat(read.sites().getFirst().share().orElseThrow().covered()).isBetween(0.98, 0.99);
        assertThat(read.sites().getLast().fault().orElseThrow()).contains("position");
        assertThat(read.together().getFirst().unknownKm2()).isNaN();
        assertThatThrownBy(() -> read.writeTo(file)).hasMessageContaining("is an input");
    }

    @Test
    void theSkylineHoldsAnObstacleAndIsNotKnownBehindAnUnsizedOne() {
        HorizonResult.Point south = flat().horizon(SITE, 90, SOUTH).points().get(2);
        HorizonResult unsized = flat().horizon(SITE, 90, Obstacles.of(List.of(Obstacle.at("X", 39.99, -100))));

        assertThat(south.angleDeg()).isCloseTo(Math.toDegrees(Math.atan(140 / STEP_M)), within(0.01));
        assertThat(south.obstacle()).contains("T1");
        assertThat(unsized.points()).extracting(HorizonResult.Point::known).containsExactly(true, true, false, true);
        assertThat(flat().horizon(SITE, 90).points()).allMatch(HorizonResult.Point::rangeLimited);
    }

    @Test
    void aPathPastTheHorizonNeedsTheHeightOfTheBulgeAndOneOffTheTerrainIsUnknown() throws IOException {
        LineOfSight path = flat().lineOfSight(SITE, 40.3, -100, 2);
        LineOfSight off = builder().dem(level("ground", 0)).open().lineOfSight(SITE, 40.1, -100, 50);

        assertThat(path.visible()).contains(false);
        assertThat(path.distanceM()).isCloseTo(30 * STEP_M, within(3.0));
        assertThat(path.heightNeededM().orElseThrow())
                .isCloseTo(Math.pow(30 * STEP_M - horizonM(10), 2) / (2 * RADIO_EARTH_M), within(0.1));
        assertThat(path.worstObstruction().orElseThrow().clearanceM()).isNegative();
        assertThat(path.diffractionLossDb().orElseThrow()).isGreaterThan(6);
        assertThat(off.visible()).isEmpty();
        assertThat(off.heightNeededM()).isEmpty();
        assertThat(off.diffractionLossDb()).isEmpty();
    }

    @Test
    void rastersHoldTheClosedFormAtEachCellsCentre() {
        Raster headroom = flat().headroom(SITE, FAA, 100);
        double[] corner = headroom.geoTransform();
        int col = (int) ((-100 - corner[0]) / corner[1]);
        int row = (int) ((40.01 - corner[3]) / corner[5]);
        double northM = (corner[3] + (row + 0.5) * corner[5] - 40) * 100 * STEP_M;

        assertThat(headroom.crs()).isEqualTo("EPSG:4326");
        assertThat((double) headroom.values().get(row * headroom.width() + col))
                .isEqualTo(headroom.valueAt(40.01, -100))
                .isCloseTo(northM * Math.tan(Math.toRadians(1.2)) + northM * northM / 12_742_000, within(0.05));
        assertThat(headroom.valueAt(41, -100)).isNaN();

        Site far = SITE.withRangeM(35_000);
        Raster seen = flat().visibility(far, 2);
        assertThat(List.of(
                        seen.valueAt(40.1, -100),
                        seen.valueAt(40.3, -100),
                        seen.values().get(0)))
                .containsExactly(1f, 0f, Float.NaN);
        assertThat(flat().heightNeeded(far).valueAt(39.7, -100)).isCloseTo(24.2f, within(0.3f));
        seen.writeTo(folder.resolve("seen.tif"));
        assertThat(folder.resolve("seen.tif")).isNotEmptyFile();
        assertThatThrownBy(() -> seen.writeTo(folder.resolve("seen.csv")))
                .isInstanceOf(NavshedException.BadInput.class);
    }

    @Test
    void aForestOrACanopyHidesWhatBareGroundShows() throws IOException {
        Path table = Files.writeString(folder.resolve("heights.csv"), "class,height_m\n10,0\n");
        Clutter trees =
                Clutter.landCover(level("cover", 10)).withClasses("worldcover").withCrs("EPSG:4326");
        Function<Clutter, Navshed> under =
                cover -> builder().flatM(0).clutter(cover).open();

        assertThat(under.apply(trees).lineOfSight(SITE, 40.01, -100, 12).visible())
                .contains(false);
        assertThat(under.apply(Clutter.canopy(level("chm", 15)))
                        .lineOfSight(SITE, 40.01, -100, 12)
                        .visible())
                .contains(false);
        assertThat(under.apply(trees.withHeights(table))
                        .lineOfSight(SITE, 40.1, -100, 12)
                        .visible())
                .isEmpty();
        assertThat(under.apply(trees.withHeights(table).withBareOutside())
                        .lineOfSight(SITE, 40.1, -100, 12)
                        .visible())
                .contains(true);
        assertThatThrownBy(() ->
                        under.apply(trees.withHeights(table)).horizon(SITE, 90).writeTo(table))
                .hasMessageContaining("is an input");
        assertThatThrownBy(() -> Clutter.canopy(table).withClasses("nlcd")).hasMessageContaining("no classes");
    }

    /** ATDI's Kingsville study, equation 21: 125 m clears 1.2 degrees at 5,840 m. */
    @Test
    void aScreeningGivesTypedVerdictsMovesAndTheForm() throws IOException {
        Path navaids = Files.writeString(
                folder.resolve("navaids.csv"),
                "ident,type,latitude_deg,longitude_deg,frequency_khz\nMUP,VOR,40,-100,112000\n");
        Obstacles one = Obstacles.of(List.of(Obstacle.at("T1", 39.99, -100).withHeightM(125)));
        Facilities lists = Facilities.none().withNavaids(navaids);

        ScreenResults screened = flat().among(lists).screen(one, FAA);

        assertThat(screened.outcome()).isEqualTo(Outcome.FAIL);
        assertThat(screened.obstacles().outcome()).contains(Outcome.FAIL);
        Result.Judged judged = screened.obstacles().judged().getFirst();
        assertThat(judged.tallestM()).isCloseTo(23.35, within(0.05));
        assertThat(judged.governingRule()).contains("faa-6820.10");
        assertThat(screened.moves(10_000).moves().getFirst().distanceM()).isBetween(5839 - STEP_M, 5870 - STEP_M);
        assertThat(screened.moves(10_000, Lease.box(39.98, -100.01, 40, -99.99))
                        .moves()
                        .getFirst()
                        .status())
                .isEqualTo(MoveResults.Status.NONE_FOUND);
        assertThatThrownBy(screened::faaForm).hasMessageContaining("Facilities.withAirports");

        FaaForm form = flat().among(lists.withAirports(EXAMPLES.resolve("airports")))
                .screen(one, List.of("part77:notice"))
                .faaForm();
        assertThat(form.structures().getFirst())
                .extracting("latitude", "longitude", "overallHeightFt", "noticeDue")
                .containsExactly("39-59-24.00N", "100-00-00.00W", 411.0, Optional.of(true));
        assertThat(form.warnings()).anyMatch(text -> text.contains("NAD 83"));
    }

    @Test
    void proceduresComeFromTheListsThatWereGiven() {
        Navshed among = flat().among(Facilities.none().withCifp(EXAMPLES.resolve("made-up-cifp.txt")));

        assertThat(among.procedures("JKB").properties("procedure")).isNotEmpty();
        assertThatThrownBy(() -> flat().procedures("JKB")).hasMessageContaining("Facilities.withCifp");
    }
}
