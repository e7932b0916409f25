package navshed.internal.zones;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import navshed.internal.MadeUp;
import navshed.internal.geo.EffectiveEarth;
import navshed.internal.geo.LocalPlane;
import navshed.internal.geo.Sector;
import navshed.internal.geo.Xy;
import navshed.internal.ground.Sheet;
import navshed.internal.rules.Rules;
import navshed.internal.sight.Profile;
import navshed.internal.sight.Sightline;
import navshed.internal.site.PlacedTerrain;
import navshed.internal.site.VerticalError;
import navshed.internal.terrain.Cells;
import navshed.internal.terrain.Scratch;
import navshed.internal.terrain.Terrain;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.MultiPolygon;

/** Rough made-up ground from two sources, with voids and trees, against the exact ray to each place. */
class MixedGroundTest {
    private static final double RANGE_M = 2400;
    private static final Reach RING = new Reach(500, RANGE_M, Sector.between(20, 290));

    private static double hillsM(double east, double north) {
        return 100 + 25 * Math.sin(east / 170) * Math.cos(north / 230) + 6 * Math.sin((east + 2 * north) / 61);
    }

    private static PlacedTerrain terrain(boolean wooded) {
        Sheet fine = MadeUp.sheet(
                30,
                new Cells(-40, -100, 100, 100),
                (east, north) -> Math.hypot(east - 700, north - 900) < 150 ? Double.NaN : hillsM(east, north));
        Sheet coarse = MadeUp.sheet(
                70,
                new Cells(-50, -50, 50, 50),
                (east, north) -> Math.hypot(east + 1600, north + 700) < 150 ? Double.NaN : hillsM(east, north));
        Sheet trees = MadeUp.sheet(
                100,
                new Cells(-40, -40, 40, 40),
                (east, north) -> east == 900 && north == -900 ? Double.NaN : north < -500 ? 15 : 0);
        return new PlacedTerrain(
                new Terrain(List.of(fine.layer(), coarse.layer()), wooded ? List.of(trees.layer()) : List.of()),
                new LocalPlane(MadeUp.SITE, RANGE_M));
    }

    private static Sightline path(PlacedTerrain terrain, Xy place, double antennaM, double targetM) {
        Profile profile = Profile.along(
                terrain,
                LocalPlane.azimuthDeg(place.x(), place.y()),
                place.length(),
                EffectiveEarth.STANDARD,
                antennaM);
        return new Sightline(profile, EffectiveEarth.STANDARD, antennaM, targetM, 1);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void headroomUnderSightAndAConeIsTheLesserOrUnknown(boolean wooded) {
        PlacedTerrain terrain = terrain(wooded);
        ZoneQuestion question = new ZoneQuestion(
                List.of(Rules.parse("line-of-sight"), Rules.parse("angle:0.5deg")),
                List.of(),
                List.of(20.0),
                true,
                VerticalError.NONE);
        DoubleBinaryOperator raster =
                MadeUp.metres(new ZoneAnalysis(MadeUp.beacon(100, 40), terrain, question, MadeUp.SWEEP).headroom());
        List<Double> errorsM = new ArrayList<>();
        for (Xy place : MadeUp.places(RANGE_M, 1000)) {
            Sightline path = path(terrain, place, 140, 0);
            double sightM = path.leastHeightNeededM();
            double coneM = MadeUp.coneM(100, 0.5, place.length()) - path.targetM();
            double foundM = raster.applyAsDouble(place.x(), place.y());
            if (!(Math.abs(sightM - coneM) < 3)) {
                assertThat(Double.isNaN(foundM))
                        .as("%s", place)
                        .isEqualTo(path.profile().hasUnknown() && !(coneM < sightM));
            }
            if (!Double.isNaN(foundM)) {
                double expectedM = Math.min(sightM, coneM);
                errorsM.add(Math.abs(foundM - expectedM));
                assertThat(foundM < 20 == expectedM < 20 || Math.abs(expectedM - 20) < 0.5)
                        .as("%s", place)
                        .isTrue();
            }
        }
        Collections.sort(errorsM);
        assertThat(errorsM.get(errorsM.size() * 95 / 100)).isLessThan(0.5);
    }

    @ParameterizedTest
    @CsvSource({"false, 10", "true, 30"})
    void aViewshedOfPartOfARingAgreesWithEachRay(boolean wooded, double targetM) {
        PlacedTerrain terrain = terrain(wooded);
        Viewshed view = Viewshed.of(MadeUp.beacon(100, 40), terrain, RING, targetM, MadeUp.SWEEP);
        DoubleBinaryOperator raster = MadeUp.classes(MadeUp.visibility(MadeUp.beacon(100, 40), terrain, RING, targetM));
        MultiPolygon visible = view.visible();
        for (Xy place : MadeUp.places(RANGE_M, 600)) {
            Sightline path = path(terrain, place, 140, targetM);
            double azimuthDeg = (Math.toDegrees(Math.atan2(place.x(), place.y())) + 360) % 360;
            boolean asked = place.length() >= 500 && azimuthDeg >= 20 && azimuthDeg <= 290;
            if (!(Math.abs(path.leastHeightNeededM() - targetM) < 0.5)) {
                int expected =
                        asked ? path.isVisible().map(seen -> seen ? 1 : 0).orElse(255) : 255;
                assertThat(raster.applyAsDouble(place.x(), place.y()))
                        .as("%s", place)
                        .isEqualTo(expected);
                assertThat(MadeUp.holds(visible, place.x(), place.y()))
                        .as("%s", place)
                        .isEqualTo(expected == 1);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {30, -1})
    void whatOnlyTheHigherAntennaSeesIsPossiblyVisible(double lowerM) {
        PlacedTerrain terrain = MadeUp.terrain(RANGE_M, MixedGroundTest::hillsM);
        List<Viewer> viewers =
                List.of(new Viewer(MadeUp.beacon(100, 60), 5), new Viewer(MadeUp.beacon(100, lowerM), 5));

        List<Viewshed> views = Viewshed.ofEach(viewers, terrain, Reach.within(RANGE_M), MadeUp.SWEEP);
        DoubleBinaryOperator raster = MadeUp.classes(VisibilityRaster.of(
                viewers.getFirst(),
                Optional.of(viewers.getLast()),
                terrain,
                Reach.within(RANGE_M),
                MadeUp.ONE_THREAD,
                Scratch.HEAP));
        for (Xy place : MadeUp.places(RANGE_M, 300)) {
            double highM = path(terrain, place, 160, 5).leastHeightNeededM();
            double lowM = lowerM < 0
                    ? Double.POSITIVE_INFINITY
                    : path(terrain, place, 100 + lowerM, 5).leastHeightNeededM();
            if (Math.abs(highM - 5) > 0.5 && Math.abs(lowM - 5) > 0.5) {
                assertThat(raster.applyAsDouble(place.x(), place.y()))
                        .as("%s", place)
                        .isEqualTo(lowM < 5 ? 1 : highM < 5 ? 2 : 0);
            }
        }
        assertThat(views.getLast().visible().isEmpty()).isEqualTo(lowerM < 0);
    }
}
