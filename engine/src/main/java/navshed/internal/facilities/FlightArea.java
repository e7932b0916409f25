package navshed.internal.facilities;

import navshed.internal.geo.Affine;
import navshed.internal.geo.Shapes;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.MultiPolygon;
import org.locationtech.jts.geom.util.AffineTransformation;

/**
 * An area with a floor that no tip should reach, such as a low-flying area.
 *
 * @param shape valid and not empty, in longitude and latitude, which may run past 180 degrees
 * @param floorM NaN if the file gives none that can be trusted
 * @param aboveGround whether the floor counts from the ground, and not from mean sea level
 * @param note why the floor is unknown, or what was assumed about it, as a clause; empty if nothing
 * @param type as its file gives it, such as ALERT or MOA; empty if it gives none
 */
public record FlightArea(
        String name, MultiPolygon shape, double floorM, boolean aboveGround, String note, String type) {
    /** With no type. */
    public FlightArea(String name, MultiPolygon shape, double floorM, boolean aboveGround, String note) {
        this(name, shape, floorM, aboveGround, note, "");
    }

    public LimitSource source() {
        return new LimitSource(LimitSource.Kind.AREA, name, "", type, "");
    }

    /** With its longitudes and latitudes mapped to others. */
    public FlightArea moved(Affine map) {
        Geometry moved =
                new AffineTransformation(map.xu(), map.xv(), map.x0(), map.yu(), map.yv(), map.y0()).transform(shape);
        return new FlightArea(name, Shapes.polygonsOf(moved), floorM, aboveGround, note, type);
    }
}
