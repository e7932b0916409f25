package navshed.internal.terrain;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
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

    /** Which cell of another lattice is this one's cell (0, 0), if they differ only in where they count from. */
    public Optional<Cells> shiftTo(Lattice other) {
        Xy origin = other.cellToCrs.invert(cellToCrs.apply(0, 0));
        Cells shift = Cells.sized((int) Math.rint(origin.x()), (int) Math.rint(origin.y()), 1, 1);
        for (Xy cell : List.of(new Xy(0, 0), new Xy(10_000, 0), new Xy(0, 10_000))) {
            Xy expected = new Xy(cell.x() + shift.col0(), cell.y() + shift.row0());
            if (!(other.cellToCrs.invert(cellToCrs.apply(cell)).distanceTo(expected) < 1e-4)) {
                return Optional.empty();
            }
        }
        return crs.equals(other.crs) ? Optional.of(shift) : Optional.empty();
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
