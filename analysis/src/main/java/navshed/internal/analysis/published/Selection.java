package navshed.internal.analysis.published;

import java.util.List;
import java.util.Locale;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import navshed.internal.base.BadInputException;
import navshed.internal.base.Words;
import navshed.internal.io.procedures.CifpFile;
import navshed.internal.published.CodedProcedure;
import navshed.internal.published.CodedRoute;
import navshed.internal.published.RouteKind;
import navshed.internal.published.SafeSector;

/**
 * Which of a beacon's published tracks are wanted, and how they are flown. An empty list wants all.
 *
 * @param procedures as the data names them, such as VOR-A, V16 or BRAMA
 * @param kinds of {@link #KINDS}
 * @param namedOnly whether to leave out the tracks of a procedure whose own legs do not name the beacon
 * @param unsetM the altitude of legs for which the data sets none; NaN to leave them unjudged
 */
public record Selection(
        List<String> airports, List<String> procedures, List<String> kinds, boolean namedOnly, double unsetM) {
    private static final String MSA = "msa";
    public static final List<String> KINDS = Stream.concat(
                    Stream.of(RouteKind.values()).map(RouteKind::label), Stream.of(MSA))
            .toList();

    boolean wants(CodedProcedure procedure, CodedRoute route) {
        return wants(procedure.airport(), procedure.name(), route.kind().label())
                && (route.namesBeacon() || !namedOnly);
    }

    /** Safe altitudes belong to no one procedure. */
    boolean wants(SafeSector sector) {
        return wants(sector.airport(), "", MSA);
    }

    /** Airways and holds belong to no airport, and are chosen by kind or by name. */
    private boolean wants(String airport, String procedure, String kind) {
        return (airports.isEmpty() || airport.isEmpty() || airports.stream().anyMatch(one -> isAirport(one, airport)))
                && (procedures.isEmpty()
                        || procedure.isEmpty()
                        || procedures.stream().anyMatch(one -> isProcedure(one, procedure)))
                && (kinds.isEmpty() || kinds.contains(kind));
    }

    private static boolean isAirport(String typed, String airport) {
        return airport.equalsIgnoreCase(typed.strip()) || airport.equalsIgnoreCase("K" + typed.strip());
    }

    /** A hold answers to its fix. */
    private static boolean isProcedure(String typed, String name) {
        return (name + " ").startsWith(typed.strip().toUpperCase(Locale.ROOT) + " ");
    }

    /** Refuses a name that matches nothing, since a slip would leave a procedure out unnoticed. */
    void check(CifpFile.Uses uses, String beacon) {
        check(
                airports,
                Stream.concat(
                        uses.procedures().stream().map(CodedProcedure::airport),
                        uses.sectors().stream().map(SafeSector::airport)),
                Selection::isAirport,
                "airport",
                beacon);
        check(
                procedures,
                uses.procedures().stream().map(CodedProcedure::name),
                Selection::isProcedure,
                "procedure",
                beacon);
    }

    private static void check(
            List<String> wanted,
            Stream<String> present,
            BiPredicate<String, String> matches,
            String noun,
            String beacon) {
        List<String> names =
                present.filter(name -> !name.isEmpty()).distinct().sorted().toList();
        for (String typed : wanted) {
            if (names.stream().noneMatch(name -> matches.test(typed, name))) {
                throw new BadInputException("No " + noun + " '" + typed + "' uses " + beacon + ". "
                        + (names.isEmpty()
                                ? "None does, so leave it out."
                                : "Choose from " + Words.some(names, 40) + "."));
            }
        }
    }
}
