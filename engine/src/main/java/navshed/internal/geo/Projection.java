package navshed.internal.geo;

/** Maps WGS 84 (longitude, latitude) in degrees to a raster's coordinates and back, continuously across 180 degrees. */
public interface Projection {
    Projection LON_LAT = new Projection() {
        @Override
        public Xy project(Xy lonLat) {
            return lonLat;
        }

        @Override
        public Xy unproject(Xy point) {
            return point;
        }
    };

    Xy project(Xy lonLat);

    Xy unproject(Xy point);
}
