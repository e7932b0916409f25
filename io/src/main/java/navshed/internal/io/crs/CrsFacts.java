package navshed.internal.io.crs;

/**
 * What is worth knowing of a coordinate system without starting GeoTools.
 *
 * @param unitM metres in a map unit; NaN for longitude and latitude
 * @param shortest its EPSG code, if that says the same as the definition; otherwise the definition
 */
public record CrsFacts(String name, double unitM, String shortest) {
    public boolean isGeographic() {
        return Double.isNaN(unitM);
    }
}
