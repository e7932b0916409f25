package navshed.internal.facilities;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import navshed.internal.ceiling.AreaCeiling;
import navshed.internal.ceiling.Ceiling;
import navshed.internal.ceiling.RayCeiling;
import navshed.internal.ceiling.RowCeiling;
import navshed.internal.ceiling.Thresholds;
import navshed.internal.geo.EffectiveEarth;
import navshed.internal.geo.LocalPlane;
import navshed.internal.horizon.Sweep;
import navshed.internal.site.Footprint;
import navshed.internal.site.PlacedTerrain;

/**
 * The lowest of some facilities' patches, in a site's plane. It is blind where the lowest is one that is only
 * possible, or lies behind ground that is unknown to a radar.
 */
public final class FacilityCeiling implements Ceiling {
    private final List<FacilityView> views;
    private final Reading reading;
    private final EffectiveEarth earth;

    private FacilityCeiling(List<FacilityView> views, Reading reading, EffectiveEarth earth) {
        this.views = views;
        this.reading = reading;
        this.earth = earth;
    }

    /** On the terrain as it is given. It sweeps the terrain around each radar. */
    public static FacilityCeiling of(
            List<Facility> facilities, LocalPlane site, Lookout.Terrains terrains, Sweep sweep) {
        List<FacilityView> views = new ArrayList<>();
        for (Facility facility : facilities) {
            views.add(FacilityView.of(
                    PlacedFacility.of(facility, site, terrains),
                    Reading.AS_GIVEN,
                    terrains.earth(),
                    sweep,
                    Optional.empty()));
        }
        // The nearest mostly sets the limit, and then the others' shadows need not be read.
        views.sort(Comparator.comparingDouble(view -> view.placed().origin().length()));
        return new FacilityCeiling(views, Reading.AS_GIVEN, terrains.earth());
    }

    /**
     * In another reading. Less the terrain's surface as it is given, flooded or not, it is the headroom in that
     * reading.
     */
    public FacilityCeiling in(Reading other, Sweep sweep) {
        return new FacilityCeiling(
                views.stream()
                        .map(view -> FacilityView.of(view.placed(), other, earth, sweep, Optional.of(view)))
                        .toList(),
                other,
                earth);
    }

    @Override
    public boolean isBeaconShadow() {
        return false;
    }

    @Override
    public boolean hasBlindPlaces() {
        return views.stream().anyMatch(FacilityView::hasBlindPlaces);
    }

    @Override
    public boolean mayMoveOver(Footprint footprint) {
        for (FacilityView view : views) {
            if (view.lookout().isPresent() && view.placed().mayReach(footprint.centre(), footprint.radiusM())) {
                return true;
            }
        }
        return false;
    }

    @Override
    public AreaCeiling overArea(List<Double> heightsM) {
        return new FacilityReader(views, reading, heightsM);
    }

    @Override
    public RowCeiling overRows(PlacedTerrain terrain, Thresholds thresholds) {
        return onSheet(terrain, thresholds, new PatchSheet(), patch -> 0);
    }

    /** A reader whose {@link RowCeiling#start} draws the whole rectangle on a sheet, which other readers may share. */
    public RowCeiling onSheet(
            PlacedTerrain terrain, Thresholds thresholds, PatchSheet sheet, ToIntFunction<Patch> numbers) {
        return new FacilityRows(terrain, views, reading, thresholds, sheet, numbers);
    }

    /** Whether a radar looks across ground that may be water. */
    public boolean looksOverWater() {
        return views.stream()
                .anyMatch(view ->
                        view.placed().terrain().flatMap(PlacedTerrain::sea).isPresent());
    }

    @Override
    public RayCeiling alongRay(double azimuthDeg, double heightM) {
        return new FacilityRay(new FacilityReader(views, reading, List.of(heightM)), azimuthDeg);
    }
}
