package navshed.internal.analysis.maps;

import navshed.internal.base.Words;

/** What a feature is. Its {@link #label} is the {@code kind} that is written. */
public enum FeatureKind {
    ZONE(SafeSide.GROW),
    ZONE_CERTAIN(SafeSide.GROW),
    ZONE_POSSIBLE(SafeSide.GROW),
    COMBINED(SafeSide.GROW),
    UNION(SafeSide.GROW),
    TERRAIN_BREACH(SafeSide.GROW),
    ENVELOPE(SafeSide.ENCLOSE),
    SMOOTH_EARTH(SafeSide.KEEP),
    UNKNOWN(SafeSide.GROW),
    VISIBLE(SafeSide.SHRINK),
    VISIBLE_CERTAIN(SafeSide.SHRINK),
    VISIBLE_POSSIBLE(SafeSide.GROW),
    SEEN(SafeSide.GROW),
    COVERAGE(SafeSide.SHRINK),
    JOINT_COVERAGE(SafeSide.SHRINK),
    UNUSABLE(SafeSide.GROW),
    SERVICE_VOLUME(SafeSide.KEEP),
    AREA(SafeSide.KEEP),
    BUILDABLE(SafeSide.SHRINK),
    SETBACK(SafeSide.GROW),
    CONTOUR(SafeSide.KEEP),
    SITE(SafeSide.KEEP),
    FACILITY(SafeSide.KEEP),
    HORIZON(SafeSide.KEEP),
    OBSTACLE(SafeSide.KEEP),
    EXISTING_OBSTACLE(SafeSide.KEEP),
    MSA(SafeSide.KEEP),
    PROCEDURE(SafeSide.KEEP);

    /** Which way an outline may move when it is simplified. */
    enum SafeSide {
        GROW,
        SHRINK,
        /** Outward, and far enough that an envelope still holds its zone after that has grown. */
        ENCLOSE,
        KEEP
    }

    private final SafeSide safeSide;

    FeatureKind(SafeSide safeSide) {
        this.safeSide = safeSide;
    }

    public String label() {
        return Words.label(this);
    }

    SafeSide safeSide() {
        return safeSide;
    }

    /** Whether it is derived from other zones and would cover them. KML and a GeoPackage hide it at first. */
    public boolean isSecondary() {
        return this == ENVELOPE || this == COMBINED;
    }
}
