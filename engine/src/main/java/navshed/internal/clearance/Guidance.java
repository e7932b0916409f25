package navshed.internal.clearance;

import static navshed.internal.units.Quantities.NAUTICAL_MILE_M;

/** What a final approach is flown on. */
enum Guidance {
    RNAV,

    /** Its areas are no wider than RNAV's, by how much is not known. */
    RNP,
    VOR,
    LOCALIZER,

    /** Such as an NDB, whose final area is not known. */
    OTHER;

    /** From an approach's coded name, as in R25, L28L, VDM-A or NDB-B. */
    static Guidance of(String name) {
        return switch (name.isEmpty() ? ' ' : name.charAt(0)) {
            case 'R', 'P' -> RNAV;
            case 'H' -> RNP;
            case 'V', 'D', 'S', 'T' -> name.startsWith("SDF") ? OTHER : VOR;
            case 'I', 'L', 'B', 'X' -> LOCALIZER;
            default -> name.startsWith("GPS") ? RNAV : OTHER;
        };
    }

    boolean isRnav() {
        return this == RNAV || this == RNP;
    }

    /** How far the areas of a final approach overlap at a fix. */
    double fixErrorM() {
        return (isRnav() ? 0.3 : 0.5) * NAUTICAL_MILE_M;
    }
}
