package navshed.internal.airports;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import navshed.internal.base.Doubts;

/**
 * Decides from what a list says of a field whether the rules protect it, and who runs it. A blank takes its worst case.
 */
public final class StatusGuess {
    private static final Set<String> MILITARY_WORDS = Set.of(
            "afb",
            "aaf",
            "ahp",
            "nas",
            "naf",
            "nalf",
            "nolf",
            "naws",
            "mcas",
            "mcaf",
            "mcolf",
            "arb",
            "angb",
            "jrb",
            "sfb",
            "usaf",
            "raf",
            "army",
            "navy",
            "naval",
            "military",
            "airbase",
            "expeditionary",
            "assault");
    private static final Set<String> MILITARY_PAIRS = Set.of(
            "air force",
            "space force",
            "air base",
            "air station",
            "reserve base",
            "marine corps",
            "national guard",
            "joint base",
            "af aux");

    private static final Set<String> SECOND_WORDS = MILITARY_PAIRS.stream()
            .map(pair -> pair.substring(pair.indexOf(' ') + 1))
            .collect(Collectors.toSet());

    private static final Doubts SEAPLANES = Doubts.missing("a seaplane base is covered only if its lanes are marked");

    /** Who owns a field. */
    public enum Owner {
        PUBLIC,
        PRIVATE,
        COAST_GUARD,
        MILITARY,
        UNLISTED
    }

    /** Who may use it. */
    public enum Use {
        PUBLIC,
        PRIVATE,
        UNLISTED
    }

    /** A field's type, in a list that gives no owner. */
    public enum Type {
        LARGER,
        SMALL,
        HELIPORT,
        SEAPLANE_BASE,
        UNLISTED
    }

    /**
     * What a list such as the FAA's says.
     *
     * @param instrumentSigns whether it has an ICAO code, or a runway's class or markings are for instruments
     */
    public record Owned(Owner owner, Use use, boolean closedForNow, boolean seaplanes, boolean instrumentSigns) {}

    /**
     * What a list with no owners says.
     *
     * @param scheduled whether airlines serve it; empty if that is blank
     * @param privateCode whether its code is of the kind that private fields get
     */
    public record Unowned(String name, Type type, Optional<Boolean> scheduled, boolean privateCode) {}

    private StatusGuess() {}

    public static Airport.Status of(Owned field, List<Runway> runways) {
        boolean jointUse = field.owner == Owner.MILITARY && field.use != Use.PRIVATE;
        Airport.Operator operator =
                switch (field.owner) {
                    case MILITARY -> jointUse ? Airport.Operator.PROBABLY_MILITARY : Airport.Operator.MILITARY;
                    case UNLISTED -> Airport.Operator.PROBABLY_CIVIL;
                    default -> Airport.Operator.CIVIL;
                };
        boolean landingAid = runways.stream()
                .anyMatch(runway -> runway.first().aid() != Runway.Aid.NONE
                        || runway.second().aid() != Runway.Aid.NONE);
        boolean privateUse = field.use == Use.PRIVATE && (field.owner == Owner.PUBLIC || field.owner == Owner.PRIVATE);
        if (privateUse && !landingAid) {
            // A public owner may be a federal agency.
            return privateUse(
                    field.instrumentSigns || field.owner == Owner.PUBLIC || suitsInstruments(runways),
                    operator,
                    "it is for private use, and is covered only if it has an approved instrument approach");
        }
        if (field.closedForNow || field.seaplanes) {
            return new Airport.Status(
                    Airport.Cover.UNSURE,
                    operator,
                    field.closedForNow ? Doubts.missing("it is closed, but not for good") : SEAPLANES,
                    privateUse);
        }
        return new Airport.Status(
                Airport.Cover.COVERED,
                operator,
                Doubts.missing("its owner is not listed, so it may be military")
                        .when(field.owner == Owner.UNLISTED)
                        .and(Doubts.missing("it is military but may be open to the "
                                        + "public, so the civil surfaces may apply too")
                                .when(jointUse)),
                privateUse);
    }

    public static Airport.Status of(Unowned field, List<Runway> runways) {
        if (namesMilitary(field.name)) {
            return covered(
                    Airport.Operator.PROBABLY_MILITARY,
                    "the list gives no owner, and its name suggests a military field");
        }
        boolean served = field.scheduled.orElse(false);
        boolean mistyped = field.type == Type.HELIPORT && runways.stream().anyMatch(runway -> !runway.helipad());
        if (field.name.isEmpty()
                || (!served && (field.type == Type.LARGER || field.type == Type.UNLISTED || mistyped))) {
            return covered(
                    Airport.Operator.PROBABLY_CIVIL,
                    "the list gives no owner or use, so it is taken as public, and may be military");
        }
        if (!served && field.privateCode) {
            return privateUse(
                    field.scheduled.isEmpty() || suitsInstruments(runways),
                    Airport.Operator.CIVIL,
                    "its code suggests a private field, which is covered "
                            + "only if it has an approved instrument approach");
        }
        return field.type == Type.SEAPLANE_BASE
                ? new Airport.Status(Airport.Cover.UNSURE, Airport.Operator.CIVIL, SEAPLANES)
                : covered(Airport.Operator.CIVIL, "the list gives no owner or use, so it is taken as civil and public");
    }

    private static Airport.Status covered(Airport.Operator operator, String assumed) {
        return new Airport.Status(Airport.Cover.COVERED, operator, Doubts.assumed(assumed));
    }

    private static Airport.Status privateUse(boolean mayHaveApproach, Airport.Operator operator, String doubt) {
        return new Airport.Status(
                mayHaveApproach ? Airport.Cover.UNSURE : Airport.Cover.UNLIKELY, operator, Doubts.missing(doubt), true);
    }

    /** Whether a listed runway may be long and hard enough for an instrument approach. */
    private static boolean suitsInstruments(List<Runway> runways) {
        for (Runway runway : runways) {
            boolean mayBeHard = runway.paving() == Runway.Paving.HARD || runway.paving() == Runway.Paving.UNKNOWN;
            if (!runway.helipad()
                    && !runway.id().isEmpty()
                    && mayBeHard
                    && !(runway.listedOrMeasuredM() <= Runway.SHORT_M)) {
                return true;
            }
        }
        return false;
    }

    private static boolean namesMilitary(String name) {
        String lower = name.toLowerCase(Locale.ROOT);
        String previous = "";
        int start = 0;
        for (int at = 0; at <= lower.length(); at++) {
            if (at == lower.length() || !Character.isLetter(lower.charAt(at))) {
                String word = lower.substring(start, at);
                if (MILITARY_WORDS.contains(word)
                        || (SECOND_WORDS.contains(word) && MILITARY_PAIRS.contains(previous + " " + word))) {
                    return true;
                }
                previous = word;
                start = at + 1;
            }
        }
        return false;
    }
}
