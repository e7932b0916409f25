package navshed.internal.site;

import java.util.List;
import navshed.internal.geo.Box;
import navshed.internal.geo.LocalPlane;
import navshed.internal.geo.Sector;
import navshed.internal.geo.Xy;

/**
 * A rectangle of the primary lattice, as it lies in the site's plane.
 *
 * @param corners in metres east and north
 * @param radiusM of a circle round the centre that holds it all
 * @param nearM no part of it is nearer to the site
 * @param farM no part of it is further
 */
public record Footprint(Box cells, List<Xy> corners, Xy centre, double radiusM, double nearM, double farM) {
    public static Footprint of(PlacedTerrain terrain, Box cells) {
        return of(
                cells,
                terrain.cellToPlane(cells.minX(), cells.minY()),
                terrain.cellToPlane(cells.maxX(), cells.minY()),
                terrain.cellToPlane(cells.maxX(), cells.maxY()),
                terrain.cellToPlane(cells.minX(), cells.maxY()));
    }

    /** In any plane, from where its four corners lie there, in order. */
    public static Footprint of(Box cells, Xy a, Xy b, Xy c, Xy d) {
        Xy centre = new Xy((a.x() + b.x() + c.x() + d.x()) / 4, (a.y() + b.y() + c.y() + d.y()) / 4);
        // The extra covers the bowing of the edges.
        double radiusM = 1.02
                * Math.max(
                        Math.max(centre.distanceTo(a), centre.distanceTo(b)),
                        Math.max(centre.distanceTo(c), centre.distanceTo(d)));
        double distanceM = centre.length();
        return new Footprint(
                cells, List.of(a, b, c, d), centre, radiusM, Math.max(0, distanceM - radiusM), distanceM + radiusM);
    }

    /** A sector, seen from the site, that holds the whole footprint. All round if it may hold the site. */
    public Sector bearings() {
        if (nearM == 0) {
            return Sector.ALL_ROUND;
        }
        double halfDeg = Math.toDegrees(Math.asin(radiusM / centre.length()));
        return new Sector(LocalPlane.azimuthDeg(centre.x(), centre.y()) - halfDeg, 2 * halfDeg);
    }
}
