package navshed.internal.facilities;

import static navshed.internal.geo.LatLon.LONGEST_DEGREE_M;

import java.util.List;
import java.util.Optional;
import navshed.internal.geo.LatLon;
import navshed.internal.geo.Xy;

/**
 * Longitude and latitude about an origin, scaled to about metres, for what spreads too far for one true plane. No
 * distance in it is shorter than on the ground, so an outline may answer in true metres.
 */
public record Graticule(LatLon origin) {
    public Xy place(LatLon position) {
        return new Xy(
                LONGEST_DEGREE_M * (LatLon.lonNear(position.lonDeg(), origin.lonDeg()) - origin.lonDeg()),
                LONGEST_DEGREE_M * (position.latDeg() - origin.latDeg()));
    }

    public double lonDeg(double eastM) {
        return origin.lonDeg() + eastM / LONGEST_DEGREE_M;
    }

    public double latDeg(double northM) {
        return origin.latDeg() + northM / LONGEST_DEGREE_M;
    }

    /** How far from the origin, in this plane, the ground within a distance of a position may lie. */
    public double reachM(LatLon position, double aroundM) {
        double polewardDeg = Math.min(89, Math.abs(position.latDeg()) + 1.02 * aroundM / LONGEST_DEGREE_M);
        return place(position).length() + 1.02 * aroundM / Math.cos(Math.toRadians(polewardDeg));
    }

    public Facility facility(LimitSource source, List<Patch> patches) {
        return new Facility(source, Optional.of(origin), this::place, List.copyOf(patches), Optional.empty());
    }

    public Xy lonLat(Xy place) {
        return new Xy(lonDeg(place.x()), Math.clamp(latDeg(place.y()), -90, 90));
    }
}
