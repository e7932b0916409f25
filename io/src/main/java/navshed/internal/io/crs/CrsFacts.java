package navshed.internal.io.crs;

import java.util.Locale;

/**
 * The facts about a coordinate system that are cached, so that they need no library.
 *
 * @param unitM metres in a map unit; NaN for longitude and latitude
 * @param shortest the definition to write to a GeoTIFF: an EPSG code if one is equivalent and fits a key; otherwise
 *     keys or well-known text
 * @param doubt a warning that the library may compute this system wrongly; usually empty
 */
public record CrsFacts(String name, double unitM, String shortest, Datum datum, String doubt) {
    /**
     * A geodetic datum, with its prime meridian and unit of angle.
     *
     * @param radiusM the equatorial radius of its ellipsoid
     * @param meridianDeg its prime meridian, east of Greenwich
     * @param unitDeg degrees in its unit of angle
     */
    public record Datum(String name, double radiusM, double meridianDeg, double unitDeg) {
        static final Datum WGS_84 = new Datum("WGS 84", 6_378_137, 0, 1);

        /** Whether it is WGS 84, NAD83 or ETRS89, which agree to within 2 m. */
        boolean isLikeWgs84() {
            return plainName(name)
                    .matches("(wgs(19)?84|worldgeodeticsystem1984|northamerican(datum)?1983|nad(19)?83|etrs(19)?89"
                            + "|europeanterrestrialreferencesystem1989|unknownbasedonwgs84).*");
        }

        /**
         * Whether its ellipsoid is the size of WGS 84's. Nearly every such datum is centred on the Earth, and so close
         * to it.
         */
        public boolean hasModernEllipsoid() {
            return Math.abs(radiusM - WGS_84.radiusM) < 0.5;
        }

        /** One spelling for EPSG's, GDAL's and ESRI's forms of a name. */
        static String plainName(String name) {
            return name.toLowerCase(Locale.ROOT).replaceFirst("^d_", "").replaceAll("[^a-z0-9]", "");
        }
    }

    /** For a system on WGS 84, or on a datum within 2 m of it. */
    public CrsFacts(String name, double unitM, String shortest) {
        this(name, unitM, shortest, Datum.WGS_84, "");
    }

    public boolean isGeographic() {
        return Double.isNaN(unitM);
    }

    /** Roughly, metres in a unit of its coordinates, be they angles or lengths. */
    double stepM() {
        return isGeographic() ? 111_000 * datum.unitDeg : unitM;
    }
}
