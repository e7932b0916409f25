package navshed.internal.analysis.memory;

import java.util.Optional;
import navshed.internal.base.Workers;
import navshed.internal.geo.LatLon;
import navshed.internal.geo.LocalPlane;
import navshed.internal.horizon.Sweep;
import navshed.internal.horizon.SweepMemory;
import navshed.internal.io.terrain.TerrainFiles;
import navshed.internal.io.terrain.TerrainReader;
import navshed.internal.io.terrain.Workspace;

/** The terrain and the horizons of the sites that were last asked about. It never changes a result. */
public final class SiteMemory {
    /** Remembers nothing. */
    public static final SiteMemory NONE = new SiteMemory(0);

    private static final int MOST_SITES = 16;

    /** A horizon also keeps its terrain from being freed, so even a small one counts for this much. */
    private static final long LEAST_HORIZON_BYTES = 8 << 20;

    private record Site(TerrainFiles files, LatLon position, double rangeM) {}

    private final boolean remembers;
    private final RecentValues<SweepMemory.Question, SweepMemory.Found> horizons;
    private final RecentValues<Site, Remembered<Optional<SurveyedTerrain>>> sites =
            new RecentValues<>(MOST_SITES, unused -> 1);

    /** With at most this much of the heap for horizons. */
    public SiteMemory(long horizonBytes) {
        this.remembers = horizonBytes > 0;
        this.horizons = new RecentValues<>(horizonBytes, found -> Math.max(LEAST_HORIZON_BYTES, found.bytes()));
    }

    public Optional<SurveyedTerrain> around(LocalPlane plane, TerrainReader reader, Workspace workspace) {
        if (!remembers) {
            return reader.around(plane).map(SurveyedTerrain::new);
        }
        return sites.get(
                        new Site(reader.files(), plane.site(), plane.rangeM()),
                        () -> Remembered.of(
                                workspace, own -> reader.in(own).around(plane).map(SurveyedTerrain::new)))
                .tell(workspace.feedback());
    }

    public Sweep sweep(Workers workers) {
        return new Sweep(workers, true, remembers ? horizons::get : SweepMemory.NONE, 0, 0);
    }
}
