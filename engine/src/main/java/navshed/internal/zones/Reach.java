package navshed.internal.zones;

import navshed.internal.geo.LocalPlane;
import navshed.internal.geo.Sector;
import navshed.internal.site.Footprint;
import navshed.internal.site.Spot;

/** The ground that is asked about: a sector of a ring around the site. */
public record Reach(double fromM, double toM, Sector sector) {
    public static Reach within(double rangeM) {
        return new Reach(0, rangeM, Sector.ALL_ROUND);
    }

    boolean contains(Spot spot) {
        return spot.distanceM() <= toM
                && spot.distanceM() >= fromM
                && (sector.spanDeg() >= 360 || sector.contains(LocalPlane.azimuthDeg(spot.eastM(), spot.northM())));
    }

    boolean includes(Footprint footprint) {
        return footprint.farM() < toM
                && footprint.nearM() >= fromM
                && (sector.isAllRound() || sector.contains(footprint.bearings()));
    }

    boolean excludes(Footprint footprint) {
        return footprint.nearM() > toM
                || footprint.farM() < fromM
                || (!sector.isAllRound() && !sector.overlaps(footprint.bearings()));
    }
}
