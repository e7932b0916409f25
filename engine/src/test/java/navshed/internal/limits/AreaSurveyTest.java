package navshed.internal.limits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import navshed.internal.base.Doubts;
import navshed.internal.base.Workers;
import navshed.internal.facilities.AreaFloor;
import navshed.internal.facilities.Facility;
import navshed.internal.facilities.FlightArea;
import navshed.internal.facilities.LimitSource;
import navshed.internal.facilities.Lookout;
import navshed.internal.facilities.Outline;
import navshed.internal.facilities.Patch;
import navshed.internal.farm.Verdict;
import navshed.internal.geo.Affine;
import navshed.internal.geo.Areas;
import navshed.internal.geo.EffectiveEarth;
import navshed.internal.geo.LatLon;
import navshed.internal.geo.LocalPlane;
import navshed.internal.geo.Shapes;
import navshed.internal.geo.Xy;
import navshed.internal.horizon.Sweep;
import navshed.internal.rules.BeaconRule;
import navshed.internal.rules.Rules;
import navshed.internal.rules.Standing;
import navshed.internal.site.Beacon;
import navshed.internal.site.PlacedTerrain;
import navshed.internal.site.Sea;
import navshed.internal.terrain.ConstantRaster;
import navshed.internal.terrain.Lattice;
import navshed.internal.terrain.Layer;
import navshed.internal.terrain.ResultRaster;
import navshed.internal.terrain.Terrain;
import navshed.internal.zones.Region;
import net.sf.geographiclib.Geodesic;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/** Made-up limits round 40 N, 105 W, in a box of about 6 by 7 km on level ground. */
class AreaSurveyTest {
    private static final LatLon SITE = new LatLon(40, -105);
    private static final Region BOX = Region.box("39.97,-105.035,40.03,-104.965");
    private static final LocalPlane PLANE = new LocalPlane(SITE, 5000);
    private static final Sweep SWEEP = new Sweep(new Workers(1));
    private static final Lookout.Terrains NO_TERRAIN = new Lookout.Terrains() {
        @Override
        public Optional<PlacedTerrain> towards(LatLon radar, List<Xy> places) {
            return Optional.empty();
        }

        @Override
        public Optional<PlacedTerrain> around(LatLon radar, double rangeM) {
            return Optional.empty();
        }

        @Override
        public EffectiveEarth earth() {
            return EffectiveEarth.STANDARD;
        }
    };

    private static PlacedTerrain level(float groundM) {
        Terrain terrain = Terrain.of(
                new Layer(Lattice.lonLat(Affine.northUp(-105, 40, 0.0005, 0.0005)), new ConstantRaster(groundM)));
        PlacedTerrain dry = new PlacedTerrain(terrain, PLANE);
        return groundM < 0
                ? new PlacedTerrain(dry, new Sea(() -> new PlacedTerrain(terrain.flooded(), PLANE), () -> {}))
                : dry;
    }

    private static AreaLimit limit(boolean accepted, CellLimit cells) {
        return new AreaLimit(
                Rules.parse("area"),
                LimitSource.ANYWHERE,
                Standing.GUIDANCE,
                accepted,
                Optional.empty(),
                Doubts.NONE,
                cells);
    }

    /** A cone that rises from an elevation, out to a radius. */
    private static CellLimit cone(double apexM, double slope, double radiusM, Patch.Force force, double rotorRadiusM) {
        Patch patch = new Patch(
                "cone",
                new Outline.Ring(0, radiusM),
                (east, north, ground) -> apexM + slope * Math.hypot(east, north),
                slope,
                force,
                Doubts.NONE);
        Facility facility =
                Facility.at(new LimitSource(LimitSource.Kind.AIRPORT, "X", ""), SITE, List.of(patch), Optional.empty());
        return new FacilityLimit(List.of(facility), PLANE, NO_TERRAIN, SWEEP, rotorRadiusM);
    }

    private static AreaSurvey survey(PlacedTerrain terrain, double rotorRadiusM, AreaLimit... limits) {
        return AreaSurvey.of(
                LimitQuestion.of(BOX, List.of(100.0), 50, 200, rotorRadiusM, Shapes.NOTHING),
                new LimitSet(List.of(limits)),
                terrain,
                new Workers(2));
    }

    private static double discHa(double radiusM) {
        return Math.PI * radiusM * radiusM / 1e4;
    }

    @Test
    void nestedDiscsAreTakenInAllAndAlone() {
        AreaSurvey survey = survey(
                level(0),
                0,
                limit(false, cone(50, 0.05, 9000, Patch.Force.BINDING, 0)),
                limit(false, cone(0, 0.05, 9000, Patch.Force.BINDING, 0)),
                limit(false, cone(-25, 0.05, 9000, Patch.Force.POSSIBLE, 0)),
                limit(true, cone(-40, 0.05, 9000, Patch.Force.BINDING, 0)));
        AreaSurvey.Land land = survey.lands().getFirst();
        assertThat(land.takings().get(0).areaHa()).isCloseTo(discHa(1000), withinPercentage(0.01));
        assertThat(land.takings().get(1).areaHa()).isCloseTo(discHa(2000), withinPercentage(0.01));
        assertThat(land.takings().get(1).aloneHa()).isZero();
        assertThat(land.takings().get(2).unknownHa()).isCloseTo(discHa(2500), withinPercentage(0.5));
        assertThat(land.takings().get(3).aloneHa()).isCloseTo(discHa(2800) - discHa(2500), withinPercentage(0.5));
        assertThat(Areas.hectares(land.unknown())).isCloseTo(discHa(2500) - discHa(2000), withinPercentage(0.01));
        assertThat(Areas.hectares(land.buildable()))
                .isCloseTo(Areas.hectares(BOX.shape()) - discHa(2500), withinPercentage(0.01));
        assertThat(survey.contours())
                .as("the height is only bounded everywhere")
                .isEmpty();
    }

    /** A sphere of 50 m whose top is 20 m above a floor passes it at 40 m from its axis. */
    @Test
    void bladesWidenALevelSurfaceAndLowerASlopingOne() {
        AreaSurvey beside = survey(level(0), 50, limit(false, cone(80, 0, 300, Patch.Force.BINDING, 50)));
        assertThat(beside.lands().getFirst().takings().getFirst().areaHa())
                .isBetween(discHa(340), discHa(340 + beside.spacingM()));
        AreaSurvey under = survey(level(0), 50, limit(false, cone(0, 0.1, 9000, Patch.Force.BINDING, 50)));
        assertThat(under.lands().getFirst().takings().getFirst().areaHa())
                .isCloseTo(discHa(10 * (100 + 50 * (Math.hypot(1, 0.1) - 1))), withinPercentage(0.01));
    }

    @Test
    void groundThatMayBeWaterIsUnknownBetweenItsTwoReadings() {
        AreaSurvey survey = survey(level(-5), 0, limit(false, cone(0, 0.05, 9000, Patch.Force.BINDING, 0)));
        assertThat(Areas.hectares(survey.lands().getFirst().unknown()))
                .isCloseTo(discHa(2000) - discHa(1900), withinPercentage(0.1));
        assertThat(survey.seaDecides()).isTrue();
        assertThat(survey.lands().getFirst().atSeaLevelHa())
                .isCloseTo(Areas.hectares(BOX.shape()) - discHa(2000), withinPercentage(0.1));
        assertThat(survey.contours())
                .extracting(AreaSurvey.Contour::headroomM)
                .containsExactly(50.0, 100.0, 150.0, 200.0);
        assertThat(survey.overview()
                        .at(survey.overview().locate(new Xy(1950, 0)))
                        .verdict(100))
                .isEqualTo(Verdict.UNKNOWN);
    }

    @Test
    void nothingIsBuildableOnUnknownGroundOrUnderAnUnknownLimit() {
        AreaSurvey.Land blank = survey(level(Float.NaN), 0).lands().getFirst();
        assertThat(blank.buildable().isEmpty()).isTrue();
        assertThat(Areas.hectares(blank.unknown())).isCloseTo(Areas.hectares(BOX.shape()), within(1e-3));
        AreaSurvey lost = survey(level(0), 0, limit(false, new UnknownLimit(SITE, 1000)));
        assertThat(Areas.hectares(lost.unknown())).isBetween(discHa(1000), discHa(1000 + lost.spacingM()));
    }

    /** Over level ground, an antenna at 14 m sees the ground as far as the box goes. */
    @ParameterizedTest
    @CsvSource({"angle:2deg, 0, 2", "angle:2deg, -5, 2", "line-of-sight, 0, 0", "line-of-sight, -5, 0"})
    void theRasterOfABeaconFollowsItsClosedForm(String rule, float groundM, double angleDeg) {
        PlacedTerrain terrain = level(groundM);
        Beacon beacon =
                new Beacon(SITE, groundM, OptionalDouble.of(14), 960, OptionalDouble.empty(), EffectiveEarth.STANDARD);
        BeaconLimit.Antenna antenna = new BeaconLimit.Antenna(List.of(beacon), terrain, SWEEP);
        AreaLimit limit = limit(
                false,
                new BeaconLimit(
                        (BeaconRule) Rules.parse(rule),
                        List.of(antenna, antenna),
                        new BeaconLimit.FarOff(3000, 120),
                        false));
        LimitRaster raster = new LimitRaster(BOX, BOX, new LimitSet(List.of(limit)), terrain, List.of());
        float[] cells = new float[3 * ResultRaster.TILE * ResultRaster.TILE];
        raster.tiles().fill(0, 0, cells);
        double angle = Math.toRadians(angleDeg);
        for (int i = 2; i < 100; i += 7) {
            Xy at = raster.lattice().toLonLat(new Xy(i, i));
            double distanceM = Geodesic.WGS84.Inverse(40, -105, at.y(), at.x()).s12;
            double coneM =
                    angleDeg == 0 ? 0 : 6_371_000 * (Math.cos(angle) / Math.cos(angle + distanceM / 6_371_000) - 1);
            assertThat((double) cells[3 * (i * ResultRaster.TILE + i)])
                    .isCloseTo(coneM >= 120 ? Double.POSITIVE_INFINITY : coneM, within(0.02));
        }
        assertThat(survey(terrain, 0, limit).lands().getFirst().buildable().isEmpty())
                .isEqualTo(angleDeg == 0);
    }

    /** Strips of 1.1 to 6 m, among nodes about 8 m apart. The lower floor lies only just under a surface all round. */
    @ParameterizedTest
    @CsvSource({"1, 20, BINDING", "2, 99.9, BINDING", "3, 20, POSSIBLE"})
    void noBuildableLandLiesOnASurfaceNarrowerThanTheNodesSpacing(long seed, double floorM, Patch.Force force) {
        Random random = new Random(seed);
        List<Geometry> strips = new ArrayList<>();
        List<Facility> areas = new ArrayList<>();
        for (int i = 0; i < 40; i++) {
            Coordinate from =
                    new Coordinate(-105 + random.nextDouble(-0.03, 0.03), 40 + random.nextDouble(-0.025, 0.025));
            double angle = i % 4 == 0 ? i * Math.PI / 8 : random.nextDouble(2 * Math.PI);
            double lengthDeg = i % 3 == 0 ? 1e-5 : 2e-3;
            Coordinate to = new Coordinate(from.x + lengthDeg * Math.cos(angle), from.y + lengthDeg * Math.sin(angle));
            strips.add(Shapes.FACTORY.createLineString(new Coordinate[] {from, to}));
            Facility area = AreaFloor.of(new FlightArea(
                    "A",
                    Shapes.polygonsOf(strips.getLast().buffer(random.nextDouble(6.5e-6, 2.7e-5))),
                    floorM,
                    true,
                    ""));
            areas.add(force == Patch.Force.POSSIBLE ? area.onlyPossible(Doubts.NONE) : area);
        }
        AreaSurvey survey = survey(
                level(0),
                0,
                limit(false, new FacilityLimit(areas, PLANE, NO_TERRAIN, SWEEP, 0)),
                limit(false, cone(100.9, 0, 9000, Patch.Force.BINDING, 0)));
        Geometry buildable = survey.lands().getFirst().buildable();
        for (Geometry strip : strips) {
            assertThat(buildable.intersection(strip).getLength() * 111_000)
                    .as("%s", strip)
                    .isLessThan(0.5);
        }
        double mostHa = strips.size() * (225 + 4 * survey.spacingM()) * 4 * survey.spacingM() / 1e4;
        assertThat(Areas.hectares(BOX.shape())
                        - Areas.hectares(survey.lands().getFirst().buildable()))
                .isLessThan(mostHa);
    }

    @Test
    void thePictureNamesTheLimitThatSurelyFailsAndNotALowerPossibleOne() {
        Overview overview = survey(
                        level(0),
                        0,
                        limit(false, cone(10, 0, 2000, Patch.Force.POSSIBLE, 0)),
                        limit(false, cone(50, 0, 1000, Patch.Force.BINDING, 0)))
                .overview();
        Overview.Sample middle = overview.at(overview.locate(new Xy(0, 0)));
        assertThat(middle.verdict(100)).isEqualTo(Verdict.FAIL);
        assertThat(middle.limitNumber()).isEqualTo(2);
    }

    /** On ground at -5 m a floor at 98 m leaves 103 m on land, and 98 m over water. */
    @ParameterizedTest
    @CsvSource({"100, NaN", "90, 98", "110, 98"})
    void theRasterOfZonesIsUnknownWhereTheSeaDecidesAnAskedHeight(double heightM, float expectedM) {
        LimitSet limits = new LimitSet(List.of(limit(false, cone(98, 0, 9000, Patch.Force.BINDING, 0))));
        float[] cells = new float[2 * ResultRaster.TILE * ResultRaster.TILE];
        LimitRaster.ofZones(BOX, limits, level(-5), List.of(heightM)).tiles().fill(0, 0, cells);
        assertThat(cells[2 * (5 * ResultRaster.TILE + 5)]).isCloseTo(expectedM, within(0f));
    }
}
