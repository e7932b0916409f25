package navshed.internal.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import navshed.internal.base.BadInputException;
import navshed.internal.base.Spelling;
import navshed.internal.facilities.LimitSource;
import navshed.internal.units.Typed;

/**
 * One thing that the user accepts. A limit must match every part that is present, and at least one is.
 *
 * @param text as it was typed
 * @param rule its name, normalised like the two that follow
 */
public record Accepted(
        String text,
        Optional<Standing> standing,
        Optional<String> rule,
        Optional<String> areaType,
        Optional<String> facility) {
    private static final String OF_TYPE = "area:";

    /** Reads a standing, a rule or area:TYPE, with or without @FACILITY; or @FACILITY alone. */
    public static Accepted parse(String text) {
        return parse(text, List.of());
    }

    /** The same where the user has rules of their own, whose names {@link Rules#parse} does not know. */
    public static Accepted parse(String text, List<Rule> own) {
        String plain = Typed.normalise(text);
        if (plain.endsWith("@")) {
            throw new BadInputException("'" + text + "' names no facility after the @. Write one with no space "
                    + "before it, as in area@A-682.");
        }
        // Some rules have an @ of their own, and so may a facility.
        for (int at = plain.length(); at >= 0; at = plain.lastIndexOf('@', at - 1)) {
            Optional<String> facility = at == plain.length()
                    ? Optional.empty()
                    : Optional.of(plain.substring(at + 1).strip());
            Optional<Accepted> read = of(text.strip(), plain.substring(0, at).strip(), facility, own);
            if (read.isPresent()) {
                return read.get();
            }
        }
        List<String> known = new ArrayList<>(List.of(Rules.EXAMPLES.split(", | or ", -1)));
        Stream.of(Standing.values()).map(Standing::label).forEach(known::add);
        throw new BadInputException("'" + text + "' is no standing and no rule; the nearest is "
                + Spelling.nearest(plain.split("@", -1)[0], known) + ". Give each by itself, as in notice, nexrad, "
                + "area:alert, area@A-682 or @SUU.");
    }

    private static Optional<Accepted> of(String text, String what, Optional<String> facility, List<Rule> own) {
        Optional<String> none = Optional.empty();
        // A rule of the user's own that is named like a standing is the narrower reading.
        boolean isOwn = own.stream().anyMatch(rule -> nameOf(rule).equals(what));
        Optional<Standing> standing = Stream.of(Standing.values())
                .filter(one -> !isOwn && one.label().equals(what))
                .findFirst();
        if (standing.isPresent() || (what.isEmpty() && facility.isPresent())) {
            return Optional.of(new Accepted(text, standing, none, none, facility));
        }
        if (!isOwn && what.startsWith(OF_TYPE)) {
            return Optional.of(what.substring(OF_TYPE.length()).strip())
                    .filter(type -> !type.isEmpty() && !type.contains("@"))
                    .map(type -> new Accepted(text, standing, none, Optional.of(type), facility));
        }
        try {
            String name = isOwn ? what : nameOf(Rules.parse(what));
            return Optional.of(new Accepted(text, standing, Optional.of(name), none, facility));
        } catch (BadInputException e) {
            return Optional.empty();
        }
    }

    private static String nameOf(Rule rule) {
        String name = Typed.normalise(rule.text());
        return name.contains(":") ? name.replace(" ", "") : name;
    }

    /** Whether it names this rule, or none. */
    public boolean suits(Rule other) {
        return rule.isEmpty() || rule.get().equals(nameOf(other));
    }

    /** Whether it names this source and its type, or neither. Case does not matter. */
    public boolean suits(LimitSource source) {
        return (areaType.isEmpty() || areaType.get().equals(Typed.normalise(source.areaType())))
                && (facility.isEmpty() || names(source).contains(facility.get()));
    }

    /**
     * A source's whole id. An area also answers to a designator that starts its name, such as A-682, but never to a
     * plain word or to part of one, which other areas would share. An airport such as KSUU also answers to SUU, which
     * is its id in the FAA's lists.
     */
    public static List<String> names(LimitSource source) {
        String id = Typed.normalise(source.id());
        if (source.kind() == LimitSource.Kind.AIRPORT
                && id.length() == 4
                && id.startsWith("k")
                && id.chars().allMatch(Character::isLetter)) {
            return List.of(id, id.substring(1));
        }
        String first = id.split("[ ,]", 2)[0];
        boolean isDesignator = source.kind() == LimitSource.Kind.AREA
                && first.chars().anyMatch(Character::isDigit)
                && first.chars().anyMatch(Character::isLetter);
        return isDesignator ? List.of(id, first) : List.of(id);
    }
}
