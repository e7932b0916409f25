package navshed.internal.published;

import navshed.internal.geo.LatLon;
import navshed.internal.geo.LocalPlane;
import navshed.internal.geo.Xy;
import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicData;

/** The azimuthal equidistant plane around a place, exact at any distance, since routes have no range. */
public record ChartPlane(LatLon origin) {
    public Xy place(LatLon position) {
        return origin.offsetTo(position);
    }

    public LatLon position(Xy place) {
        GeodesicData path = pathTo(place);
        return new LatLon(path.lat2, path.lon2);
    }

    /** The direction in the plane of a true course at a place. They differ because meridians converge. */
    public double gridDeg(Xy place, double trueDeg) {
        GeodesicData path = pathTo(place);
        return trueDeg - (path.azi2 - path.azi1);
    }

    /** The true course, at a place, of the line that leads there from the origin. */
    public double outboundDeg(Xy place) {
        return pathTo(place).azi2;
    }

    private GeodesicData pathTo(Xy place) {
        return Geodesic.WGS84.Direct(
                origin.latDeg(), origin.lonDeg(), LocalPlane.azimuthDeg(place.x(), place.y()), place.length());
    }
}
