package navshed.internal.facilities;

/**
 * Whose limit something is.
 *
 * @param id short, as its list gives it
 * @param name empty if it has none but its id
 * @param areaType as an area's file gives it, such as ALERT; empty if it gives none, or this is no area
 * @param edition of the published altitudes that it keeps clear; empty if there are none, or it is not stated
 */
public record LimitSource(Kind kind, String id, String name, String areaType, String edition) {
    /** The source of a limit on height alone, which holds everywhere. */
    public static final LimitSource ANYWHERE = new LimitSource(Kind.HEIGHT, "anywhere", "");

    /** What sort of thing it is. */
    public enum Kind {
        NAVAID,
        AIRPORT,
        RADAR,
        AREA,
        HEIGHT,
        CHART,
        AIRWAY,
        HOLD;

        /** Whether it stands at one place, from which a distance means something. */
        public boolean isAtAPlace() {
            return this == NAVAID || this == AIRPORT || this == RADAR || this == HOLD;
        }
    }

    /** With no type of area. */
    public LimitSource(Kind kind, String id, String name) {
        this(kind, id, name, "", "");
    }

    /** One that publishes altitudes. */
    public static LimitSource published(Kind kind, String id, String name, String edition) {
        return new LimitSource(kind, id, name, "", edition);
    }

    /** As {@link #equals}, whose first use on a record takes tens of milliseconds. */
    public boolean isSameAs(LimitSource other) {
        return kind == other.kind
                && id.equals(other.id)
                && name.equals(other.name)
                && areaType.equals(other.areaType)
                && edition.equals(other.edition);
    }
}
