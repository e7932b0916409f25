package navshed.internal.io.procedures;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import navshed.internal.geo.LatLon;
import navshed.internal.geo.Sector;
import navshed.internal.io.files.Limit;
import navshed.internal.io.files.Source;
import navshed.internal.io.files.Texts;
import navshed.internal.io.files.Zips;
import navshed.internal.io.navaids.Navaid;
import navshed.internal.published.CodedProcedure;
import navshed.internal.published.SafeSector;
import navshed.internal.units.Quantities;

/** Reads the FAA's Coded Instrument Flight Procedures: the whole file, the zip file that holds it, or an extract. */
public final class CifpFile {
    private static final int SECTOR_COLUMNS = 11;

    private final CifpIndex index;

    /**
     * The procedures that use a beacon, and the safe altitudes around it.
     *
     * @param plotted the fixes that no file lists, and that are placed by their radials and distances
     */
    public record Uses(List<CodedProcedure> procedures, List<SafeSector> sectors, List<String> plotted) {}

    /** The path may also be the folder into which the zip file was unpacked. */
    public CifpFile(Path path) {
        this.index = Limit.inMemory(Source.of(path), () -> new CifpIndex(locate(Source.of(path))));
    }

    private static Source locate(Source given) {
        try {
            if (Files.isDirectory(given.file())) {
                return Optional.of(given.file().resolve("FAACIFP18"))
                        .filter(Files::isRegularFile)
                        .map(Source::of)
                        .orElseThrow(() -> given.refusal("It is a folder with no FAACIFP18 in it. Name the file."));
            }
            if (!given.extension().equals("zip")) {
                return given;
            }
            List<Source> found = new ArrayList<>();
            for (Source entry : Zips.entries(given.file())) {
                if (Texts.decode(entry.head(16)).matches("(?s)(HDR01|S[A-Z]{3}[DEHP]).*")) {
                    found.add(entry);
                }
            }
            if (found.size() != 1) {
                throw given.refusal(
                        found.isEmpty()
                                ? "It holds no FAACIFP18. Give the FAA's CIFP zip file."
                                : "It holds " + found.size() + " CIFP files. Unpack it, and name one.");
            }
            return found.getFirst();
        } catch (IOException e) {
            throw given.refusal(e);
        }
    }

    public String fileName() {
        return index.source().fileName();
    }

    /** As in 2609. Empty if the file has no header. */
    public String cycle() {
        return header("HDR01").map(line -> line.field(36, 39)).orElse("");
    }

    /** The day on which the cycle comes into force, as the header writes it. Empty if it does not. */
    public String effective() {
        return header("HDR04")
                .map(CifpRecord::text)
                .filter(text -> text.contains("EFFECTIVE"))
                .map(text -> text.substring(text.indexOf("EFFECTIVE") + "EFFECTIVE".length())
                        .strip())
                .orElse("");
    }

    private Optional<CifpRecord> header(String name) {
        return index.header().stream()
                .filter(line -> line.text().startsWith(name))
                .findFirst();
    }

    CifpIndex index() {
        return index;
    }

    /** Whether its header counts more records than it has. */
    public boolean lacksRecords() {
        return index.records() + index.header().size() < statedRecords();
    }

    private double statedRecords() {
        return header("HDR01")
                .map(line -> line.number(29, 35, "a count of records"))
                .orElse(Double.NaN);
    }

    /** Why the file may not hold every procedure, as a sentence. Empty if it is whole. */
    public Optional<String> doubt() {
        double stated = statedRecords();
        String cause = Double.isNaN(stated)
                ? " has no header, so its cycle is not known, and it may be an extract."
                : " has " + index.records() + " of the " + (long) stated
                        + " records that its header counts, so it is an extract or is cut short.";
        return index.records() + index.header().size() >= stated
                ? Optional.empty()
                : Optional.of(fileName() + cause + " Procedures that it lacks are not looked at.");
    }

    /** Its VHF navaids and NDBs of one ident. A navaid that is listed both en route and at an airport comes once. */
    public List<Navaid> navaids(String ident) {
        List<Navaid> found = new ArrayList<>();
        for (String section : ident.isEmpty() ? List.<String>of() : List.of("D ", "DB", "PN")) {
            for (CifpRecord record : index.find(section, "", ident)) {
                Navaid navaid = CifpPlaces.navaid(record);
                if (found.stream()
                        .noneMatch(other -> Stations.isNdb(other) == Stations.isNdb(navaid)
                                && navaid.position()
                                        .filter(at -> Stations.distanceM(other, at) < Stations.SAME_STATION_M)
                                        .isPresent())) {
                    found.add(navaid);
                }
            }
        }
        return found;
    }

    /** All its VHF navaids and NDBs. */
    public List<Navaid> navaids() {
        return index.navaids().stream().map(CifpPlaces::navaid).toList();
    }

    /** An en-route fix. */
    public Optional<LatLon> waypoint(String ident, String region) {
        return index.find("EA", "", ident).stream()
                .filter(fix -> fix.field(20, 21).equals(region))
                .findFirst()
                .flatMap(fix -> fix.position(33));
    }

    /** Whole procedures, since many legs that are flown on a beacon do not name it. They come in the file's order. */
    public Uses uses(Stations stations) {
        List<CodedProcedure> procedures = new ArrayList<>();
        List<SafeSector> sectors = new ArrayList<>();
        Set<String> taken = new HashSet<>();
        for (CifpRecord record : index.naming(stations.beacon().ident())) {
            if (record.at(5) == 'E') {
                if (taken.add(record.field(2, 29))) {
                    new CifpAirway(index, stations, record).read(cycle()).ifPresent(procedures::add);
                }
            } else if (record.at(13) == 'S') {
                if (taken.add(record.field(5, 120))) {
                    sectors.addAll(sectors(record, stations));
                }
            } else if (!taken.contains(record.field(5, 19))) {
                CifpProcedure procedure = new CifpProcedure(index, stations, record);
                if (procedure.namesBeacon(record)) {
                    taken.add(record.field(5, 19));
                    procedures.add(procedure.read(cycle()));
                }
            }
        }
        return new Uses(procedures, sectors, List.copyOf(stations.plotted()));
    }

    /** Bearings are towards the centre. Where its declination is not known, the sectors' bearings are NaN. */
    private List<SafeSector> sectors(CifpRecord record, Stations stations) {
        CifpPlaces.Found centre = new CifpPlaces(index, stations, List.of(record))
                .find(record, record.field(14, 18), record.field(19, 20), CifpPlaces.section(record, 21));
        double eastDeg = record.at(120) == 'T'
                ? 0
                : Double.isNaN(centre.eastDeg()) ? Stations.eastDeg(stations.beacon()) : centre.eastDeg();
        return centre.isBeacon() ? sectors(record, eastDeg) : List.of();
    }

    static List<SafeSector> sectors(CifpRecord record, double eastDeg) {
        List<SafeSector> sectors = new ArrayList<>();
        for (int from = 43;
                from < 120 && (from == 43 || !record.field(from, from + 10).isEmpty());
                from += SECTOR_COLUMNS) {
            double fromDeg = record.number(from, from + 2, "a bearing");
            double toDeg = record.number(from + 3, from + 5, "a bearing");
            double altitudeM = 100 * Quantities.FOOT_M * record.number(from + 6, from + 8, "an altitude");
            double radiusM = Quantities.NAUTICAL_MILE_M * record.number(from + 9, from + 10, "a radius");
            if (!(fromDeg <= 360 && toDeg <= 360 && altitudeM > 0 && radiusM > 0)) {
                throw record.damaged(from, from + 10, "a sector");
            }
            Sector towards = Sector.between(fromDeg, toDeg);
            sectors.add(new SafeSector(
                    record.field(7, 10),
                    towards.isAllRound() ? towards : new Sector((fromDeg + 540 + eastDeg) % 360, towards.spanDeg()),
                    altitudeM,
                    radiusM));
        }
        return sectors;
    }
}
