package navshed.internal.io.facilities;

import java.util.regex.Pattern;

/** Tells which fields of no usual name may still speak of a floor. Names are given as lower-case words. */
final class FloorNames {
    private static final Pattern BARE = Pattern.compile("((area|airspace) )?(base|bottom)( (level|limit))?");
    private static final Pattern FLOOR = Pattern.compile("\\b(floors?|lower( ?limit)?)\\d*\\b");
    private static final Pattern BASE = Pattern.compile("\\b(base|bottom|low|min|minimum|untergrenze|plancher)\\d*\\b");
    private static final Pattern HARMLESS = Pattern.compile("\\b(id|name|source|date|year|desc|area|count|lat|lon|x|y"
            + "|left|right|freq|frequency|units?|uom|ref|reference|datum|code|type)\\b");
    private static final Pattern OF_OTHER_THINGS =
            Pattern.compile("\\b(elev|elevation|width|length|radius|distance|visibility|cloud|separation)\\b");
    private static final Pattern LEVEL =
            Pattern.compile("\\b(sfc|gnd|surface|fl ?\\d+)\\b|^ground( level)?$|\\d ?(ft|feet|m|agl|a?msl)\\b");
    private static final Pattern NO_VALUE = Pattern.compile("[-?. ]*|n/?a|none|null|nil|false");

    private FloorNames() {}

    /** What a field may be. */
    enum Kind {
        /** A floor if its value is a level. A "base" may also be an air base. */
        BASE,
        /** A further floor, as floor_night is. */
        FURTHER,
        /** Worth a warning if its value holds a level, as floor_source or min_night may. */
        REMARK,
        NONE
    }

    static Kind of(String words) {
        if (BARE.matcher(words).matches()) {
            return Kind.BASE;
        }
        if (FLOOR.matcher(words).find()) {
            return HARMLESS.matcher(words).find() ? Kind.REMARK : Kind.FURTHER;
        }
        return BASE.matcher(words).find() && !OF_OTHER_THINGS.matcher(words).find() ? Kind.REMARK : Kind.NONE;
    }

    /** Whether a value, in lower case, mentions a level somewhere. */
    static boolean holdsLevel(String value) {
        return LEVEL.matcher(value).find();
    }

    /** Whether a value, in lower case, says that there is none. */
    static boolean isNoValue(String value) {
        return NO_VALUE.matcher(value).matches();
    }
}
