package navshed.internal.terrain;

import navshed.internal.geo.Affine;
import navshed.internal.geo.Projection;
import navshed.internal.geo.Xy;

/**
 * Where cells lie on the Earth. Whole columns and rows are cell centres.
 *
 * @param crs the coordinate system's definition, which only readers and writers interpret
 * @param cellToCrs from column and row to the coordinate system
 */
public record Lattice(String crs, Projection projection, Affine cellToCrs) {
    public static final String WGS_84 = "EPSG:4326";

    public static Lattice lonLat(Affine cellToLonLat) {
        return new Lattice(WGS_84, Projection.LON_LAT, cellToLonLat);
    }

    public Xy toCell(Xy lonLat) {
        return cellToCrs.invert(projection.project(lonLat));
    }

    public Xy toLonLat(Xy cell) {
        return projection.unproject(cellToCrs.apply(cell));
    }
}
