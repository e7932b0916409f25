package navshed.internal.io.facilities;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import navshed.internal.io.tables.Headings;
import navshed.internal.units.Quantities;
import navshed.internal.units.Typed;

/**
 * Reads a floor from the fields of a feature. Its number, its unit and its reference may each stand in a field's value,
 * in its name or in a field of their own. Nothing that is missing is guessed.
 */
final class FloorFields {
    private static final double HIGHEST_M = 25_000;
    private static final double LOWEST_M = -500;
    private static final double ROUNDING_M = 1;

    private static final Pattern FLOOR_KEY =
            Pattern.compile("(?:(?:area|airspace) )?(?:(?:alt|altitude|height) )?(?:floor|lower(?: "
                    + "?(?:limit|ceiling))?|(?:base|bottom|low|min|minimum)(?= "
                    + "(?:alt|height|ft|m\\b|agl|msl|amsl))|(?<=alt |altitude |height )(?:min|low))(.*)");
    private static final Pattern FILLER =
            Pattern.compile("\\b(alt|altitude|height|elevation|level|limit|val|value|in|text)\\b");
    private static final Pattern UNIT_KEY = Pattern.compile("units?|uom");
    private static final Pattern REFERENCE_KEY = Pattern.compile("ref|reference|(reference ?)?datum|code|type|above");
    private static final Pattern SHARED_KEY =
            Pattern.compile("((alt|altitude|height|vertical) )?(units?|uom|ref|reference|datum|above)");
    private static final Pattern SURFACE = Pattern.compile("sfc|gnd|(surface|ground)( level)?");
    private static final Pattern VALUE = Pattern.compile("(fl|flight level)? *(-?\\d[\\d., ]*)(.*)");
    private static final Pattern GROUPED = Pattern.compile("[1-9]\\d?[, ]\\d{3}(\\.\\d+)?");
    private static final Pattern DECIMAL = Pattern.compile("(?![1-9][.]\\d{3}$|1\\d[.]\\d{3}$)-?\\d+([.,]\\d+)?");
    private static final Pattern TERMS =
            Pattern.compile(" *(?:(?<FEET>ft|feet|foot|['\u2019\u2032])|(?<LEVEL>fl|flight level)"
                    + "|(?<GROUND>agl|asfc|sfc|gnd|(?:above )?(?:the )?(?:ground|surface)(?: level)?)"
                    + "|(?<SEA>a?msl|asl|qnh|(?:above )?(?:mean )?sea(?: "
                    + "level)?)|(?<STANDARD>std)|(?<METRES>met(?:re|er)s?|m))[ .]*");

    private enum Term {
        FEET,
        METRES,
        LEVEL,
        GROUND,
        SEA,
        STANDARD;

        boolean isUnit() {
            return this == FEET || this == METRES || this == LEVEL;
        }
    }

    private enum Use {
        VALUE,
        UNIT,
        REFERENCE,
        SHARED,
        NONE
    }

    /** What a field's name says. */
    private record Key(Use use, Set<Term> terms, FloorNames.Kind perhaps) {
        Key(Use use, Set<Term> terms) {
            this(use, terms, FloorNames.Kind.NONE);
        }
    }

    /** Features share their names of fields and often their values, so each is parsed once. */
    private final Map<String, Key> keys = new HashMap<>();

    private final Map<String, Optional<Set<Term>>> termsByText = new HashMap<>();

    private final Set<String> unused = new LinkedHashSet<>();

    /** The names, in quotation marks, of the fields so far that may speak of a floor and were not read as one. */
    Set<String> unused() {
        return unused;
    }

    /** Empty if no field speaks of a floor. */
    Optional<Floor> read(Map<String, String> fields) {
        Optional<Floor> floor = mainFloor(fields);
        for (Map.Entry<String, String> field : fields.entrySet()) {
            Key key = key(field.getKey());
            String value = key.perhaps == FloorNames.Kind.NONE ? "" : Typed.normalise(field.getValue());
            if (FloorNames.isNoValue(value) || use(field) == Use.VALUE) {
                continue;
            }
            String name = "'" + field.getKey() + "'";
            if (key.perhaps == FloorNames.Kind.FURTHER && isLevel(value)) {
                // It may have a unit and a reference of its own, so it borrows none.
                Floor further = floor(field.getValue(), key.terms, Set.of(), Set.of());
                floor = Optional.of(floor.map(
                                main -> !main.isKnown() || agreed(main, further).isKnown()
                                        ? agreed(main, further)
                                        : Floor.unknown("it has a second floor, " + name + ", that may disagree"))
                        .orElse(Floor.unknown("its only floor is " + name + ", which may not always apply")));
            } else if (key.perhaps == FloorNames.Kind.FURTHER || FloorNames.holdsLevel(value)) {
                unused.add(name);
            }
        }
        return floor;
    }

    private Use use(Map.Entry<String, String> field) {
        Key key = key(field.getKey());
        if (key.perhaps == FloorNames.Kind.BASE) {
            return isLevel(Typed.normalise(field.getValue())) ? Use.VALUE : Use.NONE;
        }
        return field.getValue().isBlank() ? Use.NONE : key.use;
    }

    /** Whether it is the surface, or a number with nothing but units and references. */
    private boolean isLevel(String plain) {
        Matcher value = VALUE.matcher(plain);
        return SURFACE.matcher(plain).matches()
                || (value.matches() && terms(value.group(3)).isPresent());
    }

    private Optional<Floor> mainFloor(Map<String, String> fields) {
        Set<Term> stated = EnumSet.noneOf(Term.class);
        Set<Term> shared = EnumSet.noneOf(Term.class);
        List<String> valued = new ArrayList<>();
        for (Map.Entry<String, String> field : fields.entrySet()) {
            Use use = use(field);
            if (use == Use.VALUE) {
                valued.add(field.getKey());
            } else if (use == Use.SHARED) {
                terms(field.getValue()).ifPresent(shared::addAll);
            } else if (use != Use.NONE) {
                Optional<Set<Term>> terms = terms(decoded(field.getKey(), field.getValue(), use));
                if (terms.isEmpty()) {
                    return Optional.of(Floor.unknown("its floor's " + (use == Use.UNIT ? "unit" : "reference") + " '"
                            + field.getValue() + "' is not understood"));
                }
                stated.addAll(terms.get());
            }
        }
        if (valued.isEmpty() && !stated.isEmpty()) {
            return Optional.of(Floor.unknown("its floor has no number"));
        }
        return valued.stream()
                .map(name -> floor(fields.getOrDefault(name, ""), key(name).terms, stated, shared))
                .reduce(FloorFields::agreed);
    }

    private static Floor agreed(Floor one, Floor other) {
        if (!one.isKnown() || !other.isKnown()) {
            return one.isKnown() ? other : one;
        }
        return one.aboveGround() != other.aboveGround() || Math.abs(one.metres() - other.metres()) > ROUNDING_M
                ? Floor.unknown("it has two floors that disagree")
                : one.metres() <= other.metres() ? one : other;
    }

    /** OpenAIP numbers the units and references of its {@code lowerLimit}. */
    private static String decoded(String name, String value, Use use) {
        if (!name.startsWith("lowerLimit")) {
            return value;
        }
        return (use == Use.UNIT ? Map.of("0", "m", "1", "ft", "6", "fl") : Map.of("0", "gnd", "1", "msl", "2", "std"))
                .getOrDefault(value, value);
    }

    private Key key(String name) {
        return keys.computeIfAbsent(name, this::parseKey);
    }

    private Key parseKey(String name) {
        String words = String.join(" ", Headings.words(name));
        Matcher floor = FLOOR_KEY.matcher(words);
        if (!floor.matches()) {
            return SHARED_KEY.matcher(words).matches() ? new Key(Use.SHARED, Set.of()) : unusualKey(words);
        }
        String rest = FILLER.matcher(floor.group(1)).replaceAll("").strip();
        if (UNIT_KEY.matcher(rest).matches()) {
            return new Key(Use.UNIT, Set.of());
        }
        if (REFERENCE_KEY.matcher(rest).matches()) {
            return new Key(Use.REFERENCE, Set.of());
        }
        return terms(rest).map(terms -> new Key(Use.VALUE, terms)).orElseGet(() -> unusualKey(words));
    }

    private Key unusualKey(String words) {
        FloorNames.Kind kind = FloorNames.of(words);
        Set<Term> terms = EnumSet.noneOf(Term.class);
        if (kind == FloorNames.Kind.FURTHER) {
            Headings.words(words).forEach(word -> terms(word).ifPresent(terms::addAll));
        }
        return new Key(Use.NONE, terms, kind);
    }

    /** Empty if the text holds anything but units and references. */
    private Optional<Set<Term>> terms(String text) {
        return termsByText.computeIfAbsent(text, same -> {
            String plain = Typed.normalise(text.replaceAll("[()\\[\\]_]", " "));
            Set<Term> terms = EnumSet.noneOf(Term.class);
            Matcher next = TERMS.matcher(plain);
            for (int at = 0; at < plain.length(); at = next.end()) {
                if (!next.region(at, plain.length()).lookingAt()) {
                    return Optional.empty();
                }
                for (Term term : Term.values()) {
                    // A repeat is another word, as mm is.
                    if (next.group(term.name()) != null && !terms.add(term)) {
                        return Optional.empty();
                    }
                }
            }
            return Optional.of(terms);
        });
    }

    private Floor floor(String text, Set<Term> ofName, Set<Term> stated, Set<Term> shared) {
        String plain = Typed.normalise(text);
        if (SURFACE.matcher(plain).matches()) {
            return Floor.SURFACE;
        }
        Matcher value = VALUE.matcher(plain);
        Optional<Set<Term>> own =
                value.matches() ? terms(Objects.toString(value.group(1), "") + " " + value.group(3)) : Optional.empty();
        double number = own.isEmpty() ? Double.NaN : number(value.group(2).strip());
        String floor = "its floor '" + text + "' ";
        if (Double.isNaN(number)) {
            return Floor.unknown(floor + "cannot be read");
        }
        Set<Term> terms = EnumSet.noneOf(Term.class);
        terms.addAll(own.orElseThrow());
        terms.addAll(ofName);
        terms.addAll(stated);
        // A field such as "unit" may be the ceiling's too, so it only fills a gap.
        boolean hasUnit = terms.stream().anyMatch(Term::isUnit);
        boolean hasReference = terms.stream().anyMatch(term -> !term.isUnit() || term == Term.LEVEL);
        shared.stream().filter(term -> term.isUnit() ? !hasUnit : !hasReference).forEach(terms::add);
        return measured(number, terms, floor);
    }

    /** A comma before three digits groups thousands. A point there, as in 1.500, could mean either, and gives NaN. */
    private static double number(String digits) {
        return GROUPED.matcher(digits).matches()
                ? Double.parseDouble(digits.replace(",", "").replace(" ", ""))
                : DECIMAL.matcher(digits).matches() ? Double.parseDouble(digits.replace(',', '.')) : Double.NaN;
    }

    private static Floor measured(double number, Set<Term> terms, String floor) {
        boolean level = terms.contains(Term.LEVEL);
        boolean aboveGround = terms.contains(Term.GROUND);
        boolean byPressure = level || terms.contains(Term.STANDARD);
        long units = terms.stream().filter(Term::isUnit).count();
        if (units > 1 || (aboveGround && (byPressure || terms.contains(Term.SEA)))) {
            return Floor.unknown(floor + "has two units or two references");
        }
        if (number == 0 && aboveGround) {
            return Floor.SURFACE;
        }
        if (units == 0) {
            return Floor.unknown(floor + "has no unit");
        }
        if (!aboveGround && !byPressure && !terms.contains(Term.SEA)) {
            return Floor.unknown(floor + "does not say whether it counts from the ground or the sea");
        }
        double metres = number * (level ? 100 * Quantities.FOOT_M : terms.contains(Term.FEET) ? Quantities.FOOT_M : 1);
        if (metres > HIGHEST_M || metres < (aboveGround ? 0 : LOWEST_M)) {
            return Floor.unknown(floor + "is impossible");
        }
        return new Floor(
                metres, aboveGround, byPressure ? "its floor is a flight level, taken at standard pressure" : "");
    }
}
