package navshed.internal.zones;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import navshed.internal.base.Workers;
import navshed.internal.ceiling.Ceiling;
import navshed.internal.ceiling.SeaCeiling;
import navshed.internal.contour.Contours;
import navshed.internal.facilities.FacilityCeiling;
import navshed.internal.facilities.Reading;
import navshed.internal.facilities.Vicinity;
import navshed.internal.geo.LocalPlane;
import navshed.internal.geo.Shapes;
import navshed.internal.horizon.Sweep;
import navshed.internal.rules.BeaconRule;
import navshed.internal.rules.FacilityRule;
import navshed.internal.rules.Rule;
import navshed.internal.rules.Surroundings;
import navshed.internal.site.Beacon;
import navshed.internal.site.PlacedTerrain;
import navshed.internal.site.Radius;
import navshed.internal.site.RayWalker;
import navshed.internal.site.VerticalError;
import navshed.internal.terrain.Cells;
import navshed.internal.terrain.ResultRaster;
import org.locationtech.jts.geom.MultiPolygon;

/**
 * The main job: some rules around one beacon. Terrain is swept once, however many heights and results are asked for.
 *
 * <pre>{@code
 * var placed = new PlacedTerrain(terrain, new LocalPlane(beacon.position(), 9_000));
 * var rules = List.of(Rules.parse("faa-6820.10"));
 * var question = ZoneQuestion.of(rules, List.of(125.0));
 * ZoneSet zones = new ZoneAnalysis(beacon, placed, question, new Sweep(Workers.allCores())).zones(1);
 * }</pre>
 */
public final class ZoneAnalysis {
    /** Ground must be this far above a ceiling to count as breaking it, since many ceilings start on the ground. */
    private static final double BREACH_M = 0.01;

    private final Beacon beacon;
    private final PlacedTerrain terrain;
    private final List<Rule> rules;
    private final Workers workers;
    private final NodeGrid grid;
    private final List<Ceiling> ceilings = new ArrayList<>();

    private final List<Rule> applied;
    private final List<Double> heightsM;

    /**
     * Two for each rule, if an error was given: the case that forbids the least, then the one that forbids the most. A
     * case is empty if the error buries the antenna.
     */
    private final List<Optional<Case>> errorCases = new ArrayList<>();

    /** A ceiling as an error in the terrain moves it, and how much taller an obstacle then counts. */
    private record Case(Beacon beacon, Ceiling ceiling, double addedHeightM, Optional<SeaCeiling> overWater) {}

    /** Each rule's ceiling over water. Empty unless some ground under 0 m may be water. */
    private final List<SeaCeiling> overWater = new ArrayList<>();

    public ZoneAnalysis(Beacon beacon, PlacedTerrain terrain, ZoneQuestion question, Sweep sweep) {
        this.beacon = beacon;
        this.terrain = terrain;
        this.applied = question.applied();
        this.heightsM = question.heightsM();
        this.rules = new ArrayList<>(applied);
        rules.addAll(question.shown());
        this.workers = sweep.workers();
        this.grid = NodeGrid.forOutlines(terrain);
        for (Rule rule : rules) {
            switch (rule) {
                case FacilityRule ofFacilities -> addFacilityCeilings(ofFacilities, question, sweep);
                case BeaconRule ofBeacon ->
                    addCeilings(
                            ofBeacon,
                            question,
                            question.withHeadroom() ? sweep.forRasters() : sweep.forTargets(lowestTargetM(question)));
            }
        }
    }

    private static double lowestTargetM(ZoneQuestion question) {
        double heightM = question.heightsM().isEmpty() ? 0 : Collections.min(question.heightsM());
        return Math.max(0, heightM + question.error().addedHeightM(true, -1));
    }

    private void addFacilityCeilings(FacilityRule rule, ZoneQuestion question, Sweep sweep) {
        Surroundings surroundings = question.surroundings();
        FacilityCeiling given = FacilityCeiling.of(
                rule.facilities(surroundings, Vicinity.of(terrain.plane())),
                terrain.plane(),
                surroundings.terrains(),
                sweep);
        ceilings.add(given);
        terrain.sea()
                .ifPresent(sea -> overWater.add(
                        new SeaCeiling(given, given.in(Reading.OVER_WATER, sweep), Optional.empty(), sea.onDoubt())));
        double errorM = question.error().terrainM();
        for (int sign = -1; sign <= 1 && errorM > 0; sign += 2) {
            errorCases.add(Optional.of(
                    new Case(beacon, given.in(new Reading(sign * errorM, false), sweep), 0, Optional.empty())));
        }
    }

    private void addCeilings(BeaconRule rule, ZoneQuestion question, Sweep sweep) {

        VerticalError error = question.error();
        boolean bySight = rule.dependsOnTerrain();
        List<Beacon> viewers = new ArrayList<>(List.of(beacon));
        List<Integer> signs = new ArrayList<>();
        for (int sign = -1; sign <= 1 && error.terrainM() > 0; sign += 2) {
            Beacon moved = error.beaconFor(beacon, bySight, sign);
            // A buried antenna sees nothing.
            if (bySight && moved.isBuriedIn(terrain)) {
                errorCases.add(Optional.empty());
            } else {
                viewers.add(moved);
                signs.add(sign);
            }
        }
        List<Ceiling> found = rule.ceilings(viewers, terrain, sweep);
        ceilings.add(found.getFirst());
        terrain.sea()
                .ifPresent(sea -> overWater.add(SeaCeiling.of(
                        found.getFirst(),
                        beacon,
                        afloat -> rule.ceilings(List.of(afloat), terrain, sweep).getFirst(),
                        sea)));
        for (int i = 1; i < found.size(); i++) {
            errorCases.add(Optional.of(new Case(
                    viewers.get(i), found.get(i), error.addedHeightM(bySight, signs.get(i - 1)), Optional.empty())));
        }
    }

    /** The ground in range that no layer knows. */
    public static MultiPolygon unknownGround(PlacedTerrain terrain, Workers workers) {
        NodeGrid grid = NodeGrid.forOutlines(terrain);
        return Contours.trace(grid.canvas(), new UnknownGroundField(grid), workers);
    }

    /** The zone of every rule and height. The azimuth step spaces the reported radii and changes no shape. */
    public ZoneSet zones(double azimuthStepDeg) {
        List<Zone> zones = new ArrayList<>();
        for (int i = 0; i < rules.size(); i++) {
            for (double heightM : heightsM) {
                zones.add(zone(
                        rules.get(i),
                        new Case(beacon, ceilings.get(i), 0, new Ceilings(ceilings, overWater).overWater(i)),
                        heightM,
                        azimuthStepDeg));
            }
        }
        List<ZoneSet.Breach> breaches = new ArrayList<>();
        for (int i = 0; i < rules.size(); i++) {
            Ceiling ceiling = ceilings.get(i);
            MultiPolygon breach = ceiling.isBeaconShadow() ? Shapes.NOTHING : trace(ceiling, -BREACH_M, false);
            if (!breach.isEmpty()) {
                breaches.add(new ZoneSet.Breach(rules.get(i), breach));
            }
        }
        List<ZoneSet.Combined> combined = new ArrayList<>();
        for (int height = 0; applied.size() > 1 && height < heightsM.size(); height++) {
            List<Zone> parts = new ArrayList<>();
            for (int rule = 0; rule < applied.size(); rule++) {
                parts.add(zones.get(rule * heightsM.size() + height));
            }
            combined.add(combine(parts));
        }
        return new ZoneSet(zones, combined, breaches);
    }

    /** What the error does to each of {@link ZoneSet#zones}, in their order. None if no error was given. */
    public List<ZoneSpread> spreads(double azimuthStepDeg) {
        List<ZoneSpread> spreads = new ArrayList<>();
        for (int i = 0; i < errorCases.size(); i += 2) {
            Rule rule = rules.get(i / 2);
            for (double heightM : heightsM) {
                List<Zone> bounds = errorCases.subList(i, i + 2).stream()
                        .map(moved -> moved.map(found -> zone(rule, found, heightM, azimuthStepDeg))
                                .orElseGet(() -> Zone.nothing(rule, heightM, azimuthStepDeg)))
                        .toList();
                spreads.add(new ZoneSpread(bounds.getFirst(), bounds.getLast()));
            }
        }
        return spreads;
    }

    public PlacedTerrain placedTerrain() {
        return terrain;
    }

    /** The ceiling of each rule: those applied, and then those only shown. */
    public List<Ceiling> ceilings() {
        return Collections.unmodifiableList(ceilings);
    }

    /** How tall one may build under all the rules. It agrees with the zones at every cell. */
    public ResultRaster<float[]> headroom() {
        return new HeadroomRaster(NodeGrid.forRaster(terrain), appliedCeilings(), heightsM, false);
    }

    /** As {@link #headroom}, lowered to the headroom around another antenna of the beacon where that is less. */
    public ResultRaster<float[]> headroomWith(ZoneAnalysis other) {
        NodeGrid cells = NodeGrid.forRaster(terrain);
        ResultRaster<float[]> own = headroom();
        return new GridRaster<float[]>(cells) {
            @Override
            public Tiles<float[]> tiles() {
                Tiles<float[]> first = own.tiles();
                BeaconOnRegion second = new BeaconOnRegion(other, terrain);
                float[] otherM = new float[TILE * TILE];
                return (col, row, values) -> {
                    first.fill(col, row, values);
                    Cells tile = cells.cellsOf(Cells.sized(col, row, TILE, TILE));
                    second.fill(tile, otherM).ifPresent(part -> {
                        int offset = (part.row0() - tile.row0()) * TILE + part.col0() - tile.col0();
                        for (int i = 0; i < part.height() * TILE; i++) {
                            if (i % TILE < part.width()
                                    && !(otherM[i] >= values[offset + i])
                                    && !Float.isNaN(values[offset + i])) {
                                values[offset + i] = otherM[i];
                            }
                        }
                    });
                };
            }
        };
    }

    private Ceilings appliedCeilings() {
        return new Ceilings(
                ceilings.subList(0, applied.size()), overWater.subList(0, Math.min(overWater.size(), applied.size())));
    }

    HeadroomRows headroomRows() {
        return new HeadroomRows(terrain, Reach.within(terrain.rangeM()), appliedCeilings(), heightsM, false);
    }

    private Zone zone(Rule rule, Case moved, double givenHeightM, double azimuthStepDeg) {
        Ceiling ceiling = moved.ceiling();
        double heightM = givenHeightM + moved.addedHeightM();
        double rangeM = terrain.rangeM();
        MultiPolygon shape = trace(ceiling, heightM, false);
        List<Double> bearingsDeg = LocalPlane.bearingsDeg(azimuthStepDeg);
        List<Radius> radii = workers.map(bearingsDeg.size(), () -> {
            RayWalker walker = new RayWalker(terrain);
            return i -> RadiusFinder.find(walker, ceiling, heightM, bearingsDeg.get(i), rangeM);
        });
        MultiPolygon seaDoubt = SeaDoubtField.trace(grid, moved.overWater(), heightM, workers);
        StarEnvelope envelope = StarEnvelope.around(shape, terrain.plane());
        boolean touchesRim = envelope.farthestM() > rangeM - 0.5
                || radii.stream().anyMatch(radius -> radius.status() == Radius.Status.RANGE_LIMITED);
        MultiPolygon blind = trace(ceiling, heightM, true);
        // A ray meets the unknown ground that blinds a beacon's shadow, but not what is unknown about a facility.
        List<Radius> checked = rule instanceof BeaconRule ? radii : inDoubt(radii, blind);
        return new Zone(
                rule,
                heightM,
                shape,
                blind,
                seaDoubt,
                envelope,
                SmoothEarthOutline.of(
                        rule instanceof BeaconRule ofBeacon ? ofBeacon.smoothEarthSurfaces(moved.beacon()) : List.of(),
                        moved.beacon().groundM() + heightM,
                        terrain.plane()),
                inDoubt(checked, seaDoubt),
                touchesRim
                        && !(rule instanceof BeaconRule ending
                                && ending.reachM().orElse(Double.POSITIVE_INFINITY) <= rangeM));
    }

    /** A radius is unknown where ground in doubt lies well beyond it. */
    private List<Radius> inDoubt(List<Radius> radii, MultiPolygon doubt) {
        if (doubt.isEmpty()) {
            return radii;
        }
        double[] farthestM = StarEnvelope.farthestBySlice(doubt, terrain.plane());
        double cellM = terrain.primary().cellM();
        return radii.stream()
                .map(radius -> farthestM[(int) (radius.azimuthDeg() / 360 * farthestM.length)]
                                > 1.02 * radius.radiusM() + cellM
                        ? new Radius(
                                radius.azimuthDeg(),
                                radius.firstClearM(),
                                radius.radiusM(),
                                Radius.Status.UNKNOWN_TERRAIN)
                        : radius)
                .toList();
    }

    private MultiPolygon trace(Ceiling ceiling, double heightM, boolean blind) {
        return ObstructionField.trace(grid, ceiling, heightM, blind, workers);
    }

    /** The union of the applied rules' zones for one height, which must be given in the rules' order. */
    private MultiPolygon union(List<Zone> zones) {
        List<ObstructionField> fields = new ArrayList<>();
        MultiPolygon only = Shapes.NOTHING;
        for (int i = 0; i < zones.size(); i++) {
            if (!zones.get(i).shape().isEmpty()) {
                only = zones.get(i).shape();
                fields.add(
                        new ObstructionField(grid, ceilings.get(i), zones.get(i).obstacleHeightM(), false));
            }
        }
        return fields.size() < 2 ? only : Contours.trace(grid.canvas(), new UnionField(fields), workers);
    }

    private ZoneSet.Combined combine(List<Zone> zones) {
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
                union(zones),
                leastM,
                greatestM,
                zones.stream().anyMatch(Zone::rangeLimited));
    }
}
