package navshed.internal.analysis.published;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import navshed.internal.analysis.scene.BeaconSpec;
import navshed.internal.base.BadInputException;
import navshed.internal.base.Message;
import navshed.internal.base.Setting;
import navshed.internal.base.Words;
import navshed.internal.geo.LatLon;
import navshed.internal.io.json.Fields;
import navshed.internal.io.navaids.Navaid;
import navshed.internal.io.navaids.NavaidFile;
import navshed.internal.io.procedures.CifpFile;
import navshed.internal.io.procedures.HoldTables;
import navshed.internal.io.procedures.Stations;
import navshed.internal.units.Declination;
import navshed.internal.units.Quantities;
import org.jspecify.annotations.Nullable;

/** The files of published procedures, opened, with the navaid list that fills their gaps. */
public final class Publications {
    /**
     * A site with no ident is taken for a navaid only this near it, since an airport's navaids stand close together.
     */
    private static final double SAME_PLACE_M = 200;

    private static final double NEIGHBOURHOOD_M = 250 * Quantities.NAUTICAL_MILE_M;
    private static final double HIGHEST_NDB_MHZ = 30;
    static final String NO_TACAN = "The CIFP has no TACAN approaches, and few military ones.";

    private final Optional<CifpFile> cifp;
    private final Optional<HoldTables> holds;
    private final Optional<Path> listFile;
    private @Nullable List<Navaid> list;

    /** Without a navaid list, one that lies with the holds is used. */
    public Publications(Optional<CifpFile> cifp, Optional<HoldTables> holds, Optional<Path> navaids) {
        this.cifp = cifp;
        this.holds = holds;
        this.listFile = navaids.or(() -> holds.flatMap(HoldTables::navaidList));
        navaids.filter(path -> !Files.isRegularFile(path)).ifPresent(unused -> list());
    }

    Optional<CifpFile> cifp() {
        return cifp;
    }

    Optional<HoldTables> holds() {
        return holds;
    }

    /** Read only if something is looked for in it. */
    private List<Navaid> list() {
        if (list == null) {
            list = listFile.map(path -> new NavaidFile(path)
                            .all().stream().filter(Navaid::guides).toList())
                    .orElse(List.of());
        }
        return list;
    }

    /** The CIFP's, and then the holds. */
    CifpFile.Uses uses(Navaid beacon) {
        Stations stations = new Stations(this::list, beacon, holds);
        CifpFile.Uses coded =
                cifp.map(file -> file.uses(stations)).orElse(new CifpFile.Uses(List.of(), List.of(), List.of()));
        return new CifpFile.Uses(
                Stream.concat(
                                coded.procedures().stream(),
                                holds.stream().flatMap(tables -> tables.uses(stations, cifp).stream()))
                        .toList(),
                coded.sectors(),
                coded.plotted());
    }

    private boolean isUsed(Navaid beacon) {
        CifpFile.Uses uses = uses(beacon);
        return !uses.procedures().isEmpty() || !uses.sectors().isEmpty();
    }

    /** The CIFP's navaids of an ident that pass a test, or if there are none, the list's. */
    private List<Navaid> named(String ident, Predicate<Navaid> test) {
        List<Navaid> coded = cifp.map(file -> file.navaids(ident)).orElse(List.of()).stream()
                .filter(test)
                .toList();
        return coded.isEmpty()
                ? list().stream()
                        .filter(navaid -> navaid.ident().equalsIgnoreCase(ident))
                        .filter(test)
                        .toList()
                : coded;
    }

    /**
     * Finds a beacon by its ident, which its type, region, state, name or line may follow after colons. Of several, it
     * is the only one that anything uses. One that procedures name but no file lists comes back with no position.
     */
    public Navaid find(String text) {
        List<String> parts = Stream.of(text.split(":", -1))
                .map(part -> part.strip().toUpperCase(Locale.ROOT))
                .toList();
        String ident = parts.getFirst();
        List<Navaid> found = named(
                ident,
                navaid -> parts.stream()
                        .skip(1)
                        .allMatch(part ->
                                part.equals(Long.toString(navaid.origin().line()))
                                        || navaid.tags().stream().anyMatch(part::equalsIgnoreCase)));
        List<Navaid> used =
                found.size() > 1 ? found.stream().filter(this::isUsed).toList() : found;
        if (used.size() == 1) {
            return used.getFirst();
        }
        List<Navaid> candidates = found.isEmpty() ? named(ident, navaid -> true) : found;
        if (!candidates.isEmpty()) {
            throw new BadInputException(Message.of(
                    "'" + text + "' names " + Words.count(found.size(), "beacon")
                            + ". Add a type, a region or a line after a colon, as in " + ident + ":"
                            + candidates.getFirst().origin().line() + ", or give ",
                    Setting.SITE,
                    ".\nThe candidates: "
                            + Words.some(
                                    candidates.stream().map(Navaid::toString).toList(), 40)));
        }
        return unlisted(ident, "", Optional.empty(), Optional.empty());
    }

    /**
     * Finds the beacon that stands at a site: by a word of its name, or else by its place alone. One that no file lists
     * is taken as it is given, and its ident is the first word of its name that anything uses.
     */
    public Navaid at(BeaconSpec spec, String name) {
        LatLon site = spec.position();
        boolean ndb = spec.signals().frequencyMhz() < HIGHEST_NDB_MHZ;
        Comparator<Navaid> likeliest = Comparator.<Navaid, Boolean>comparing(navaid -> Stations.isNdb(navaid) != ndb)
                .thenComparingDouble(navaid -> Stations.distanceM(navaid, site));
        List<String> words = Stream.of(name.toUpperCase(Locale.ROOT).split("[^A-Z0-9]+", -1))
                .filter(word -> !word.isEmpty())
                .toList();
        Optional<Navaid> found = words.stream()
                .flatMap(word ->
                        named(word, navaid -> Stations.distanceM(navaid, site) <= Stations.SAME_STATION_M).stream()
                                .sorted(likeliest))
                .findFirst()
                .or(() -> cifp.map(CifpFile::navaids).orElse(List.of()).stream()
                        .filter(navaid -> isAt(navaid, site))
                        .min(likeliest))
                .or(() -> list().stream().filter(navaid -> isAt(navaid, site)).min(likeliest));
        if (found.isPresent()) {
            return found.get();
        }
        if (words.isEmpty()) {
            throw new BadInputException(
                    "No file lists a navaid at " + site + ". Check the position, or name the beacon by its ident.");
        }
        String type = ndb ? "NDB" : "VHF";
        String ident = words.stream()
                .filter(word -> isUsed(unlisted(word, type, Optional.of(site), spec.declination())))
                .findFirst()
                .orElse(words.getFirst());
        for (Navaid other : named(ident, navaid -> Stations.isNdb(navaid) == ndb)) {
            double offM = Stations.distanceM(other, site);
            if (offM < NEIGHBOURHOOD_M
                    || cifp.filter(file -> !file.navaids(other.ident()).isEmpty())
                            .isPresent()) {
                throw new BadInputException(other.origin().fileName() + " puts " + other.ident() + " at "
                        + other.position().map(LatLon::toString).orElse("no place")
                        + ", over a mile from the site. Correct the site, or the name.");
            }
        }
        return unlisted(ident, type, Optional.of(site), spec.declination());
    }

    private static boolean isAt(Navaid navaid, LatLon site) {
        return navaid.position()
                        .filter(own -> Math.abs(own.latDeg() - site.latDeg()) < 0.1)
                        .isPresent()
                && Stations.distanceM(navaid, site) <= SAME_PLACE_M;
    }

    private Navaid unlisted(String ident, String type, Optional<LatLon> position, Optional<Declination> declination) {
        Navaid navaid = new Navaid(
                ident,
                type,
                List.of(),
                "",
                new Navaid.Origin("", 0),
                position,
                Double.NaN,
                new Navaid.Radio(Double.NaN, Optional.empty(), Optional.empty(), declination),
                "");
        if (ident.isEmpty() || (position.isEmpty() && !isUsed(navaid))) {
            throw new BadInputException(
                    "There is no beacon '" + ident + "' in these files, and no procedure names one. Check the ident"
                            + (listFile.isEmpty() ? ", or give a navaid list." : ".")
                            + (cifp.isPresent() ? " " + NO_TACAN : ""));
        }
        return navaid;
    }

    /** The files and their cycles, as in "FAACIFP18, cycle 2609, effective 03 SEP 2026". */
    List<String> editions() {
        return Stream.concat(
                        cifp.stream()
                                .map(file -> file.fileName()
                                        + (file.cycle().isEmpty() ? ", of unknown cycle" : ", cycle " + file.cycle())
                                        + (file.effective().isEmpty() ? "" : ", effective " + file.effective())),
                        holds.stream()
                                .map(tables -> "NASR's holds, "
                                        + (tables.cycle().isEmpty()
                                                ? "of unknown cycle"
                                                : "effective " + tables.cycle())))
                .toList();
    }

    Fields fields() {
        return new Fields()
                .text("cifp", cifp.map(CifpFile::fileName).orElse(null))
                .text("cycle", stated(cifp.map(CifpFile::cycle)))
                .text("effective", stated(cifp.map(CifpFile::effective)))
                .text("holds_effective", stated(holds.map(HoldTables::cycle)));
    }

    private static @Nullable String stated(Optional<String> text) {
        return text.filter(value -> !value.isEmpty()).orElse(null);
    }
}
