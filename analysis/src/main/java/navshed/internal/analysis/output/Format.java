package navshed.internal.analysis.output;

import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** A kind of file that is written. */
public enum Format {
    GEOJSON("application/geo+json"),
    TIF("image/tiff"),
    GPKG("application/geopackage+sqlite3"),
    KML("application/vnd.google-earth.kml+xml"),
    KMZ("application/vnd.google-earth.kmz"),
    PNG("image/png"),
    SVG("image/svg+xml"),
    CSV("text/csv; charset=utf-8"),
    JSON("application/json"),
    HTML("text/html; charset=utf-8"),
    XML("application/xml"),
    TOML("application/toml");

    private final String mediaType;

    Format(String mediaType) {
        this.mediaType = mediaType;
    }

    public String mediaType() {
        return mediaType;
    }

    /** In lower case, without the dot. */
    public String extension() {
        return name().toLowerCase(Locale.ROOT);
    }

    public boolean isPicture() {
        return this == PNG || this == SVG;
    }

    /** Which of some formats an extension in lower case stands for. It may be tiff, or json for GeoJSON. */
    public static Optional<Format> among(List<Format> formats, String extension) {
        String usual = extension.equals("tiff")
                ? "tif"
                : extension.equals("json") && !formats.contains(JSON) ? "geojson" : extension;
        return formats.stream()
                .filter(format -> format.extension().equals(usual))
                .findFirst();
    }
}
