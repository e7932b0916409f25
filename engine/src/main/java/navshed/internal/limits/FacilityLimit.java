package navshed.internal.limits;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import navshed.internal.base.InnerLoop;
import navshed.internal.ceiling.Ceiling;
import navshed.internal.ceiling.RowCeiling;
import navshed.internal.facilities.Facility;
import navshed.internal.facilities.FacilityCeiling;
import navshed.internal.facilities.Lookout;
import navshed.internal.facilities.Patch;
import navshed.internal.facilities.PatchSheet;
import navshed.internal.facilities.Reading;
import navshed.internal.geo.LocalPlane;
import navshed.internal.geo.Xy;
import navshed.internal.horizon.Sweep;
import navshed.internal.site.Footprint;
import org.jspecify.annotations.Nullable;

/**
 * One rule at one airport, radar or area, on the cells of an area. It is to them what {@code FacilityJudge} is to
 * obstacles. A radar's terrain is swept only once some cell needs it.
 */
public final class FacilityLimit extends CellLimit {
    private final List<Facility> facilities;

    /** The same, lowered for the blades. */
    private final List<Facility> drawn;

    private final LocalPlane plane;
    private final Lookout.Terrains terrains;
    private final Sweep sweep;
    private final double rotorRadiusM;
    private final List<String> surfaces;
    private final Map<String, Integer> surfaceIndex = new HashMap<>();
    private final List<Xy> origins;
    private final List<Double> reachesM;
    private @Nullable FacilityCeiling dry;
    private @Nullable FacilityCeiling wet;

    /**
     * @param facilities one source in each reading of its row
     * @param rotorRadiusM 0 for a mast
     */
    public FacilityLimit(
            List<Facility> facilities, LocalPlane plane, Lookout.Terrains terrains, Sweep sweep, double rotorRadiusM) {
        this.facilities = facilities;
        this.plane = plane;
        this.terrains = terrains;
        this.sweep = sweep;
        // Distances from a radar are measured to the tower.
        this.rotorRadiusM = facilities.getFirst().antenna().isPresent() ? 0 : rotorRadiusM;
        this.drawn = this.rotorRadiusM == 0
                ? facilities
                : facilities.stream()
                        .map(facility -> RotorRim.lowered(facility, rotorRadiusM))
                        .toList();
        this.surfaces = facilities.stream()
                .flatMap(facility -> facility.patches().stream())
                .map(Patch::name)
                .distinct()
                .toList();
        surfaces.forEach(name -> surfaceIndex.put(name, surfaceIndex.size()));
        this.origins = facilities.stream()
                .map(facility -> plane.site().offsetTo(facility.origin().orElse(plane.site())))
                .toList();
        this.reachesM = facilities.stream().map(Facility::reachM).toList();
    }

    @Override
    public List<String> surfaces() {
        return surfaces;
    }

    private int indexOf(Patch patch) {
        return Objects.requireNonNull(surfaceIndex.get(patch.name()));
    }

    @Override
    double leastM(Tile tile) {
        double leastM = Ceiling.UNLIMITED;
        for (int i = 0; i < facilities.size(); i++) {
            if (tile.isWithin(reachesM.get(i) + rotorRadiusM, origins.get(i))) {
                leastM = Math.min(leastM, leastM(facilities.get(i), tile));
            }
        }
        return leastM;
    }

    /** Higher ground never leaves more room, and what hides a tip from a radar only adds to it. */
    private double leastM(Facility facility, Tile tile) {
        Footprint own = tile.footprintIn(facility.plane());
        Xy centre = own.centre();
        double radiusM = own.radiusM()
                + (rotorRadiusM == 0
                        ? 0
                        : RotorRim.rotor(facility, tile, rotorRadiusM).reachM());
        double groundM = Math.max(0, tile.relief().maxM());
        double antennaM = facility.antenna().map(Facility.Antenna::elevationM).orElse(0.0);
        double leastM = Ceiling.UNLIMITED;
        for (Patch patch : facility.patches()) {
            if (patch.outline().outsideM(centre.x(), centre.y()) <= radiusM) {
                double levelM = antennaM + patch.level().elevationM(centre.x(), centre.y(), groundM);
                leastM = Math.min(
                        leastM,
                        Double.isNaN(levelM)
                                ? Double.NEGATIVE_INFINITY
                                : levelM - patch.steepest() * radiusM - groundM);
            }
        }
        return leastM;
    }

    private synchronized FacilityCeiling dry() {
        if (dry == null) {
            dry = FacilityCeiling.of(drawn, plane, terrains, sweep);
        }
        return dry;
    }

    private synchronized FacilityCeiling wet() {
        if (wet == null) {
            wet = dry().in(Reading.OVER_WATER, sweep);
        }
        return wet;
    }

    @Override
    boolean walksRays() {
        return facilities.getFirst().antenna().isPresent();
    }

    @Override
    Reader reader(Tile tile) {
        RowCeiling onLand = dry().onSheet(tile.terrain, tile.thresholds, tile.sheet, this::indexOf);
        boolean overWater = dry().looksOverWater();
        Optional<RowCeiling> onWater = overWater || tile.terrain.sea().isPresent()
                ? Optional.of(wet().onSheet(tile.terrain, tile.thresholds, tile.sheet, this::indexOf))
                : Optional.empty();
        return (into, aboveM) -> {
            read(onLand, Reading.AS_GIVEN, tile, aboveM, into);
            if (overWater || tile.mayBeWater()) {
                // The sea changes what a radar sees anywhere, and any other limit only over itself.
                tile.sheet.wantOnlyUnderSea(!walksRays());
                read(onWater.orElseThrow(), Reading.OVER_WATER, tile, aboveM, tile.otherReading);
                tile.sheet.wantOnlyUnderSea(false);
                if (walksRays()) {
                    into.or(tile.otherReading, tile.span());
                } else {
                    into.orUnderSea(tile.otherReading, tile.rows.allGroundM(), tile.span());
                }
            }
        };
    }

    private void read(RowCeiling ceiling, Reading reading, Tile tile, float aboveM, CellBounds into) {
        ceiling.start(tile.rows);
        for (int i = 0; i < facilities.size() && rotorRadiusM > 0; i++) {
            new RotorRim(facilities.get(i), rotorRadiusM, tile, reading, aboveM).draw(this::indexOf);
        }
        // A radar's rings are hundreds of metres wide.
        for (int i = 0; i < drawn.size() && tile.isTraced && !walksRays(); i++) {
            new NarrowParts(drawn.get(i), tile, reading).draw(this::indexOf);
        }
        take(tile.sheet, tile.rows.allGroundM(), reading.flooded() ? 0 : Float.NEGATIVE_INFINITY, tile.span(), into);
    }

    @InnerLoop
    private static void take(PatchSheet sheet, float[] groundM, float waterM, int count, CellBounds into) {
        for (int i = 0; i < count; i++) {
            into.failsM[i] = sheet.sureM[i] - Math.max(groundM[i], waterM);
        }
        System.arraycopy(into.failsM, 0, into.passesM, 0, count);
        System.arraycopy(sheet.surePatch, 0, into.surface, 0, count);
        for (int i = 0; i < count && sheet.someUnsure(); i++) {
            if (sheet.unsureM[i] < sheet.sureM[i]) {
                into.passesM[i] = sheet.unsureM[i] - Math.max(groundM[i], waterM);
                into.surface[i] = sheet.unsurePatch[i];
            }
        }
    }
}
