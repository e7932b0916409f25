package navshed.internal.zones;

import org.locationtech.jts.geom.MultiPolygon;

/** A rule's zone with all ground at the site's elevation, and its least and greatest radius within the range. */
public record SmoothEarthZone(MultiPolygon shape, double radiusMinM, double radiusMaxM) {}
