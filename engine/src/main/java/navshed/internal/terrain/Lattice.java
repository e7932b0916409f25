package navshed.internal.terrain;

import java.util.ArrayList;
import java.util.List;
import navshed.internal.geo.Affine;
import navshed.internal.geo.Box;
import navshed.internal.geo.LocalPlane;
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

    /** The same lattice, counted from the first of some cells. */
    public Lattice from(Cells cells) {
        return new Lattice(crs, projection, cellToCrs.from(cells.col0(), cells.row0()));
    }

    public Xy toCell(Xy lonLat) {
        return cellToCrs.invert(projection.project(lonLat));
    }

    public Xy toLonLat(Xy cell) {
        return projection.unproject(cellToCrs.apply(cell));
    }

    /** The cells that hold a whole range. */
    public Cells cellsInRange(LocalPlane plane) {
        List<Xy> rim = new ArrayList<>();
        for (int azimuthDeg = 0; azimuthDeg < 360; azimuthDeg += 2) {
            Xy direction = LocalPlane.direction(azimuthDeg);
            // The factor covers the bulge of the rim between two of these points.
            double reachM = 1.0002 * plane.rangeM();
            rim.add(toCell(plane.toLonLat(new Xy(reachM * direction.x(), reachM * direction.y()))));
        }
        return Cells.under(Box.of(rim));
    }
}
