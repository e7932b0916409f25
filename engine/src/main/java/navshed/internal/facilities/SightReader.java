package navshed.internal.facilities;

import java.util.List;
import navshed.internal.ceiling.AreaCeiling;
import navshed.internal.ceiling.CeilingBounds;
import navshed.internal.ceiling.ShadowCeiling;
import navshed.internal.geo.Box;
import navshed.internal.geo.Xy;
import navshed.internal.site.Footprint;
import navshed.internal.site.PlacedTerrain;
import navshed.internal.site.Spot;
import navshed.internal.terrain.Relief;
import org.jspecify.annotations.Nullable;

/** Reads what one facility sees, at places of its own plane. For one thread. */
final class SightReader {
    /**
     * The sights of a footprint that hide the least and the most. The first is blind if all are, and the second if any
     * may be.
     */
    record Bounds(Sight least, Sight most) {}

    private final @Nullable Lookout lookout;
    private final @Nullable ShadowCeiling shadow;
    private final @Nullable AreaCeiling reader;
    private final Spot spot = new Spot();

    /** It is exact where a tip of one of these heights could be on either side of the shadow. */
    SightReader(FacilityView view, List<Double> heightsM) {
        this.lookout = view.lookout().orElse(null);
        this.shadow = view.shadow().orElse(null);
        this.reader = shadow == null ? null : shadow.overArea(heightsM);
    }

    Sight at(Xy place, double terrainM) {
        if (lookout == null) {
            return Sight.NONE;
        }
        if (shadow == null
                || reader == null
                || place.length() > shadow.placedTerrain().rangeM()) {
            return lookout.unseen();
        }
        Xy cell = shadow.placedTerrain().primary().planeToCell().apply(place);
        spot.moveTo(cell.x(), cell.y(), place.x(), place.y());
        double shadowM = reader.elevationM(spot, terrainM + 2 * lookout.errorM());
        return lookout.sight(shadowM, reader.lastWasBlind(), spot.distanceM(), terrainM);
    }

    Bounds over(Box places, Relief ground) {
        if (lookout == null) {
            return new Bounds(Sight.NONE, Sight.NONE);
        }
        Sight unseen = lookout.unseen();
        if (shadow == null || reader == null) {
            return new Bounds(unseen, unseen);
        }
        PlacedTerrain terrain = shadow.placedTerrain();
        if (places.centre().length() + places.width() + places.height() > terrain.rangeM()) {
            return new Bounds(
                    new Sight(unseen.antennaM(), 0, false),
                    new Sight(unseen.antennaM(), Double.POSITIVE_INFINITY, true));
        }
        Footprint footprint = Footprint.of(
                terrain,
                Box.of(places.corners().stream()
                        .map(terrain.primary().planeToCell()::apply)
                        .toList()));
        CeilingBounds bounds = reader.bounds(footprint);
        return new Bounds(
                lookout.sight(bounds.lowM(), bounds.allBlind(), footprint.nearM(), ground.maxM()),
                lookout.sight(bounds.highM(), bounds.someBlind(), footprint.farM(), ground.minM()));
    }
}
