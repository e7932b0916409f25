package navshed.internal.io.airports;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import navshed.internal.airports.Airport;
import navshed.internal.airports.Runway;
import navshed.internal.io.tables.Row;

/** Guesses who runs one of OurAirports' fields, and who may use it, from its name, its size and its codes. */
final class StatusGuess {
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

    private static final Airport.Status NAMED_MILITARY = new Airport.Status(
            Airport.Cover.COVERED,
            Airport.Operator.PROBABLY_MILITARY,
            "the list gives no owner, and its name suggests a military field");
    private static final Airport.Status MAYBE_MILITARY = new Airport.Status(
            Airport.Cover.COVERED,
            Airport.Operator.PROBABLY_CIVIL,
            "the list gives no owner or use, so it is taken as public, and may be military");
    private static final Airport.Status PUBLIC = new Airport.Status(
            Airport.Cover.COVERED,
            Airport.Operator.CIVIL,
            "the list gives no owner or use, so it is taken as civil and public");
    private static final Airport.Status SEAPLANES = new Airport.Status(
            Airport.Cover.UNSURE, Airport.Operator.CIVIL, "a seaplane base is covered only if its lanes are marked");
    private static final String PRIVATE =
            "its code suggests a private field, which is covered only if it has an approved instrument approach";

    private final int name;
    private final int country;
    private final int scheduled;
    private final int localCode;
    private final int[] otherCodes;

    StatusGuess(AirportTable table) {
        this.name = table.column("name");
        this.country = table.column("iso_country");
        this.scheduled = table.column("scheduled_service");
        this.localCode = table.column("local_code");
        this.otherCodes = new int[] {table.column("icao_code"), table.column("gps_code"), table.column("iata_code")};
    }

    Airport.Status of(Row row, String ident, String kind, List<Runway> runways) {
        if (namesMilitary(row.text(name))) {
            return NAMED_MILITARY;
        }
        boolean served = row.text(scheduled).equalsIgnoreCase("yes");
        if (kind.equals("large_airport") || kind.equals("medium_airport")) {
            return served ? PUBLIC : MAYBE_MILITARY;
        }
        if (!served && seemsPrivate(row, ident)) {
            return new Airport.Status(
                    RunwayWords.suitsInstruments(runways) ? Airport.Cover.UNSURE : Airport.Cover.UNLIKELY,
                    Airport.Operator.CIVIL,
                    PRIVATE);
        }
        return kind.equals("seaplane_base") ? SEAPLANES : PUBLIC;
    }

    /**
     * The FAA gives private fields codes such as 00CA and CA12. OurAirports gives uncoded ones idents such as US-0051.
     */
    private boolean seemsPrivate(Row row, String ident) {
        String code = row.text(localCode);
        for (int column : otherCodes) {
            code = code.isEmpty() ? row.text(column) : code;
        }
        if (code.isEmpty() && ident.indexOf('-') == 2) {
            return true;
        }
        code = code.isEmpty() ? ident : code;
        int digits = 0;
        for (int i = 0; i < code.length(); i++) {
            digits += Character.isDigit(code.charAt(i)) ? 1 : 0;
        }
        // K before a public field's three characters, as in KO22, only looks like such a code.
        return row.text(country).equalsIgnoreCase("US")
                && code.length() == 4
                && digits == 2
                && (code.charAt(0) != 'K' || row.text(localCode).length() == 4);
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
