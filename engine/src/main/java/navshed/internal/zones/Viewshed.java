package navshed.internal.zones;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import navshed.internal.base.Workers;
import navshed.internal.ceiling.ShadowCeiling;
import navshed.internal.geo.Shapes;
import navshed.internal.horizon.Sight;
import navshed.internal.horizon.Sweep;
import navshed.internal.site.Beacon;
import navshed.internal.site.PlacedTerrain;
import navshed.internal.terrain.ResultRaster;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.MultiPolygon;

/**
 * The outline of where the antenna sees a target that stands on the ground. {@link VisibilityRaster} gives the cells.
 */
public final class Viewshed {

    private final PlacedTerrain terrain;
    private final Reach reach;
    private final Workers workers;
    private final double heightM;
    /** Null if nothing can be seen. */
    private final @Nullable Ceilings shadow;

    private @Nullable MultiPolygon seaDoubt;

    private Viewshed(PlacedTerrain terrain, Reach reach, Workers workers, double heightM, @Nullable Ceilings shadow) {
        this.terrain = terrain;
        this.reach = reach;
        this.workers = workers;
        this.heightM = heightM;
        this.shadow = shadow;
    }

    public static Viewshed of(Beacon beacon, PlacedTerrain terrain, Reach reach, double targetHeightM, Sweep sweep) {
        return ofEach(List.of(new Viewer(beacon, targetHeightM)), terrain, reach, sweep)
                .getFirst();
    }

    /**
     * A viewshed for each viewer, from one sweep. A negative height, or
     * a buried antenna, gives a view of nothing; but the first viewer's antenna must not be buried.
     */
    public static List<Viewshed> ofEach(List<Viewer> viewers, PlacedTerrain terrain, Reach reach, Sweep sweep) {
        viewers.getFirst().beacon().viewpointM(terrain);

        List<Viewer> seeing = new ArrayList<>();
        for (Viewer viewer : viewers) {
            if (viewer.seesAnythingIn(terrain)) {
                seeing.add(new Viewer(viewer.beacon(), Math.max(viewer.targetHeightM(), Sight.LOWEST_TARGET_M)));
            }
        }
        double leastHeightM = Double.POSITIVE_INFINITY;
        for (Viewer viewer : seeing) {
            leastHeightM = Math.min(leastHeightM, viewer.targetHeightM());
        }
        Sweep forTargets = sweep.forTargets(leastHeightM);
        List<ShadowCeiling> shadows =
                ShadowCeiling.ofEach(seeing.stream().map(Viewer::beacon).toList(), terrain, forTargets);
        List<Viewshed> views = new ArrayList<>();
        int next = 0;
        for (Viewer viewer : viewers) {
            views.add(
                    viewer.seesAnythingIn(terrain)
                            ? new Viewshed(
                                    terrain,
                                    reach,
                                    sweep.workers(),
                                    seeing.get(next).targetHeightM(),
                                    Ceilings.ofShadow(
                                            shadows.get(next),
                                            seeing.get(next++).beacon(),
                                            forTargets))
                            : new Viewshed(terrain, reach, sweep.workers(), 0, null));
        }
        return views;
    }

    /** Metres above the ground that a target needs to be seen. */
    public static ResultRaster<float[]> heightNeeded(Beacon beacon, PlacedTerrain terrain, Reach reach, Sweep sweep) {
        return new HeadroomRaster(
                NodeGrid.forRaster(terrain).within(reach),
                Ceilings.ofShadow(ShadowCeiling.of(beacon, terrain, sweep.forRasters()), beacon, sweep.forRasters()),
                List.of(),
                false);
    }

    /** The ground where the target is surely seen, whether ground under 0 m is land or water. */
    public MultiPolygon visible() {
        return SeaDoubtField.without(trace(false), seaDoubt());
    }

    /** The ground where the target is seen if ground under 0 m is land but not if it is water, or the reverse. */
    public MultiPolygon seaDoubt() {
        if (seaDoubt == null) {
            seaDoubt = SeaDoubtField.trace(
                    NodeGrid.forOutlines(terrain).within(reach),
                    shadow == null ? Optional.empty() : shadow.overWater(0),
                    heightM,
                    workers);
        }
        return seaDoubt;
    }

    /** Known ground that is not hidden by known ground, but lies behind unknown ground. */
    public MultiPolygon blind() {
        return trace(true);
    }

    private MultiPolygon trace(boolean blind) {
        return shadow == null
                ? Shapes.NOTHING
                : ObstructionField.trace(
                        NodeGrid.forOutlines(terrain).within(reach),
                        shadow.onLand().getFirst(),
                        heightM,
                        blind,
                        workers);
    }
}
