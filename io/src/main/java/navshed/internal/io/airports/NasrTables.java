package navshed.internal.io.airports;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import navshed.internal.airports.Airport;
import navshed.internal.airports.ApproachClass;
import navshed.internal.airports.Runway;
import navshed.internal.airports.StatusGuess;
import navshed.internal.geo.LatLon;
import navshed.internal.io.tables.Row;

/** Joins the FAA's three tables, which may be of different cycles. */
final class NasrTables {

    private final List<Site> sites = new ArrayList<>();
    private final Map<String, Site> byNumber = new HashMap<>();
    private final Map<String, Site> byBareNumberAndId = new HashMap<>();
    private final RunwayWords words = new RunwayWords();

    /** Whether every table has SITE_TYPE_CODE, so that it can be part of the key that joins them. */
    private final boolean joinsByType;

    /** What the tables of runways and ends hold for one airport. */
    private static final class Site {
        private final String id;
        private final boolean heliport;
        private final Map<String, Runway> runways = new LinkedHashMap<>();
        private boolean instrumentSigns;

        private boolean listed;

        Site(String id, boolean heliport) {
            this.id = id;
            this.heliport = heliport;
        }

        /** Less the rows, such as 20X, that only hold a landing aid which is aligned with no runway. */
        List<Runway> realRunways() {
            List<Runway> real = new ArrayList<>(runways.size());
            for (Runway runway : runways.values()) {
                if (!runway.id().endsWith("X")
                        || runway.id().contains("/")
                        || heliport
                        || runway.helipad()
                        || !Double.isNaN(runway.lengthM())) {
                    real.add(runway);
                }
            }
            return real;
        }
    }

    /** The columns that say which airport a row belongs to. */
    private record Keys(AirportTable table, int site, int type, int id) {
        Keys(AirportTable table) {
            this(table, table.column("SITE_NO"), table.column("SITE_TYPE_CODE"), table.column("ARPT_ID"));
        }

        /** The same whether or not a spreadsheet has turned 00108. into 108. */
        String bareNumber(Row row) {
            String number = table.key(row, site).replace(',', '.');
            int start = 0;
            int end = number.length();
            while (start < end && number.charAt(start) == '0') {
                start++;
            }
            while (number.indexOf('.') >= 0
                    && end > number.indexOf('.')
                    && (number.charAt(end - 1) == '0' || number.charAt(end - 1) == '.')) {
                end--;
            }
            return number.substring(start, end);
        }

        /** Empty if the table does not say, and it is then taken for an airport. */
        String kind(Row row) {
            return type < 0 ? "" : upper(table.key(row, type));
        }
    }

    private NasrTables(boolean joinsByType) {
        this.joinsByType = joinsByType;
    }

    static void read(TableSet tables, Gathering gathering) {
        AirportTable base = tables.open(
                TableSet.BASE,
                "SITE_NO",
                "ARPT_ID",
                "LAT_DECIMAL",
                "LONG_DECIMAL",
                "ELEV",
                "OWNERSHIP_TYPE_CODE",
                "FACILITY_USE_CODE");
        AirportTable runways = tables.open(TableSet.RWY, "SITE_NO", "RWY_ID", "RWY_LEN");
        AirportTable ends =
                tables.open(TableSet.RWY_END, "SITE_NO", "RWY_ID", "RWY_END_ID", "LAT_DECIMAL", "LONG_DECIMAL");
        NasrTables nasr = new NasrTables(Stream.of(base, runways, ends).allMatch(table -> new Keys(table).type() >= 0));
        nasr.readRunways(runways);
        nasr.readEnds(ends);
        nasr.readAirports(base, gathering);
        for (Site site : nasr.sites) {
            if (!site.listed) {
                gathering.addUnlisted(
                        site.id, site.heliport ? RunwayWords.orUnknown(site.realRunways(), true) : site.realRunways());
            }
        }
    }

    private static String upper(String text) {
        return text.toUpperCase(Locale.ROOT);
    }

    private Site siteOf(Keys keys, Row row) {
        String kind = joinsByType ? keys.kind(row) : "";
        String number = keys.table().key(row, keys.site()).concat(kind);
        Site site = byNumber.get(number);
        if (site == null) {
            String id = row.text(keys.id());
            String bare = String.join(" ", keys.bareNumber(row), kind, upper(id));
            site = byBareNumberAndId.get(bare);
            if (site == null) {
                site = new Site(
                        id.isEmpty() ? row.text(keys.site()) : id,
                        keys.kind(row).equals("H") || keys.kind(row).equals("B"));
                sites.add(site);
                byBareNumberAndId.put(bare, site);
            }
            byNumber.put(number, site);
        }
        return site;
    }

    private void readRunways(AirportTable table) {
        Keys keys = new Keys(table);
        int name = table.column("RWY_ID");
        int length = table.column("RWY_LEN");
        int width = table.column("RWY_WIDTH");
        int surface = table.column("SURFACE_TYPE_CODE");
        for (Row row : table.rows()) {
            Site site = siteOf(keys, row);
            String id = upper(table.key(row, name));
            Runway runway =
                    runway(id, table.lengthM(row, length), table.lengthM(row, width), words.paving(row.text(surface)));
            Runway earlier = site.runways.put(id, runway);
            if (earlier != null && !earlier.equals(runway)) {
                throw table.refusal(
                        row, "runway " + id + " of " + site.id + " is listed twice, differently. Keep one row.");
            }
        }
    }

    private static Runway runway(String id, double lengthM, double widthM, Runway.Paving paving) {
        return new Runway(
                id, RunwayWords.namesPad(id), lengthM, widthM, paving, Runway.End.unknown(""), Runway.End.unknown(""));
    }

    private void readEnds(AirportTable table) {
        Keys keys = new Keys(table);
        int name = table.column("RWY_ID");
        int endName = table.column("RWY_END_ID");
        int lat = table.column("LAT_DECIMAL");
        int lon = table.column("LONG_DECIMAL");
        int elevation = table.column("RWY_END_ELEV");
        int displaced = table.column("DISPLACED_THR_LEN");
        int code = table.column("FAR_PART_77_CODE");
        int aid = table.column("ILS_TYPE");
        int marking = table.column("RWY_MARKING_TYPE_CODE");
        for (Row row : table.rows()) {
            Site site = siteOf(keys, row);
            String id = upper(table.key(row, name));
            String system = upper(row.text(aid));
            Runway.End end = new Runway.End(
                    row.text(endName).isEmpty() ? "?" : upper(row.text(endName)),
                    table.position(row, lat, lon),
                    table.elevationM(row, elevation),
                    table.displacementM(row, displaced),
                    ApproachClass.ofCode(row.text(code)),
                    system.contains("ILS") || system.contains("MLS") || system.contains("GS")
                            ? Runway.Aid.GLIDE_PATH
                            : system.isEmpty() ? Runway.Aid.NONE : Runway.Aid.LOCALIZER);

            site.instrumentSigns |=
                    (end.approach().isPresent() && !end.approach().get().isVisual())
                            || row.text(marking).equalsIgnoreCase("PIR")
                            || row.text(marking).equalsIgnoreCase("NPI");
            Runway known = site.runways.get(id);
            Runway runway = known != null ? known : runway(id, Double.NaN, Double.NaN, Runway.Paving.UNKNOWN);
            if (end.equals(runway.first()) || end.equals(runway.second())) {
                continue;
            }
            boolean isFirst = runway.first().id().isEmpty();
            if (!runway.second().id().isEmpty() || runway.first().id().equals(end.id())) {
                throw table.refusal(
                        row,
                        "runway " + id + " of " + site.id
                                + " has this end twice, or over two ends. Keep one row for each end.");
            }
            site.runways.put(
                    id,
                    new Runway(
                            id,
                            runway.helipad(),
                            runway.lengthM(),
                            runway.widthM(),
                            runway.paving(),
                            isFirst ? end : runway.first(),
                            isFirst ? runway.second() : end));
        }
    }

    private void readAirports(AirportTable table, Gathering gathering) {
        Keys keys = new Keys(table);
        int name = table.column("ARPT_NAME");
        int country = table.column("COUNTRY_CODE");
        int state = table.column("STATE_CODE");
        int lat = table.column("LAT_DECIMAL");
        int lon = table.column("LONG_DECIMAL");
        int elevation = table.column("ELEV");
        StatusColumns status = new StatusColumns(
                table.column("OWNERSHIP_TYPE_CODE"),
                table.column("FACILITY_USE_CODE"),
                table.column("ARPT_STATUS"),
                table.column("ICAO_ID"));
        for (Row row : table.rows()) {
            Site site = siteOf(keys, row);
            Optional<LatLon> position = table.referencePoint(row, lat, lon);
            boolean closed = row.text(status.state()).equalsIgnoreCase("CP");
            site.listed = true;
            String district = upper(row.text(country)
                    + (row.text(country).isEmpty() || row.text(state).isEmpty() ? "" : "-" + row.text(state)));
            if (!closed && position.isEmpty()) {
                gathering.addUnplaced(
                        new Airport.Unplaced(table.key(row, keys.id()), row.text(name), district),
                        site.heliport ? RunwayWords.orUnknown(site.realRunways(), true) : site.realRunways());
            }
            if (!closed && position.isPresent()) {
                List<Runway> runways = RunwayWords.orUnknown(site.realRunways(), site.heliport);
                gathering.add(new Airport(
                        table.key(row, keys.id()),
                        row.text(name),
                        district,
                        position.get(),
                        table.elevationM(row, elevation),
                        StatusGuess.of(status.of(row, site, keys.kind(row).equals("C")), runways),
                        runways));
            }
        }
    }

    private record StatusColumns(int owner, int use, int state, int icao) {
        StatusGuess.Owned of(Row row, Site site, boolean seaplanes) {
            return new StatusGuess.Owned(
                    switch (upper(row.text(owner))) {
                        case "MA", "MN", "MR" -> StatusGuess.Owner.MILITARY;
                        case "PU" -> StatusGuess.Owner.PUBLIC;
                        case "PR" -> StatusGuess.Owner.PRIVATE;
                        case "CG" -> StatusGuess.Owner.COAST_GUARD;
                        default -> StatusGuess.Owner.UNLISTED;
                    },
                    switch (upper(row.text(use))) {
                        case "PU" -> StatusGuess.Use.PUBLIC;
                        case "PR" -> StatusGuess.Use.PRIVATE;
                        default -> StatusGuess.Use.UNLISTED;
                    },
                    row.text(state).equalsIgnoreCase("CI"),
                    seaplanes,
                    site.instrumentSigns || !row.text(icao).isEmpty());
        }
    }
}
