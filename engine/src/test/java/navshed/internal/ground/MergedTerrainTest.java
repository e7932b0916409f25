package navshed.internal.ground;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.function.DoubleBinaryOperator;
import navshed.internal.MadeUp;
import navshed.internal.base.BadInputException;
import navshed.internal.base.Message;
import navshed.internal.base.Setting;
import navshed.internal.geo.LocalPlane;
import navshed.internal.geo.Xy;
import navshed.internal.site.GroundReader;
import navshed.internal.terrain.Cells;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MergedTerrainTest {
    private static final LocalPlane PLANE = new LocalPlane(MadeUp.SITE, 1500);
    private static final DoubleBinaryOperator RAMP = (east, north) -> 100 + 0.02 * east - 0.01 * north;

    /** Three cells by three are void, which leaves a square of 120 m unknown. */
    private static final Sheet HOLED = MadeUp.sheet(
            1500,
            (east, north) -> Math.abs(east - 600) < 45 && Math.abs(north - 300) < 45
                    ? Double.NaN
                    : RAMP.applyAsDouble(east, north));

    /** Ends 600 m east of the site. */
    private static final Sheet WEST = MadeUp.sheet(30, new Cells(-70, -70, 20, 70), RAMP);

    /** The segment of the range's disc that lies beyond that. */
    private static final double SEGMENT_KM2 = 1.5 * 1.5 * Math.acos(0.4) - 0.6 * Math.sqrt(1.5 * 1.5 - 0.6 * 0.6);

    private static MergedTerrain merged(GapPolicy.Voids voids, GapPolicy.Missing missing, Sheet... sheets) {
        return new MergedTerrain(
                List.of(sheets), List.of(), new GapPolicy(voids, missing, BelowSea.UNSTATED), PLANE, MadeUp.ONE_THREAD);
    }

    private static MergedTerrain merged(Sheet... sheets) {
        return merged(GapPolicy.Voids.UNKNOWN, GapPolicy.Missing.UNKNOWN, sheets);
    }

    private static double at(MergedTerrain merged, double eastM, double northM) {
        return merged.terrain().elevationM(MadeUp.lonLat(eastM, northM));
    }

    @Test
    void aVoidIsUnknownAndMeasured() {
        MergedTerrain merged = merged(HOLED);
        Gaps gaps = merged.survey(MadeUp.ONE_THREAD);
        assertThat(at(merged, 650, 300)).isNaN();
        assertThat(merged.covers(MadeUp.lonLat(600, 300))).isTrue();
        assertThat(gaps.voidKm2()).isCloseTo(0.0144, withinPercentage(1));
        assertThat(gaps.missingKm2()).isZero();
        assertThat(gaps.warnings())
                .singleElement()
                .extracting(Message::settings)
                .isEqualTo(List.of(Setting.VOIDS));
    }

    @Test
    void fillingRestoresAPlaneAndSaysSo() {
        MergedTerrain merged = merged(GapPolicy.Voids.FILL, GapPolicy.Missing.FAIL, HOLED);
        Gaps gaps = merged.survey(MadeUp.ONE_THREAD);
        assertThat(at(merged, 610, 280)).isCloseTo(109.4, within(1e-3));
        assertThat(new GroundReader(merged.asGiven()).elevationM(new Xy(610, 280)))
                .isNaN();
        assertThat(gaps.filledKm2()).isCloseTo(0.0144, withinPercentage(1));
        assertThat(gaps.unknown().isEmpty()).isTrue();
        assertThat(gaps.warnings()).singleElement().asString().contains("cannot restore a peak");
    }

    @Test
    void fillingDoesNotExtrapolateIntoAnEmptyMargin() {
        Sheet margin = MadeUp.sheet(1500, (east, north) -> east > 610 ? Double.NaN : 50);
        MergedTerrain merged = merged(GapPolicy.Voids.FILL, GapPolicy.Missing.SEA, margin);
        assertThat(at(merged, 640, 0)).isNaN();
        assertThat(merged.survey(MadeUp.ONE_THREAD).voidKm2()).isCloseTo(SEGMENT_KM2, withinPercentage(0.1));
    }

    @Test
    void fillingBesideAFilesEdgeLeavesTheSeaBeyondIt() {
        Sheet coast = MadeUp.sheet(
                30,
                new Cells(-70, -70, 20, 70),
                (east, north) -> Math.hypot(east - 300, north - 300) < 45 ? Double.NaN : 50);
        MergedTerrain merged = merged(GapPolicy.Voids.FILL, GapPolicy.Missing.SEA, coast);
        assertThat(at(merged, 300, 300)).isCloseTo(50, within(1e-3));
        assertThat(at(merged, 900, 300)).isZero();
        assertThat(merged.survey(MadeUp.ONE_THREAD).unknown().isEmpty()).isTrue();
    }

    @Test
    void aSecondSourceShowsOnlyThroughTheVoidsOfTheFirst() {
        MergedTerrain merged = merged(HOLED, MadeUp.sheet(90, new Cells(-30, -30, 30, 30), (east, north) -> 7));
        assertThat(at(merged, 600, 300)).isEqualTo(7);
        assertThat(at(merged, 300, 300)).isCloseTo(103, within(1e-3));
        assertThat(merged.survey(MadeUp.ONE_THREAD).warnings()).isEmpty();
    }

    @Test
    void missingGroundIsUnknownAndItsTilesAreNamed() {
        MergedTerrain merged = merged(WEST);
        Gaps gaps = merged.survey(MadeUp.ONE_THREAD);
        assertThat(at(merged, 700, 0)).isNaN();
        assertThat(merged.covers(MadeUp.lonLat(700, 0))).isFalse();
        assertThat(gaps.missingKm2()).isCloseTo(SEGMENT_KM2, withinPercentage(0.1));
        assertThat(gaps.voidKm2()).isZero();
        assertThat(gaps.warnings()).singleElement().asString().contains("1.78 km2 in range (tiles N00E000, S01E000)");
        assertThat(merged.missingAlong(120, 1400)).containsExactly("S01E000");
        assertThat(merged.missingAlong(300, 1400)).isEmpty();
    }

    @Test
    void missingGroundIsRefusedOnRequest() {
        assertThatThrownBy(() -> merged(GapPolicy.Voids.UNKNOWN, GapPolicy.Missing.FAIL, WEST)
                        .survey(MadeUp.ONE_THREAD))
                .isInstanceOfSatisfying(
                        BadInputException.class,
                        e -> assertThat(e.message().settings())
                                .containsExactly(Setting.RANGE, Setting.MISSING_TERRAIN));
    }

    @Test
    void assumedSeaSlopesFromTheLastCellAndIsReported() {
        MergedTerrain merged = merged(GapPolicy.Voids.FILL, GapPolicy.Missing.SEA, WEST);
        Gaps gaps = merged.survey(MadeUp.ONE_THREAD);
        assertThat(at(merged, 700, 0)).isZero();
        assertThat(at(merged, 615, 0)).isCloseTo(56, within(1e-3));
        assertThat(gaps.assumedSeaKm2()).isCloseTo(SEGMENT_KM2, withinPercentage(0.1));
        assertThat(gaps.missingKm2() + gaps.voidKm2()).isZero();
        assertThat(gaps.warnings()).singleElement().asString().contains("assumed to be sea");
    }

    /** Its void cells span 825 to 975 m east. Half a cell more around them is unknown, or has the nearest value. */
    @Test
    void theVoidOfASecondSourceNeverBecomesSea() {
        Sheet east = MadeUp.sheet(
                50, new Cells(13, -40, 24, 40), (x, y) -> Math.abs(x - 900) < 60 && Math.abs(y) < 60 ? Double.NaN : 80);
        MergedTerrain merged = merged(GapPolicy.Voids.UNKNOWN, GapPolicy.Missing.SEA, WEST, east);
        for (double eastM = 785; eastM < 1020; eastM += 10) {
            double groundM = at(merged, eastM, 10);
            assertThat(Double.isNaN(groundM) || (groundM == 80 && Math.abs(eastM - 900) > 75))
                    .as("%s m east", eastM)
                    .isTrue();
        }
        assertThat(at(merged, 1400, 0)).isZero();
        assertThat(merged.survey(MadeUp.ONE_THREAD).voidKm2()).isBetween(0.15 * 0.15, 0.2 * 0.2);
    }

    /** The first source's cells end at 615 m, and the second's begin at 625 m. */
    @Test
    void sourcesThatAbutOnDifferentLatticesLeaveNoCrack() {
        MergedTerrain merged = merged(WEST, MadeUp.sheet(50, new Cells(13, -40, 40, 40), RAMP));
        for (double eastM = 590; eastM < 660; eastM += 5) {
            // A hem repeats a cell that lies up to 20 m away.
            assertThat(at(merged, eastM, 110)).isCloseTo(RAMP.applyAsDouble(eastM, 110), within(0.41));
        }
        assertThat(merged.survey(MadeUp.ONE_THREAD).unknown().isEmpty()).isTrue();
    }

    @ParameterizedTest
    @CsvSource({
        "UNSTATED, -4, -4, true",
        "LAND, -4, -4, false",
        "WATER, -4, 0, false",
        "UNSTATED, 0, 0, false",
        "WATER, 3, 3, false"
    })
    void groundUnderZeroIsInDoubtUnlessStated(BelowSea stated, double givenM, double expectedM, boolean inDoubt) {
        GapPolicy policy = new GapPolicy(GapPolicy.Voids.UNKNOWN, GapPolicy.Missing.UNKNOWN, stated);
        MergedTerrain merged = new MergedTerrain(
                List.of(MadeUp.sheet(1500, (east, north) -> givenM)), List.of(), policy, PLANE, MadeUp.ONE_THREAD);
        assertThat(at(merged, 100, 100)).isEqualTo(expectedM);
        assertThat(merged.mayHoldWater()).isEqualTo(inDoubt);
    }

    @Test
    void aSmoothEarthIsDryAndMeasuresItsMissingLandCover() {
        MergedTerrain merged = MergedTerrain.flat(-30, List.of(WEST.layer()), Double.NaN, PLANE);
        assertThat(at(merged, 1000, 0)).isEqualTo(-30);
        assertThat(merged.mayHoldWater()).isFalse();
        assertThat(merged.unknownClutterKm2(MadeUp.ONE_THREAD)).isCloseTo(SEGMENT_KM2, withinPercentage(0.1));
        assertThat(merged(WEST).unknownClutterKm2(MadeUp.ONE_THREAD)).isZero();
    }

    @ParameterizedTest
    @CsvSource({"328, 100, 228", "100, 328, -228", "15, 0, NaN", "1100, 1000, NaN", "100, NaN, NaN"})
    void onlyAWideDifferenceBetweenSourcesIsSuspect(double firstM, double secondM, double expectedM) {
        Sheet first = MadeUp.sheet(1500, (east, north) -> firstM);
        Sheet second = MadeUp.sheet(90, new Cells(-30, -30, 30, 30), (east, north) -> secondM);
        assertThat(Disagreements.suspectOffsetM(first, second, PLANE).orElse(Double.NaN))
                .isCloseTo(expectedM, within(1e-3));
    }
}
