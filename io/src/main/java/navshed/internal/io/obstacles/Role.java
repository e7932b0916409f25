package navshed.internal.io.obstacles;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import navshed.internal.io.tables.Headings;
import navshed.internal.units.Typed;

/**
 * What a column of an obstacle file can mean. Each role has patterns for its usual headings in their {@link #plain}
 * form, the likeliest first.
 */
public enum Role {
    ID(
            "case ?id|verk id|mastr nr der einheit|oas",
            "((wind )?turbine|wtg|wt|wea|obstacle|structure|tower) "
                    + "?(id|name|no|nr|number|label|ref)?|id|ident|identifier",
            "turbine identifier gsrn|mollenummer gsrn",
            "name|label|no|nr|number|ref|bezeichnung|namn",
            "fid|object ?id"),
    LAT(
            "(y ?)?lat(itude)?( d| dd| dec| decimal| dms| n| north| y)?|(koordinate )?breite(ngrad)?|latitud|latdec",
            ".*\\blat(itude)?\\b.*"),
    LON(
            "(x ?)?(lon|long|lng|longitude)( d| dd| dec| decimal| dms| "
                    + "e| east| x)?|(koordinate )?lange(ngrad)?|longitud|londec",
            ".*\\b(lon|lng|longitude)\\b.*"),
    X(
            "(utm |point )?(x|eastings?|east)( x| coord\\w*)?|rechtswert|ostwert|e koordinat?a?",
            "e",
            "x (east|ost) (coordinate|koordinat)\\b.*"),
    Y(
            "(utm |point )?(y|northings?|north)( y| coord\\w*)?|hochwert|nordwert|n koordinat?a?",
            "n",
            "y (north|nord) (coordinate|koordinat)\\b.*"),
    POSITION("position|location|coordinates|coords|lat(itude)? ?lon(g|gitude)?"),
    HEIGHT(
            "t ttlh|(max |maximum )?(blade )?(tip|total|overall) ?(heigh?t?|ht|h)( agl| above ground( "
                    + "level)?)?|height (to|at|of) (blade )?tip|(tip )?agl( height| ht)?"
                    + "|gesamthohe|totalhojde?|tip|height (tip|total)",
            "((turbine|structure|obstacle) )?(height|ht|hgt)( agl| above ground( level)?)?"
                    + "|height of (the )?(turbine|structure|obstacle)s?"),
    HUB("t hh|hub ?(heigh?t?|ht|h)?( agl)?|height (to |at |of )?hub|hh|nabenhohe( der windenergieanlage)?|navhojde?"),
    ROTOR("t rd|rotor ?(diameter|diam|dia|d)?|diameter( rotor)?|rd|rotordurchmesser( der windenergieanlage)?|width"),
    TIP_ELEVATION("(tip|top) ?(height |elevation |elev |altitude )?(amsl|msl|asl|"
            + "aod)|(tip|top) ?(elevation|elev|altitude)|amsl( height| ht)?"),
    GROUND(
            "(ground|base|site|terrain|foundation) ?(elevation|elev|level|altitude)( (amsl|msl|asl|aod))?"
                    + "|(ground|base)( height)? (amsl|msl|asl|aod)|ground",
            "(elevation|elev)( (amsl|msl|asl|aod))?"),
    TOWER_BASE(towerDiameter("(base|bottom|foot)"), "tower ?base( mm| cm)?|turmfu(ss|\u00df)durchmesser"),
    TOWER_TOP(towerDiameter("top"), "tower ?top( mm| cm)?|turmkopfdurchmesser");

    private static final Pattern NOISE = Pattern.compile(
            "\\b(in|m|meters?|metres?|ft|feet|foot|ftus|deg|degrees?|wgs ?(84)?|nad ?83|etrs ?89|epsg ?\\d*)\\b");
    /** Headings of the US, German and Nordic registers, which are in metres without saying so. */
    private static final Pattern METRIC = Pattern.compile("t (ttlh|hh|rd)|.*(hohe|hojd|durchmesser).*");

    @SuppressWarnings("ImmutableEnumChecker") // The list cannot be changed.
    private final List<Pattern> headings;

    Role(String... headings) {
        this.headings = Stream.of(headings).map(Pattern::compile).toList();
    }

    private static String towerDiameter(String end) {
        String across = "(diameter|diam|dia|d|width)";
        return "((tower ?)?" + end + " ?" + across + "|" + end + " (of )?tower " + across + "|(tower ?)?" + across
                + " ?(at |of )?(the )?(tower )?" + end + "( of( the)? tower)?|" + across + " (of )?tower at " + end
                + ")( mm| cm)?";
    }

    /** Whether it is a diameter of the tower, on which no verdict rests. */
    boolean isOfTower() {
        return this == TOWER_BASE || this == TOWER_TOP;
    }

    public static Role parse(String text) {
        return Typed.oneOf(text, Role.class);
    }

    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    /**
     * The index of the likeliest column for this role, among headings in their {@link #plain} form. -1 if none fits.
     */
    int columnIn(List<String> plainHeadings) {
        for (Pattern pattern : headings) {
            for (int column = 0; column < plainHeadings.size(); column++) {
                if (pattern.matcher(plainHeadings.get(column)).matches()) {
                    return column;
                }
            }
        }
        return -1;
    }

    /** The index of the first pattern that a plain heading matches, so that 0 is the likeliest. -1 if none does. */
    int rank(String plainHeading) {
        for (int rank = 0; rank < headings.size(); rank++) {
            if (headings.get(rank).matcher(plainHeading).matches()) {
                return rank;
            }
        }
        return -1;
    }

    /**
     * A heading as lower-case words, without accents, punctuation, units or datums: "Tip_Height (m)" is "tip height".
     * That of a column which is only carried along has none.
     */
    public static String plain(String heading) {
        if (heading.startsWith(SourceRow.AS_OPENED)) {
            return "";
        }
        String bare = heading.chars().allMatch(letter -> letter < 128)
                ? heading
                : Normalizer.normalize(heading, Normalizer.Form.NFKD).replaceAll("\\p{M}", "");
        String words = String.join(" ", Headings.words(bare.length() > 100 ? "" : bare))
                .replace('\u00f8', 'o')
                .replace("hoehe", "hohe")
                .replace("laenge", "lange")
                .replaceAll("\\bm(agl|asl|amsl)\\b", "$1");
        return String.join(" ", NOISE.matcher(words).replaceAll("").strip().split(" +", -1));
    }

    static boolean isMetric(String plainHeading) {
        return METRIC.matcher(plainHeading).matches();
    }
}
