package navshed.internal.facilities;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Optional;
import navshed.internal.ceiling.AreaCeiling;
import navshed.internal.ceiling.Ceiling;
import navshed.internal.ceiling.CeilingBounds;
import navshed.internal.ceiling.ShadowCeiling;
import navshed.internal.ceiling.Thresholds;
import navshed.internal.geo.Box;
import navshed.internal.geo.Xy;
import navshed.internal.site.Footprint;
import navshed.internal.site.PlacedTerrain;
import navshed.internal.site.Places;
import navshed.internal.site.Spot;
import navshed.internal.terrain.Relief;
import org.jspecify.annotations.Nullable;

/** Reads what one facility sees, at places of its own plane. For one thread. */
final class SightReader {
    /**
     * The sights that hide the least and the most. The first is blind if all between them are, and the second if any
     * may be.
     */
    record Bounds(RadarSight least, RadarSight most) {}

    private static final CeilingBounds UNSEEN = new CeilingBounds(-Double.MAX_VALUE, -Double.MAX_VALUE, true, true);

    private final @Nullable Lookout lookout;
    private final @Nullable ShadowCeiling shadow;
    private final @Nullable AreaCeiling reader;
    private final Spot spot = new Spot();
    private boolean lastWasBlind;

    /** It is exact where a tip of one of the heights could be on either side of the shadow. */
    SightReader(FacilityView view, Thresholds thresholds) {
        this.lookout = view.lookout().orElse(null);
        this.shadow = view.shadow().orElse(null);
        this.reader = shadow == null ? null : shadow.overArea(thresholds);
    }

    /** The elevation from which the facility's patches count. NaN if it is unknown. */
    double antennaM() {
        return lookout == null ? 0 : lookout.antennaM();
    }

    boolean isRadar() {
        return lookout != null;
    }

    RadarSight at(Xy place, double terrainM) {
        double shadowM = shadowM(place, terrainM, Ceiling.UNLIMITED);
        return under(shadowM, lastWasBlind, place.length(), terrainM);
    }

    /**
     * The elevation of the terrain's shadow, from which {@link #at} gives the sight.
     *
     * @param enoughM no ray is walked for the sake of a shadow whose top is surely above this elevation
     */
    double shadowM(Xy place, double terrainM, double enoughM) {
        if (shadow == null
                || reader == null
                || place.length() > shadow.placedTerrain().rangeM()) {
            lastWasBlind = true;
            return UNSEEN.lowM();
        }
        Xy cell = shadow.placedTerrain().primary().planeToCell().apply(place);
        spot.moveTo(cell.x(), cell.y(), place.x(), place.y());
        double shadowM = reader.elevationM(spot, requireNonNull(lookout).targetGroundM(terrainM), enoughM);
        lastWasBlind = reader.lastWasBlind();
        return shadowM;
    }

    /** Whether more may be hidden than {@link #shadowM} last gave. */
    boolean lastWasBlind() {
        return lastWasBlind;
    }

    /** The sight of a place, if the shadow there has this elevation. */
    RadarSight under(double shadowM, boolean blind, double distanceM, double terrainM) {
        return lookout == null ? RadarSight.NONE : lookout.sight(shadowM, blind, distanceM, terrainM);
    }

    /** Bounds on the shadow's elevation over a box. */
    CeilingBounds shadowOver(Box places) {
        return reader == null
                ? UNSEEN
                : footprint(places)
                        .map(reader::bounds)
                        .orElse(new CeilingBounds(-Double.MAX_VALUE, Ceiling.UNLIMITED, true, false));
    }

    Bounds over(Box places, Relief ground) {
        CeilingBounds bounds = shadowOver(places);
        double distanceM = places.centre().length();
        double radiusM = places.centre().distanceTo(places.at(0, 0));
        return new Bounds(
                under(bounds.lowM(), bounds.allBlind(), Math.max(0, distanceM - radiusM), ground.maxM()),
                under(bounds.highM(), bounds.someBlind(), distanceM + radiusM, ground.minM()));
    }

    /**
     * For each place of a block, whether a tip of this height is surely hidden or surely not, as {@link
     * AreaCeiling#presort} says it.
     *
     * @param block with its positions in the facility's plane
     * @param box holds them
     */
    byte[] sides(Places block, Box box, double heightM) {
        byte[] sides = new byte[block.groundM().length];
        if (lookout == null || reader == null) {
            Arrays.fill(sides, lookout == null ? AreaCeiling.THROUGH : AreaCeiling.THROUGH_BLIND);
            return sides;
        }
        float[] groundM = new float[sides.length];
        for (int i = 0; i < sides.length; i++) {
            groundM[i] = (float) lookout.targetGroundM(block.groundM()[i]);
        }
        Optional<Footprint> footprint = footprint(box);
        if (footprint.isPresent()) {
            reader.presort(
                    new Places(footprint.get(), block.rowLength(), block.eastM(), block.northM(), groundM),
                    heightM,
                    sides);
        }
        return sides;
    }

    /** Empty if the box may run past the sweep. */
    private Optional<Footprint> footprint(Box places) {
        PlacedTerrain terrain = requireNonNull(shadow).placedTerrain();
        return places.centre().length() + places.width() + places.height() > terrain.rangeM()
                ? Optional.empty()
                : Optional.of(Footprint.of(
                        terrain,
                        Box.of(places.corners().stream()
                                .map(terrain.primary().planeToCell()::apply)
                                .toList())));
    }
}
