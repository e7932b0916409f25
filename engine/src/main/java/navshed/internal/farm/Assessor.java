package navshed.internal.farm;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import navshed.internal.base.Doubt;
import navshed.internal.base.Doubts;
import navshed.internal.base.Workers;
import navshed.internal.ceiling.Ceiling;
import navshed.internal.ceiling.SurfaceCeiling;
import navshed.internal.facilities.LimitSource;
import navshed.internal.facilities.Reading;
import navshed.internal.geo.LatLon;
import navshed.internal.geo.LocalPlane;
import navshed.internal.geo.Xy;
import navshed.internal.horizon.RayHorizon;
import navshed.internal.rules.BeaconRule;
import navshed.internal.site.Beacon;
import navshed.internal.site.GroundReader;
import navshed.internal.site.PlacedTerrain;
import navshed.internal.site.RayWalker;
import navshed.internal.site.Sea;
import navshed.internal.site.VerticalError;
import org.jspecify.annotations.Nullable;

/** Judges obstacles against the rules about one beacon, each on its own exact ray. */
public final class Assessor {
    private static final Doubts BLIND =
            Doubts.of(Doubt.Cause.UNKNOWN_GROUND, "unknown ground lies between it and the antenna");

    private final LimitSource source;
    private final Criteria criteria;
    private final Side land;
    private final Optional<Side> water;

    /**
     * What obstacles are judged by.
     *
     * @param shielding whether an obstacle whose tip is under the bare terrain's horizon breaks no rule
     */
    public record Criteria(List<BeaconRule> rules, boolean shielding, VerticalError error) {}

    /**
     * The beacon in one reading of the sea.
     *
     * @param ceilings for each sign of the error, from -1 to 1: each rule's ceiling on a smooth Earth
     */
    private record Side(Beacon beacon, PlacedTerrain terrain, List<List<SurfaceCeiling>> ceilings) {}

    /** The elevation of the top of the shadow at a place, and whether unknown ground may make it higher. */
    private record Shadow(double topM, boolean blind) {}

    public Assessor(LimitSource source, Beacon beacon, PlacedTerrain terrain, Criteria criteria) {
        this.source = source;
        this.criteria = criteria;
        this.land = side(beacon, terrain, criteria);
        this.water =
                terrain.sea().map(sea -> side(Sea.afloat(beacon), sea.flooded().get(), criteria));
    }

    /** How a beacon sees some obstacles, under no rule. */
    public static List<Assessment> sighted(
            Beacon beacon, PlacedTerrain terrain, List<Obstacle> obstacles, Workers workers) {
        beacon.viewpointM(terrain);
        return new Assessor(LimitSource.ANYWHERE, beacon, terrain, new Criteria(List.of(), false, VerticalError.NONE))
                .assess(obstacles, workers);
    }

    private static Side side(Beacon beacon, PlacedTerrain terrain, Criteria criteria) {
        List<List<SurfaceCeiling>> ceilings = new ArrayList<>();
        for (int sign = -1; sign <= 1; sign++) {
            Beacon moved = criteria.error().beaconFor(beacon, false, sign);
            ceilings.add(criteria.rules().stream()
                    .map(rule ->
                            new SurfaceCeiling(rule.dependsOnTerrain() ? List.of() : rule.smoothEarthSurfaces(moved)))
                    .toList());
        }
        return new Side(beacon, terrain, ceilings);
    }

    /** Each has one limit for each rule, in order, which may be unlimited. */
    public List<Assessment> assess(List<Obstacle> obstacles, Workers workers) {
        return workers.map(obstacles.size(), () -> {
            GroundReader ground = new GroundReader(land.terrain);
            RayWalker overLand = new RayWalker(land.terrain);
            RayWalker overWater = water.map(side -> new RayWalker(side.terrain)).orElse(overLand);
            return i -> obstacles
                    .get(i)
                    .place()
                    .map(point ->
                            new Place(obstacles.get(i), point, ground.elevationM(point), overLand, overWater).assess())
                    .orElseGet(() -> unplaced(obstacles.get(i)));
        });
    }

    private Assessment unplaced(Obstacle obstacle) {
        Judgement judgement = new Judgement(
                obstacle,
                Optional.empty(),
                Double.NaN,
                false,
                criteria.rules().stream()
                        .map(rule -> Limit.ofBeacon(rule, source, Double.NaN, Bound.UNKNOWN, Doubts.NONE))
                        .toList());
        Sighting unseen = Sighting.unplaced(obstacle);
        return new Assessment(judgement, judgement, unseen, unseen, unseen);
    }

    /** One obstacle's place, and a thread's means of looking at it. */
    private final class Place {
        private final Obstacle obstacle;
        private final Xy point;
        private final double azimuthDeg;
        private final double groundM;
        private final RayWalker overLand;
        private final RayWalker overWater;

        /**
         * By the reading of the sea, whether clutter is left out, and the sign of the error. Each is walked when first
         * asked for.
         */
        private final @Nullable Shadow[] shadows = new Shadow[12];

        Place(Obstacle obstacle, Xy point, double groundM, RayWalker overLand, RayWalker overWater) {
            this.obstacle = obstacle;
            this.point = point;
            this.azimuthDeg = LocalPlane.azimuthDeg(point.x(), point.y());
            this.groundM = groundM;
            this.overLand = overLand;
            this.overWater = overWater;
        }

        Assessment assess() {
            Sighting dry = sighting(Reading.AS_GIVEN);
            Sighting wet = water.isEmpty() || Double.isNaN(groundM) ? dry : sighting(Reading.OVER_WATER);
            Judgement unshielded = judgement(false);
            return new Assessment(
                    criteria.shielding() ? judgement(true) : unshielded,
                    unshielded,
                    dry.with(wet, dry.blind() || !dry.visible().equals(wet.visible())),
                    dry,
                    wet);
        }

        private Sighting sighting(Reading reading) {
            double footM = obstacle.footOnM(groundM);
            return new Sighting(
                    obstacle,
                    point.length(),
                    azimuthDeg,
                    reading.groundM(footM),
                    hiddenM(reading, footM, false),
                    shadow(reading, false).blind,
                    criteria.shielding()
                            && obstacle.heightOnM(reading.groundM(footM)) <= hiddenM(reading, footM, true));
        }

        private Judgement judgement(boolean shielding) {
            Readings readings = new Readings(obstacle, groundM, criteria.error().terrainM(), water.isPresent());
            List<Limit> limits = new ArrayList<>();
            for (int i = 0; i < criteria.rules().size(); i++) {
                int rule = i;
                limits.add(readings.limit((reading, footM) -> limit(rule, reading, footM, shielding)));
            }
            return new Judgement(
                    obstacle,
                    Optional.of(LatLon.of(land.terrain.plane().toLonLat(point))),
                    groundM,
                    water.isPresent() && groundM < 0,
                    limits);
        }

        private Limit limit(int index, Reading reading, double footM, boolean shielding) {
            BeaconRule rule = criteria.rules().get(index);
            Side side = sideOf(reading);
            double distanceM = point.length();
            double allowedM = rule.dependsOnTerrain()
                    ? hiddenM(reading, footM, false)
                    : Ceiling.headroomM(
                            side.ceilings.get(reading.sign() + 1).get(index).elevationM(azimuthDeg, distanceM),
                            reading.groundM(footM));
            if (shielding && hiddenM(reading, footM, true) > 0) {
                // Shielding lifts a limit, but not past what the rule allows whether or not the obstacle is seen.
                double tipM = rule.highestHiddenTipM(side.beacon, azimuthDeg, distanceM);
                allowedM = Math.max(allowedM, Math.min(hiddenM(reading, footM, true), tipM - reading.groundM(footM)));
            }
            Bound bound = Bound.exactly(allowedM);
            boolean blind = rule.dependsOnTerrain() && shadow(reading, false).blind && !Double.isNaN(allowedM);
            return Limit.ofBeacon(
                    rule,
                    source,
                    distanceM,
                    blind ? bound.orMore() : bound,
                    BLIND.when(blind)
                            .and(allowedM < Ceiling.UNLIMITED ? rule.assumedOn(side.beacon, footM) : Doubts.NONE));
        }

        /** How high the shadow is above the obstacle's foot, of the bare ground or with its clutter. */
        private double hiddenM(Reading reading, double footM, boolean bare) {
            // The error moves the obstacle's own ground one way, and the ground before it the other.
            return Math.max(0, shadow(reading, bare).topM - reading.groundM(footM) - reading.errorM());
        }

        private Shadow shadow(Reading reading, boolean bare) {
            int slot = (reading.flooded() ? 6 : 0) + (bare ? 3 : 0) + reading.sign() + 1;
            Shadow known = shadows[slot];
            Shadow shadow = known == null ? walk(reading, bare) : known;
            shadows[slot] = shadow;
            return shadow;
        }

        /** Unknown if the antenna has no height. An antenna that is buried sees nothing. */
        private Shadow walk(Reading reading, boolean bare) {
            Side side = sideOf(reading);
            double distanceM = point.length();
            if (side.beacon.antennaHeightM().isEmpty()) {
                return new Shadow(Double.NaN, true);
            }
            Beacon viewer = criteria.error().viewer(side.beacon, reading.sign());
            if (distanceM < 0.01 || viewer.isBuriedIn(side.terrain)) {
                return new Shadow(distanceM < 0.01 ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY, false);
            }
            RayHorizon horizon = new RayHorizon(viewer.earth(), viewer.antennaElevationM());
            RayWalker walker = reading.flooded() ? overWater : overLand;
            Xy direction = new Xy(point.x() / distanceM, point.y() / distanceM);
            if (bare) {
                walker.walkBare(direction, 0, distanceM, horizon);
            } else {
                walker.walk(direction, 0, distanceM, horizon);
            }
            return new Shadow(
                    viewer.earth().rayElevationM(viewer.antennaElevationM(), horizon.slope(), distanceM),
                    horizon.blindFromM() < Double.POSITIVE_INFINITY);
        }

        private Side sideOf(Reading reading) {
            return reading.flooded() ? water.orElseThrow() : land;
        }
    }
}
