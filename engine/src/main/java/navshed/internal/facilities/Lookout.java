package navshed.internal.facilities;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import navshed.internal.base.Decimals;
import navshed.internal.base.Doubt;
import navshed.internal.base.Doubts;
import navshed.internal.ceiling.ShadowCeiling;
import navshed.internal.ceiling.Surface;
import navshed.internal.ceiling.SurfaceCeiling;
import navshed.internal.geo.EffectiveEarth;
import navshed.internal.geo.LatLon;
import navshed.internal.geo.Xy;
import navshed.internal.horizon.RayHorizon;
import navshed.internal.horizon.Sweep;
import navshed.internal.site.Beacon;
import navshed.internal.site.PlacedTerrain;
import navshed.internal.site.RayWalker;

/** A radar's antenna on its own terrain, which works out what the radar sees. */
public final class Lookout {
    /** Loads terrain for radars. */
    public interface Terrains {
        /**
         * The terrain in a radar's plane, with all the ground that lies between the radar and some places of that
         * plane. Empty if there is none, or none that can be loaded.
         */
        Optional<PlacedTerrain> towards(LatLon radar, List<Xy> places);

        /** The same, all round the radar, for a sweep. */
        Optional<PlacedTerrain> around(LatLon radar, double rangeM);

        /** The sphere for radio paths. */
        EffectiveEarth earth();
    }

    private final Optional<PlacedTerrain> terrain;
    private final Reading reading;
    private final double antennaM;
    private final Optional<Beacon> viewer;
    private final Optional<SurfaceCeiling> seaShadow;

    /** The facility must have an antenna. */
    public Lookout(Facility radar, Optional<PlacedTerrain> terrain, EffectiveEarth earth, Reading reading) {
        Facility.Antenna antenna = radar.antenna().orElseThrow();
        double siteM = terrain.map(PlacedTerrain::siteGroundM).orElse(Double.NaN);
        this.terrain = terrain;
        this.reading = reading;
        this.antennaM =
                Double.isNaN(antenna.elevationM()) ? reading.groundM(siteM) + antenna.heightM() : antenna.elevationM();
        // Lowering the ground between two points is the same as raising both.
        double viewpointM = antennaM + reading.errorM();
        this.viewer = terrain.isEmpty() || Double.isNaN(viewpointM) || viewpointM <= siteM
                ? Optional.empty()
                : Optional.of(new Beacon(
                        radar.origin().orElseThrow(),
                        viewpointM,
                        OptionalDouble.of(0),
                        Beacon.DEFAULT_FREQUENCY_MHZ,
                        OptionalDouble.empty(),
                        earth));
        this.seaShadow = viewer.filter(beacon -> reading.flooded() && viewpointM > 0)
                .map(beacon -> new SurfaceCeiling(List.of(Surface.shadowOfSphere(beacon, 0))));
    }

    /** Why a sight of it is blind. */
    public Doubts whyBlind() {
        if (viewer.isPresent() || (terrain.isEmpty() && !Double.isNaN(antennaM))) {
            return Doubts.of(Doubt.Cause.UNKNOWN_GROUND, "unknown ground lies between it and the radar");
        }
        return Double.isNaN(antennaM)
                ? Doubts.missing("the elevation of the radar's antenna is unknown")
                : Doubts.contradicted(
                        "the radar's antenna, at " + Decimals.trimmed(antennaM, 1) + " m, is not above the terrain");
    }

    /**
     * Gives the sight of places of the radar's plane from their terrain's elevation, each on its own exact ray. For one
     * thread.
     */
    public BiFunction<Xy, Double, RadarSight> byRays() {
        if (viewer.isEmpty()) {
            return (place, terrainM) -> unseen();
        }
        RayWalker walker = new RayWalker(terrain.orElseThrow());
        RayHorizon horizon = new RayHorizon(viewer.get().earth(), viewer.get().antennaElevationM());
        return (place, terrainM) -> {
            double distanceM = place.length();
            if (distanceM < 0.01 || Double.isNaN(terrainM)) {
                return unseen();
            }
            walker.walk(
                    new Xy(place.x() / distanceM, place.y() / distanceM),
                    0,
                    distanceM,
                    horizon.restart(Double.NEGATIVE_INFINITY));
            double shadowM =
                    viewer.get().earth().rayElevationM(viewer.get().antennaElevationM(), horizon.slope(), distanceM);
            return sight(shadowM, horizon.blindFromM() < Double.POSITIVE_INFINITY, distanceM, terrainM);
        };
    }

    /** Sweeps its terrain. Empty if what it sees is unknown everywhere. */
    Optional<ShadowCeiling> sweep(Sweep sweep) {
        return viewer.map(beacon -> ShadowCeiling.of(beacon, terrain.orElseThrow(), sweep));
    }

    /** Whether one sweep serves both. */
    boolean seesAs(Lookout other) {
        return antennaM + reading.errorM() == other.antennaM + other.reading.errorM();
    }

    /** What a tip counts from, for the shadow over the terrain as it is given. */
    double targetGroundM(double terrainM) {
        return reading.groundM(terrainM) + reading.errorM();
    }

    /** The sight of a place about which nothing is known. */
    private RadarSight unseen() {
        return new RadarSight(antennaM, 0, true);
    }

    /** The sight of a place, from the elevation of the shadow over the terrain as it is given. */
    RadarSight sight(double shadowM, boolean blind, double distanceM, double terrainM) {
        double hiddenM = hiddenM(Math.max(shadowM, seaShadowM(distanceM)), terrainM);
        return new RadarSight(antennaM, hiddenM > 0 ? hiddenM : 0, blind);
    }

    /** The top of the sea's own shadow, which rises with distance. Minus infinity in a reading with no sea. */
    double seaShadowM(double distanceM) {
        return seaShadow.isEmpty() ? Double.NEGATIVE_INFINITY : seaShadow.get().elevationM(0, distanceM);
    }

    /** The height above the ground up to which a shadow hides a tip. NaN if the shadow's elevation is. */
    double hiddenM(double shadowM, double terrainM) {
        double hiddenM = shadowM - reading.errorM() - reading.groundM(terrainM);
        return hiddenM < 0 ? 0 : hiddenM;
    }

    double antennaM() {
        return antennaM;
    }

    double surfaceM(double terrainM) {
        return reading.surfaceM(terrainM);
    }
}
