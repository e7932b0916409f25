package navshed.internal.io.navaids;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import navshed.internal.base.BadInputException;
import navshed.internal.base.Message;
import navshed.internal.base.Setting;
import navshed.internal.base.Words;
import navshed.internal.geo.LatLon;
import navshed.internal.io.files.Source;
import navshed.internal.io.files.Zips;
import navshed.internal.io.tables.HeadedTable;
import navshed.internal.io.tables.Row;
import navshed.internal.io.tables.Table;
import navshed.internal.units.Channel;
import navshed.internal.units.Declination;
import navshed.internal.units.Quantities;
import navshed.internal.units.Typed;

/** Reads the FAA's {@code NAV_BASE.csv} or OurAirports' {@code navaids.csv}, by itself or in a zip file. */
public final class NavaidFile {

    private final HeadedTable table;
    private final boolean faa;

    public NavaidFile(Path path) {
        Source source = inArchive(Source.of(path));
        Table found = Table.withHeader(
                        source,
                        row -> HeadedTable.lowered(row).containsAll(List.of("nav_id", "lat_decimal"))
                                || HeadedTable.lowered(row).containsAll(List.of("ident", "latitude_deg")))
                .orElseThrow(() -> source.refusal(
                        "It is neither the FAA's NAV_BASE.csv nor OurAirports' navaids.csv. Give one of those."));
        this.table = new HeadedTable(found);
        this.faa = table.column("nav_id") >= 0;
    }

    private static Source inArchive(Source source) {
        try {
            return !source.extension().equals("zip")
                    ? source
                    : Zips.entries(source.file()).stream()
                            .filter(entry -> entry.fileName().matches("(?i)nav_base.csv|.*navaids.csv"))
                            .findFirst()
                            .orElseThrow(() -> source.refusal("It holds no NAV_BASE.csv. Give that file."));
        } catch (IOException e) {
            throw source.refusal(e);
        }
    }

    public List<Navaid> all() {
        return table.rows().stream().map(this::navaid).toList();
    }

    /**
     * Finds one navaid by its ident, in any case. Its type, country, state, name or line may follow after colons, as in
     * {@code NQI:TACAN}.
     *
     * @throws BadInputException unless exactly one matches
     */
    public Navaid find(String text) {
        List<String> parts =
                Stream.of(text.split(":", -1)).map(Typed::normalise).toList();
        List<Navaid> named = table.rows().stream()
                .filter(row -> Typed.normalise(cell(row, "nav_id", "ident")).equals(parts.getFirst()))
                .map(this::navaid)
                .toList();
        List<Navaid> found = named.stream()
                .filter(navaid -> parts.stream()
                        .skip(1)
                        .allMatch(part ->
                                part.equals(Long.toString(navaid.origin().line()))
                                        || navaid.tags().stream().anyMatch(part::equalsIgnoreCase)))
                .toList();
        if (named.isEmpty()) {
            throw new BadInputException(Message.of(
                    "There is no beacon '" + text + "' in " + table.source().fileName() + ". Check the ident, or give ",
                    Setting.SITE,
                    "."));
        }
        if (found.size() != 1) {
            throw new BadInputException("'" + text + "' names " + Words.count(found.size(), "beacon")
                    + ". Add a type, a country or a line after a colon, as in "
                    + named.getFirst().ident() + ":" + named.getFirst().origin().line() + ".\nThe candidates: "
                    + Words.some(
                            (found.isEmpty() ? named : found)
                                    .stream().map(Navaid::toString).toList(),
                            40));
        }
        return found.getFirst();
    }

    /** The classes of service volume that the FAA lists for a navaid of this file: its VOR's and its DME's, if any. */
    public List<String> serviceVolumes(Navaid navaid) {
        return table.rows().stream()
                .filter(row -> row.line() == navaid.origin().line())
                .flatMap(row -> Stream.of(cell(row, "alt_code", ""), cell(row, "dme_ssv", "")))
                .filter(code -> !code.isEmpty())
                .map(code -> code.toUpperCase(Locale.ROOT))
                .toList();
    }

    private Navaid navaid(Row row) {
        String ident = cell(row, "nav_id", "ident");
        String type = cell(row, "nav_type", "type").toUpperCase(Locale.ROOT);
        List<String> tags = Stream.of(
                        type,
                        cell(row, "name", "name"),
                        cell(row, "state_code", ""),
                        cell(row, "country_code", "iso_country"))
                .filter(tag -> !tag.isEmpty())
                .toList();
        double elevationM = number(row, "elev", "elevation_ft") * Quantities.FOOT_M;
        return new Navaid(
                ident,
                type,
                tags,
                district(row),
                new Navaid.Origin(table.source().fileName(), row.line()),
                position(number(row, "lat_decimal", "latitude_deg"), number(row, "long_decimal", "longitude_deg")),
                elevationM >= -500 && elevationM <= 9000 ? elevationM : Double.NaN,
                radio(row, type),
                cell(row, "nav_status", ""));
    }

    private String district(Row row) {
        String country = cell(row, "country_code", "iso_country");
        String state = cell(row, "state_code", "");
        return (country.isEmpty() || state.isEmpty() ? country : country + "-" + state).toUpperCase(Locale.ROOT);
    }

    /** Empty if impossible, or if 0,0, which lists use for an unknown position. */
    private static Optional<LatLon> position(double latDeg, double lonDeg) {
        return Math.abs(latDeg) <= 90 && Math.abs(lonDeg) <= 180 && (latDeg != 0 || lonDeg != 0)
                ? Optional.of(new LatLon(latDeg, lonDeg))
                : Optional.empty();
    }

    /** The FAA gives megahertz, but kilohertz for an NDB. OurAirports gives kilohertz. */
    private Navaid.Radio radio(Row row, String type) {
        return new Navaid.Radio(
                number(row, "freq", "frequency_khz") / (!faa || type.contains("NDB") ? 1000 : 1),
                Optional.of(cell(row, "chan", "dme_channel"))
                        .filter(text ->
                                text.matches("(?i)0*([1-9]\\d?|1[01]\\d|12[0-6])[xy]") && !type.matches("VOR|VOT"))
                        .map(text -> Channel.parse(text.replaceFirst("^0+", ""))),
                position(
                        number(row, "tacan_dme_lat_decimal", "dme_latitude_deg"),
                        number(row, "tacan_dme_long_decimal", "dme_longitude_deg")),
                declination(row));
    }

    /**
     * The declination that the station is aligned to. OurAirports also lists today's magnetic variation, which differs
     * from it and is never used.
     */
    private Optional<Declination> declination(Row row) {
        double degrees = number(row, "mag_varn", "slaved_variation_deg");
        String side = cell(row, "mag_varn_hemis", "").toUpperCase(Locale.ROOT);
        if (!(Math.abs(degrees) <= 180) || (faa && degrees != 0 && !side.matches("[EW]"))) {
            return Optional.empty();
        }
        String year = cell(row, "mag_varn_year", "");
        return Optional.of(new Declination(
                side.equals("W") ? -degrees : degrees,
                faa
                        ? "from " + table.source().fileName() + (year.isEmpty() ? "" : ", set in " + year)
                        : "slaved variation in " + table.source().fileName() + "; check it against the chart"));
    }

    private double number(Row row, String faaHeading, String otherHeading) {
        return table.parse(cell(row, faaHeading, otherHeading));
    }

    private String cell(Row row, String faaHeading, String otherHeading) {
        String heading = faa ? faaHeading : otherHeading;
        return heading.isEmpty() ? "" : row.text(table.column(heading));
    }
}
