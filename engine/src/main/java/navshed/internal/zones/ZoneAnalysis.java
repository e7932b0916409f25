package navshed.internal.zones;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import navshed.internal.base.Workers;
import navshed.internal.ceiling.Ceiling;
import navshed.internal.contour.Contours;
import navshed.internal.geo.LocalPlane;
import navshed.internal.horizon.Sweep;
import navshed.internal.rules.Rule;
import navshed.internal.site.Beacon;
import navshed.internal.site.RayWalker;
import navshed.internal.site.Surroundings;
import navshed.internal.terrain.ResultRaster;
import org.locationtech.jts.geom.MultiPolygon;

/**
 * The main job: some rules around one beacon. Terrain is swept once, however many heights and results are asked for.
 *
 * <pre>{@code
 * var surroundings = new Surroundings(terrain, new LocalPlane(beacon.position(), 9_000));
 * var rules = List.of(Rules.parse("faa-6820.10"));
 * var analysis = new ZoneAnalysis(beacon, surroundings, rules, Sweep.tuned(Workers.allCores()));
 * ZoneSet zones = analysis.zones(List.of(125.0), 1);
 * }</pre>
 */
public final class ZoneAnalysis {
    /** Ground must be this far above a ceiling to count as breaking it, since many ceilings start on the ground. */
    private static final double BREACH_M = 0.01;

    private final Beacon beacon;
    private final Surroundings surroundings;
    private final List<Rule> rules;
    private final Workers workers;
    private final NodeGrid grid;
    private final List<Ceiling> ceilings = new ArrayList<>();

    private final List<Rule> applied;

    public ZoneAnalysis(Beacon beacon, Surroundings surroundings, List<Rule> rules, Sweep sweep) {
        this(beacon, surroundings, rules, List.of(), sweep);
    }

    /** The shown rules get zones, but no part in the combined zone or the headroom. */
    public ZoneAnalysis(Beacon beacon, Surroundings surroundings, List<Rule> applied, List<Rule> shown, Sweep sweep) {
        this.beacon = beacon;
        this.surroundings = surroundings;
        this.applied = List.copyOf(applied);
        this.rules = Stream.concat(applied.stream(), shown.stream()).toList();
        this.workers = sweep.workers();
        this.grid = NodeGrid.forOutlines(surroundings);
        rules.forEach(rule -> ceilings.add(rule.ceiling(beacon, surroundings, sweep)));
    }

    /** The ground in range that no layer knows. */
    public static MultiPolygon unknownGround(Surroundings surroundings, Workers workers) {
        NodeGrid grid = NodeGrid.forOutlines(surroundings);
        return Contours.trace(grid.canvas(), new UnknownGroundField(grid), workers);
    }

    /** The azimuth step spaces the reported radii and changes no shape. */
    public ZoneSet zones(List<Double> heightsM, double azimuthStepDeg) {
        List<Zone> zones = zonesAlone(heightsM, azimuthStepDeg);
        List<ZoneSet.Breach> breaches = new ArrayList<>();
        for (int i = 0; i < rules.size(); i++) {
            Ceiling ceiling = ceilings.get(i);
            MultiPolygon breach = ceiling.isClosedForm() ? trace(ceiling, -BREACH_M, false) : Shapes.NOTHING;
            if (!breach.isEmpty()) {
                breaches.add(new ZoneSet.Breach(rules.get(i), breach));
            }
        }
        List<ZoneSet.Combined> combined = workers.map(
                applied.size() > 1 ? heightsM.size() : 0,
                () -> i -> combine(zones.stream()
                        .filter(zone -> zone.obstacleHeightM() == heightsM.get(i) && applied.contains(zone.rule()))
                        .toList()));
        return new ZoneSet(zones, combined, breaches);
    }

    /** By rule, then by height. */
    List<Zone> zonesAlone(List<Double> heightsM, double azimuthStepDeg) {
        List<Zone> zones = new ArrayList<>();
        for (int i = 0; i < rules.size(); i++) {
            for (double heightM : heightsM) {
                zones.add(zone(rules.get(i), ceilings.get(i), heightM, azimuthStepDeg));
            }
        }
        return zones;
    }

    Surroundings surroundings() {
        return surroundings;
    }

    /** Each rule's, in order. */
    public List<Ceiling> ceilings() {
        return Collections.unmodifiableList(ceilings);
    }

    /** How tall one may build under all the rules. It agrees with the zones of the given heights at every cell. */
    public ResultRaster<float[]> headroom(List<Double> heightsM) {
        return new HeadroomRaster(
                NodeGrid.forRaster(surroundings), ceilings.subList(0, applied.size()), heightsM, false);
    }

    private Zone zone(Rule rule, Ceiling ceiling, double heightM, double azimuthStepDeg) {
        double rangeM = surroundings.rangeM();
        MultiPolygon shape = trace(ceiling, heightM, false);
        List<Double> bearingsDeg = LocalPlane.bearingsDeg(azimuthStepDeg);
        List<Radius> radii = workers.map(bearingsDeg.size(), () -> {
            RayWalker walker = new RayWalker(surroundings);
            return i -> RadiusFinder.find(walker, ceiling, heightM, bearingsDeg.get(i), rangeM);
        });
        StarEnvelope envelope = StarEnvelope.around(shape, surroundings.plane());
        boolean touchesRim = envelope.farthestM() > rangeM - 0.5
                || radii.stream().anyMatch(radius -> radius.status() == Radius.Status.RANGE_LIMITED);
        return new Zone(
                rule,
                heightM,
                shape,
                trace(ceiling, heightM, true),
                envelope,
                SmoothEarthOutline.of(
                        rule.smoothEarthSurfaces(beacon), beacon.groundM() + heightM, surroundings.plane()),
                radii,
                touchesRim && rule.reachM().orElse(Double.POSITIVE_INFINITY) > rangeM);
    }

    private MultiPolygon trace(Ceiling ceiling, double heightM, boolean blind) {
        return ObstructionField.trace(grid, ceiling, heightM, blind, workers);
    }

    private static ZoneSet.Combined combine(List<Zone> zones) {
        double leastM = Double.POSITIVE_INFINITY;
        double greatestM = 0;
        for (int bearing = 0; bearing < zones.getFirst().radii().size(); bearing++) {
            double radiusM = 0;
            for (Zone zone : zones) {
                radiusM = Math.max(radiusM, zone.radii().get(bearing).radiusM());
            }
            leastM = Math.min(leastM, radiusM);
            greatestM = Math.max(greatestM, radiusM);
        }
        return new ZoneSet.Combined(
                zones.getFirst().obstacleHeightM(),
                Shapes.union(zones.stream().map(Zone::shape).toList()),
                leastM,
                greatestM,
                zones.stream().anyMatch(Zone::rangeLimited));
    }
}
