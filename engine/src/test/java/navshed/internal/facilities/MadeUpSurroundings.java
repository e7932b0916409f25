package navshed.internal.facilities;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleBinaryOperator;
import navshed.internal.MadeUp;
import navshed.internal.airports.AirportList;
import navshed.internal.farm.FacilityAssessor;
import navshed.internal.farm.Judgement;
import navshed.internal.farm.Obstacle;
import navshed.internal.geo.EffectiveEarth;
import navshed.internal.geo.LatLon;
import navshed.internal.geo.LocalPlane;
import navshed.internal.geo.Shapes;
import navshed.internal.geo.Xy;
import navshed.internal.rules.FacilityRule;
import navshed.internal.rules.Rules;
import navshed.internal.rules.Surroundings;
import navshed.internal.site.PlacedTerrain;
import navshed.internal.terrain.Terrain;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.MultiPolygon;

/** Made-up facilities on {@link MadeUp} ground, which reaches 6 km from the site. */
public record MadeUpSurroundings(
        List<Radar> radars, List<FlightArea> areas, Optional<Terrain> terrain, AirportList airports)
        implements Surroundings, Lookout.Terrains {
    public MadeUpSurroundings(List<Radar> radars, List<FlightArea> areas, Optional<Terrain> terrain) {
        this(radars, areas, terrain, new AirportList(List.of(), List.of()));
    }

    public static MadeUpSurroundings on(DoubleBinaryOperator groundM, List<Radar> radars, List<FlightArea> areas) {
        return new MadeUpSurroundings(
                radars,
                areas,
                Optional.of(Terrain.of(MadeUp.sheet(5_000, groundM).layer())));
    }

    public static LatLon at(double eastM, double northM) {
        return LatLon.of(MadeUp.lonLat(eastM, northM));
    }

    public static Radar radar(double eastM, Facility.Antenna antenna, Radar.Kind... kinds) {
        return new Radar("R", "", Set.of(kinds), at(eastM, 0), antenna, Double.NaN, Double.NaN);
    }

    /** A square with this half side. */
    public static MultiPolygon square(double eastM, double northM, double halfM) {
        Xy from = MadeUp.lonLat(eastM - halfM, northM - halfM);
        Xy to = MadeUp.lonLat(eastM + halfM, northM + halfM);
        return Shapes.polygonsOf(Shapes.FACTORY.toGeometry(new Envelope(from.x(), to.x(), from.y(), to.y())));
    }

    /** One obstacle, judged by one rule. */
    public Judgement judge(String rule, Xy place, double groundM, double heightM, double errorM) {
        return judge(
                rule, new Obstacle("T", 1, Optional.of(place), heightM, Double.NaN, Double.NaN, ""), groundM, errorM);
    }

    public Judgement judge(String rule, Obstacle obstacle, double groundM, double errorM) {
        Judgement one = new Judgement(
                obstacle, obstacle.place().map(place -> at(place.x(), place.y())), groundM, groundM < 0, List.of());
        return one.and(new FacilityAssessor(this, errorM, MadeUp.ONE_THREAD)
                .limits(List.of((FacilityRule) Rules.parse(rule)), List.of(one))
                .getFirst());
    }

    @Override
    public GroundSpan groundAround(LatLon origin, List<Xy> places) {
        double groundM = around(origin, 1000).orElseThrow().siteGroundM();
        return new GroundSpan(groundM, groundM);
    }

    @Override
    public Lookout.Terrains terrains() {
        return this;
    }

    @Override
    public Optional<PlacedTerrain> towards(LatLon radar, List<Xy> places) {
        return around(radar, places.stream().mapToDouble(Xy::length).max().orElseThrow() + 100);
    }

    @Override
    public Optional<PlacedTerrain> around(LatLon radar, double rangeM) {
        LocalPlane plane = new LocalPlane(radar, rangeM);
        return Optional.of(new PlacedTerrain(terrain.orElseGet(() -> Terrain.flat(10, plane)), plane));
    }

    @Override
    public EffectiveEarth earth() {
        return EffectiveEarth.STANDARD;
    }
}
