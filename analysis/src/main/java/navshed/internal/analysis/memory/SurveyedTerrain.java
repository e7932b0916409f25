package navshed.internal.analysis.memory;

import navshed.internal.base.Workers;
import navshed.internal.ground.Gaps;
import navshed.internal.io.terrain.LoadedTerrain;
import navshed.internal.site.PlacedTerrain;
import navshed.internal.site.Sea;
import org.jspecify.annotations.Nullable;

/** The terrain around one site, with what is worked out from it only when a job asks. Threads may share it. */
public final class SurveyedTerrain {
    /**
     * What the terrain leaves unknown.
     *
     * @param unclassifiedKm2 the area for which the land cover gives no height
     */
    public record Survey(Gaps gaps, double unclassifiedKm2) {}

    private final LoadedTerrain loaded;
    private final boolean mayHoldWater;
    private volatile @Nullable Survey survey;
    private @Nullable PlacedTerrain flooded;

    public SurveyedTerrain(LoadedTerrain loaded) {
        this.loaded = loaded;
        this.mayHoldWater = loaded.merged().mayHoldWater();
    }

    public LoadedTerrain loaded() {
        return loaded;
    }

    /**
     * In the site's plane, with its other reading if ground under 0 m may be water. The listener hears when the two
     * disagree.
     */
    public PlacedTerrain placed(Runnable onSeaDoubt) {
        return mayHoldWater
                ? new PlacedTerrain(loaded.placedTerrain(), new Sea(this::flooded, onSeaDoubt))
                : loaded.placedTerrain();
    }

    /** With water at 0 m over all ground below that. */
    private synchronized PlacedTerrain flooded() {
        if (flooded == null) {
            flooded = new PlacedTerrain(
                    loaded.merged().terrain().flooded(), loaded.placedTerrain().plane());
        }
        return flooded;
    }

    /** Two jobs may both compute it, so that neither waits for one that may be cancelled. */
    public Survey survey(Workers workers) {
        Survey known = survey;
        if (known == null) {
            known = new Survey(loaded.merged().survey(workers), loaded.merged().unknownClutterKm2(workers));
            survey = known;
        }
        return known;
    }
}
