package navshed.internal.base;

/** Something that a user can set. A {@link Message} names it, and each front end spells it in its own way. */
public enum Setting {
    SITE("site"),
    SITE_ELEVATION("site elevation"),
    ANTENNA_HEIGHT("antenna height"),
    DECLINATION("declination"),
    RANGE("range"),
    MIN_RANGE("least range"),
    AREA("area"),
    TARGET("target"),
    VERTICAL_ERROR("vertical error"),
    ACCEPT("accepted limits"),
    JURISDICTION("jurisdiction"),
    SERVICE_VOLUME("service volume"),
    SITES_CRS("sites' coordinate system"),
    SITES_COLUMNS("sites' columns"),
    DEM("terrain"),
    FLAT("smooth Earth"),
    DEM_UNITS("terrain unit"),
    DEM_CRS("terrain's coordinate system"),
    DEM_NO_DATA("terrain's no-data value"),
    CELL_SIZE("cell size"),
    VOIDS("voids"),
    MISSING_TERRAIN("missing terrain"),
    BELOW_SEA("ground under 0 m"),
    CLUTTER("land cover"),
    CANOPY("canopy"),
    CLUTTER_CLASSES("land-cover classes"),
    CLUTTER_OUTSIDE("ground beyond the clutter"),
    CLUTTER_HEIGHTS("land-cover heights"),
    CLUTTER_CRS("land cover's coordinate system"),
    COLUMNS("columns"),
    OBSTACLE_CRS("obstacles' coordinate system"),
    OBSTACLE_HEIGHT("obstacle height"),
    OBSTACLE_AZIMUTH("obstacle's bearing"),
    HEIGHT_UNIT("height unit"),
    ENCODING("encoding"),
    NAVAIDS("navaids"),
    AIRPORTS("airports"),
    RADARS("radars"),
    AREAS("areas"),
    CIFP("FAA's CIFP file"),
    HOLDS("holds"),
    MVA("vectoring charts"),
    AIRWAYS("airways"),
    MINIMA("minima"),
    BEACON_TYPE("beacon type"),
    IMAGE_CRS("picture's coordinate system"),
    OUTPUT("output"),
    TILE_SOURCE("tile source"),
    CACHE("cache folder");

    /**
     * A setting as one message names it.
     *
     * @param value the value that is suggested, as a user would type it; empty for none
     */
    public record Mention(Setting setting, String value) implements Message.Part {}

    private final String plainName;

    Setting(String plainName) {
        this.plainName = plainName;
    }

    /** Its name for a reader who has no particular front end. */
    public String plainName() {
        return plainName;
    }

    /** Names it together with a value to give it. */
    public Mention to(String value) {
        return new Mention(this, value);
    }
}
