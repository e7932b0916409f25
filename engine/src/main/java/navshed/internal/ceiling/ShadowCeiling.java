package navshed.internal.ceiling;

import java.util.ArrayList;
import java.util.List;
import navshed.internal.geo.EffectiveEarth;
import navshed.internal.geo.LocalPlane;
import navshed.internal.geo.Sector;
import navshed.internal.geo.Xy;
import navshed.internal.horizon.HorizonMap;
import navshed.internal.horizon.HorizonReader;
import navshed.internal.horizon.HorizonSorter;
import navshed.internal.horizon.Sweep;
import navshed.internal.site.Beacon;
import navshed.internal.site.Footprint;
import navshed.internal.site.PlacedTerrain;
import navshed.internal.site.Places;
import navshed.internal.site.RayWalker;
import navshed.internal.site.Spot;
import navshed.internal.site.Wall;
import navshed.internal.site.Walls;

/**
 * The top of the radio shadow: an obstacle under it is hidden from the antenna. Where the ground itself is in view, it
 * is the ground.
 */
public final class ShadowCeiling implements Ceiling {

    private static final double NEGLIGIBLE_DOUBT_M = 0.2;

    private final EffectiveEarth earth;
    private final double originM;
    private final PlacedTerrain terrain;
    private final HorizonMap horizons;

    private final Walls walls;

    private ShadowCeiling(HorizonMap horizons, Walls walls) {
        this.earth = horizons.earth();
        this.originM = horizons.originM();
        this.terrain = horizons.placedTerrain();
        this.horizons = horizons;
        this.walls = walls;
    }

    /** Sweeps the terrain. */
    public static ShadowCeiling of(Beacon beacon, PlacedTerrain terrain, Sweep sweep) {
        return ofEach(List.of(beacon), terrain, sweep).getFirst();
    }

    /** For one beacon at several elevations, in one sweep. */
    public static List<ShadowCeiling> ofEach(List<Beacon> beacons, PlacedTerrain terrain, Sweep sweep) {
        List<Double> originsM = new ArrayList<>();
        for (Beacon beacon : beacons) {
            originsM.add(beacon.viewpointM(terrain));
        }
        List<ShadowCeiling> ceilings = new ArrayList<>();
        for (HorizonMap horizons : sweep.run(terrain, beacons.getFirst().earth(), originsM)) {
            ceilings.add(new ShadowCeiling(horizons, Walls.NONE));
        }
        return ceilings;
    }

    /** The error in the shadow's elevation that is too small to be worth an exact ray, for a target of this height. */
    static double negligibleDoubtM(double heightM) {
        // The doubt is twice the worst error, so this keeps ground in view from reading as hidden.
        return Math.min(NEGLIGIBLE_DOUBT_M, 2 * heightM);
    }

    /** A copy that shares this sweep but has other walls. They cast shadows too, except in {@link #alongRay}. */
    public ShadowCeiling with(Walls others) {
        return new ShadowCeiling(horizons, others);
    }

    /** Sweeps the same terrain, with the same walls, from elsewhere on the mast. */
    public ShadowCeiling from(Beacon beacon, Sweep sweep) {
        return of(beacon, terrain, sweep).with(walls);
    }

    public PlacedTerrain placedTerrain() {
        return terrain;
    }

    private double wallSlope(Sector bearings, double nearerThanM) {
        return walls.steepest(bearings, nearerThanM, earth, originM)
                .map(found -> earth.slopeTo(originM, found.distanceM(), found.tipM()))
                .orElse(Double.NEGATIVE_INFINITY);
    }

    @Override
    public boolean isBeaconShadow() {
        return true;
    }

    @Override
    public boolean hasBlindPlaces() {
        return horizons.hasBlindRays() || !walls.unsized().isEmpty();
    }

    @Override
    public AreaCeiling overArea(List<Double> heightsM) {
        return overArea(Thresholds.forHeadroom(heightsM));
    }

    @Override
    public AreaCeiling overArea(Thresholds thresholds) {
        return new Area(
                thresholds.heightsM().stream().mapToDouble(Double::doubleValue).toArray(), thresholds.mostDoubtM());
    }

    @Override
    public RowCeiling overRows(PlacedTerrain unused, Thresholds thresholds) {
        return new ShadowRows(horizons, walls, thresholds);
    }

    @Override
    public RayCeiling alongRay(double azimuthDeg, double heightM) {
        return new ShadowRay(earth, originM, heightM, LocalPlane.direction(azimuthDeg), new RayWalker(terrain));
    }

    private final class Area implements AreaCeiling {
        private final HorizonReader reader;
        private final HorizonSorter sorter = horizons.sorter();
        private final double[] heightsM;
        private final double mostDoubtM;
        private boolean behindUnsized;

        Area(double[] heightsM, double mostDoubtM) {
            this.mostDoubtM = mostDoubtM;
            this.heightsM = heightsM;
            double leastM = heightsM.length == 0 ? 0 : heightsM[0];
            for (double heightM : heightsM) {
                leastM = Math.min(leastM, heightM);
            }
            this.reader = horizons.reader(leastM);
        }

        @Override
        public CeilingBounds bounds(Footprint footprint) {
            HorizonMap.Bounds slopes = horizons.bounds(footprint);
            if (Double.isInfinite(slopes.lowSlope())) {
                return new CeilingBounds(-Double.MAX_VALUE, UNLIMITED, true, slopes.allBlind());
            }

            return new CeilingBounds(
                    earth.lowestRayElevationM(originM, slopes.lowSlope(), footprint.nearM(), footprint.farM()),
                    earth.highestRayElevationM(
                            originM,
                            walls.isEmpty()
                                    ? slopes.highSlope()
                                    : Math.max(slopes.highSlope(), wallSlope(footprint.bearings(), footprint.farM())),
                            footprint.nearM(),
                            footprint.farM()),
                    slopes.someBlind() || walls.unsizedCastOn(footprint),
                    slopes.allBlind());
        }

        @Override
        public double elevationM(Spot spot, double groundM) {
            return elevationM(spot, groundM, UNLIMITED);
        }

        @Override
        public double elevationM(Spot spot, double groundM, double enoughM) {
            reader.moveTo(spot);
            behindUnsized = !walls.unsized().isEmpty()
                    && walls.unsizedBefore(LocalPlane.azimuthDeg(spot.eastM(), spot.northM()), spot.distanceM());
            if (Double.isNaN(groundM)) {
                return UNLIMITED;
            }
            double shadowM = earth.rayElevationM(originM, reader.slope(), spot.distanceM());
            double doubtM = reader.doubt() * spot.distanceM();
            boolean isLoose = doubtM > mostDoubtM && shadowM + doubtM > groundM && !(shadowM - doubtM > enoughM);
            if (isLoose || isNearAHeight(shadowM - groundM, doubtM)) {
                shadowM = earth.rayElevationM(originM, reader.exactSlope(), spot.distanceM());
            }
            if (!walls.isEmpty()) {
                double slope =
                        wallSlope(new Sector(LocalPlane.azimuthDeg(spot.eastM(), spot.northM()), 0), spot.distanceM());
                shadowM = slope == Double.NEGATIVE_INFINITY
                        ? shadowM
                        : Math.max(shadowM, earth.rayElevationM(originM, slope, spot.distanceM()));
            }
            // The antenna's own foot is always in view.
            return groundM > shadowM || spot.distanceM() < 0.01 ? groundM : shadowM;
        }

        @Override
        public void presort(Places places, double heightM, byte[] sides) {
            sorter.sort(places, heightM, sides);
            for (Wall casting : walls.castingOn(places.footprint())) {
                shade(casting, places, heightM, sides);
            }
        }

        /** Sets the places that are surely in a wall's shadow to {@link #UNDER}, and any that may be to 0. */
        private void shade(Wall casting, Places places, double heightM, byte[] sides) {
            Footprint footprint = places.footprint();
            Xy along = LocalPlane.direction(casting.azimuthDeg());
            double spread = casting.halfWidthM() / casting.distanceM();
            double slope = earth.slopeTo(originM, casting.distanceM(), casting.tipM());
            // Both are NaN for an unknown tip, which settles nothing.
            double underM =
                    earth.lowestRayElevationM(originM, slope, footprint.nearM(), footprint.farM()) - heightM - 0.01;
            double overM =
                    earth.highestRayElevationM(originM, slope, footprint.nearM(), footprint.farM()) - heightM + 0.01;
            for (int i = 0; i < sides.length; i++) {
                double aheadM = places.eastM()[i] * along.x() + places.northM()[i] * along.y();
                double outsideM =
                        Math.abs(places.eastM()[i] * along.y() - places.northM()[i] * along.x()) - spread * aheadM;
                if (sides[i] != UNDER && outsideM < 0.01 && !(places.groundM()[i] > overM)) {
                    boolean surely = outsideM < -0.01 && aheadM > casting.distanceM() && places.groundM()[i] < underM;
                    sides[i] = surely ? UNDER : 0;
                }
            }
        }

        private boolean isNearAHeight(double headroomM, double doubtM) {
            for (double heightM : heightsM) {
                if (Math.abs(headroomM - heightM) < doubtM && doubtM > negligibleDoubtM(heightM)) {
                    return true;
                }
            }
            return false;
        }

        @Override
        public boolean lastWasBlind() {
            return behindUnsized || reader.isBlind();
        }
    }
}
