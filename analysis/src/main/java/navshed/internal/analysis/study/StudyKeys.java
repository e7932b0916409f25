package navshed.internal.analysis.study;

import navshed.internal.base.Setting;
import navshed.internal.base.Vocabulary;
import navshed.internal.base.Words;

/** Spells settings as the keys of a study file. */
public final class StudyKeys implements Vocabulary {
    public static final Vocabulary VOCABULARY = new StudyKeys();

    /** For a study whose terrain has been replaced. The keys that describe its own terrain have no effect on that. */
    static final Vocabulary ON_OTHER_TERRAIN = (setting, value) -> switch (setting) {
        case DEM_UNITS -> optionOrKey("--dem-units ", setting, value);
        case DEM_CRS -> optionOrKey("--dem-crs ", setting, value);
        case DEM_NO_DATA -> optionOrKey(value.isEmpty() ? "--dem-nodata" : "--dem-nodata=", setting, value);
        default -> VOCABULARY.spell(setting, value);
    };

    private StudyKeys() {}

    @Override
    public String spell(Setting setting, String value) {
        return switch (setting) {
            case RANGE -> key("range", value);
            case VERTICAL_ERROR -> key("vertical_error", value);
            case ACCEPT -> under("rules", "accept", value);
            case JURISDICTION -> under("rules", "jurisdiction", value);
            case ANTENNA_HEIGHT -> key("antenna_height", value);
            case SITE -> under("beacon", "site", value);
            case SITE_ELEVATION -> under("beacon", "elevation", value);
            case DECLINATION -> under("beacon", "declination", value);
            case DEM -> under("terrain", "dem", value);
            case FLAT -> under("terrain", "flat", value);
            case DEM_UNITS -> under("terrain", "units", value);
            case DEM_CRS -> under("terrain", "crs", value);
            case DEM_NO_DATA -> under("terrain", "nodata", value);
            case CELL_SIZE -> under("terrain", "cell_size", value);
            case VOIDS -> under("terrain", "voids", value);
            case MISSING_TERRAIN -> under("terrain", "missing", value);
            case BELOW_SEA -> under("terrain", "below_sea", value);
            case CLUTTER -> under("terrain", "clutter", value);
            case CANOPY -> under("terrain", "canopy", value);
            case CLUTTER_CLASSES -> under("terrain", "clutter_classes", value);
            case CLUTTER_OUTSIDE -> under("terrain", "clutter_outside", value);
            case CLUTTER_HEIGHTS -> under("terrain", "clutter_heights", value);
            case CLUTTER_CRS -> under("terrain", "clutter_crs", value);
            case NAVAIDS -> under("beacon", "navaids", value);
            case AIRPORTS -> under("facilities", "airports", value);
            case RADARS -> under("facilities", "radars", value);
            case AREAS -> under("facilities", "areas", value);
            case MVA, AIRWAYS, MINIMA -> under("facilities", Words.label(setting), value);
            case CIFP -> under("published", "cifp", value);
            case HOLDS -> under("published", "holds", value);
            case BEACON_TYPE -> under("bearing_error", "beacon_type", value);
            case IMAGE_CRS -> under("report", "image_crs", value);
            case COLUMNS ->
                value.isEmpty()
                        ? "the key columns"
                        : "columns = { "
                                + value.replaceAll("(\\w+)=(\\w+)", "$1 = \"$2\"")
                                        .replace(",", ", ") + " }";
            case OBSTACLE_CRS -> "the key " + key("crs", value);
            case OBSTACLE_HEIGHT -> "the key " + key("height", value);
            case HEIGHT_UNIT -> "the key " + key("height_unit", value);
            case ENCODING -> "the key " + key("encoding", value);
            // No key sets the cache, and a warning about it must read the same from every front end.
            case CACHE -> "--cache, or in Java with Study.withCache";
            case SERVICE_VOLUME, SITES_CRS, SITES_COLUMNS, MIN_RANGE, AREA, TARGET, OBSTACLE_AZIMUTH, OUTPUT, TILE_SOURCE ->
                Vocabulary.PLAIN.spell(setting, value);
        };
    }

    private static String optionOrKey(String option, Setting setting, String value) {
        return (option + value).strip() + " (or " + VOCABULARY.spell(setting, value)
                + ", if dem there names this terrain)";
    }

    private static String key(String name, String value) {
        return value.isEmpty() ? name : name + " = \"" + value + "\"";
    }

    static String under(String table, String name, String value) {
        return key(name, value) + " under [" + table + "]";
    }
}
