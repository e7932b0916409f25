package navshed.internal.io.procedures;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import navshed.internal.geo.LatLon;
import navshed.internal.geo.Xy;
import navshed.internal.io.files.Source;
import navshed.internal.io.navaids.Navaid;
import navshed.internal.io.tables.HeadedTable;
import navshed.internal.io.tables.Row;
import navshed.internal.io.tables.Table;
import navshed.internal.published.ChartPlane;
import navshed.internal.published.CodedLeg;
import navshed.internal.published.CodedProcedure;
import navshed.internal.published.CodedRoute;
import navshed.internal.published.NamedPlace;
import navshed.internal.published.RouteKind;
import navshed.internal.units.Quantities;

/** Reads NASR's holding patterns, with their altitudes and their fixes. */
public final class HoldTables {

    /** A hold that is further than this from a beacon cannot be flown on it. */
    private static final double FURTHEST_M = 250 * Quantities.NAUTICAL_MILE_M;
    /** A fix that implies more than this is not on its radial. */
    private static final double GREATEST_DECLINATION_DEG = 30;
    /** Above this a timed leg lasts a minute and a half. */
    private static final double LONGER_LEGS_M = 14_000.5 * Quantities.FOOT_M;

    private final NasrFolder folder;
    private final HeadedTable holds;
    private final Optional<HeadedTable> altitudes;
    private final Optional<HeadedTable> fixes;

    /** The path is a folder, a zip file, or one of the tables. */
    public HoldTables(Path path) {
        this.folder = new NasrFolder(path);
        this.holds = folder.named(NasrFolder.HOLDS)
                .map(found -> read(
                        found,
                        NasrFolder.HOLDS,
                        "HP_NAME",
                        "HP_NO",
                        "FIX_ID",
                        "NAV_ID",
                        "NAV_TYPE",
                        "COURSE_INBOUND_DEG",
                        "TURN_DIRECTION",
                        "LEG_LENGTH_DIST"))
                .orElseThrow(() -> Source.of(path)
                        .refusal("It holds no HPF_BASE.csv. Give the folder of NASR's CSV "
                                + "tables, or their zip file. The whole subscription "
                                + "has that in CSV_Data."));
        this.altitudes = table(NasrFolder.ALTITUDES, "HP_NAME", "HP_NO", "ALTITUDE");
        this.fixes = table(NasrFolder.FIXES, "FIX_ID", "LAT_DECIMAL", "LONG_DECIMAL");
    }

    private Optional<HeadedTable> table(String name, String... headings) {
        return folder.find(name).map(found -> read(found, name, headings));
    }

    private static HeadedTable read(Source source, String name, String... headings) {
        return HeadedTable.read(source, Table.text(source), name, List.of(headings));
    }

    /** The day on which a table comes into force, as it writes that. Empty if it does not. */
    private static String effective(HeadedTable table) {
        return table.rows().isEmpty() ? "" : table.text(table.rows().getFirst(), "EFF_DATE");
    }

    /** The file that holds NAV_BASE.csv, if that lies with the other tables. */
    public Optional<Path> navaidList() {
        return folder.find(NasrFolder.NAVAIDS).map(Source::file);
    }

    /** The day on which the holds come into force, as the table writes it. Empty if it does not. */
    public String cycle() {
        return effective(holds);
    }

    /** Which tables are missing or of another cycle, as sentences. Fixes seldom move, so theirs may differ. */
    public List<String> doubts() {
        List<String> doubts = new ArrayList<>();
        Stream.of(altitudes.isEmpty() ? NasrFolder.ALTITUDES : "", fixes.isEmpty() ? NasrFolder.FIXES : "")
                .filter(name -> !name.isEmpty())
                .forEach(name -> doubts.add("There is no " + name + " with the holds. Put it beside HPF_BASE.csv."));
        altitudes
                .map(HoldTables::effective)
                .filter(day -> !day.isEmpty() && !cycle().isEmpty() && !day.equals(cycle()))
                .ifPresent(day -> doubts.add("The holds are of " + cycle() + ", and their altitudes of " + day
                        + ". Keep the tables of one cycle in a folder of their own."));
        return doubts;
    }

    /**
     * The holds on a beacon. A localizer of the same ident is not it.
     *
     * @param cifp supplies fixes that the tables lack
     */
    public List<CodedProcedure> uses(Stations stations, Optional<CifpFile> cifp) {
        Navaid beacon = stations.beacon();
        List<CodedProcedure> found = new ArrayList<>();
        for (Row row : holds.where("NAV_ID", beacon.ident())) {
            String type = holds.text(row, "NAV_TYPE");
            boolean ndb = type.contains("NDB") || type.equals("LO");
            if ((!ndb && type.startsWith("L")) || !stations.mayBeBeacon(beacon.ident(), ndb)) {
                continue;
            }
            String ident = fixIdent(row);
            String region = holds.text(row, "ICAO_REGION_CODE");
            NamedPlace fix = ident.isEmpty()
                    ? new NamedPlace(beacon.ident(), beacon.position())
                    : new NamedPlace(
                            ident, fix(ident, region).or(() -> cifp.flatMap(file -> file.waypoint(ident, region))));
            if (!isElsewhere(row, fix, stations, ndb)) {
                found.add(new CodedProcedure(
                        "",
                        name(row),
                        Double.NaN,
                        holds.text(row, "EFF_DATE"),
                        List.of(new CodedRoute(
                                RouteKind.HOLD,
                                "",
                                0,
                                List.of(leg(row, fix, Optional.of(beacon))),
                                Optional.empty(),
                                true,
                                Math.abs(impliedEastDeg(row, fix, beacon)) > 90))));
            }
        }
        return found;
    }

    /**
     * Every hold, with no place if no table gives one. The course of a hold with no listed navaid is not known, since
     * the tables give no variation for it.
     */
    public List<CodedProcedure> all(List<Navaid> navaids) {
        Map<String, List<Navaid>> byIdent =
                navaids.stream().filter(Navaid::guides).collect(Collectors.groupingBy(Navaid::ident));
        List<CodedProcedure> found = new ArrayList<>();
        for (Row row : holds.rows()) {
            String type = holds.text(row, "NAV_TYPE");
            boolean ndb = type.contains("NDB") || type.equals("LO");
            String ident = fixIdent(row);
            NamedPlace listed = new NamedPlace(ident, fix(ident, holds.text(row, "ICAO_REGION_CODE")));
            List<Navaid> named = byIdent.getOrDefault(holds.text(row, "NAV_ID"), List.of()).stream()
                    .filter(one -> (ndb || !type.startsWith("L")) && Stations.isNdb(one) == ndb && !isFar(one, listed))
                    .toList();
            Optional<Navaid> navaid = named.stream()
                    .filter(one -> named.size() == 1 || isIn(one, holds.text(row, "STATE_CODE")))
                    .findFirst();
            NamedPlace fix = ident.isEmpty()
                    ? new NamedPlace(holds.text(row, "NAV_ID"), navaid.flatMap(Navaid::position))
                    : listed;
            CodedLeg leg = leg(row, fix, navaid);
            found.add(new CodedProcedure(
                    "",
                    name(row),
                    Double.NaN,
                    ("NASR " + holds.text(row, "EFF_DATE")).strip(),
                    List.of(new CodedRoute(RouteKind.HOLD, "", 0, List.of(leg), Optional.empty(), false))));
        }
        return found;
    }

    private String name(Row row) {
        return holds.text(row, "HP_NAME").split("\\*", -1)[0] + " " + holds.text(row, "HP_NO");
    }

    /** Empty for a hold over its navaid. A few rows give their fix only in their name, as in GARDY INT. */
    private String fixIdent(Row row) {
        String name = holds.text(row, "HP_NAME").split("\\*", -1)[0].strip();
        return holds.text(row, "FIX_ID").isEmpty() && name.matches("\\S+ (INT|WP)")
                ? name.substring(0, name.indexOf(' '))
                : holds.text(row, "FIX_ID");
    }

    /**
     * Whether it is on another navaid of the beacon's ident. A hold over its navaid has no fix to go by, but has the
     * navaid's state. A distant fix alone does not show it, since the fix may be mistyped; but NDBs' idents repeat.
     */
    private boolean isElsewhere(Row row, NamedPlace fix, Stations stations, boolean ndb) {
        Navaid beacon = stations.beacon();
        String state = holds.text(row, "STATE_CODE");
        if (fixIdent(row).isEmpty()) {
            List<Navaid> inState = stations.listed(beacon.ident(), ndb).stream()
                    .filter(navaid -> isIn(navaid, state))
                    .toList();
            return !inState.isEmpty() && inState.stream().noneMatch(stations::isBeacon);
        }
        if (!isFar(beacon, fix)) {
            return false;
        }
        List<Navaid> namesakes = stations.listed(beacon.ident(), ndb);
        return !isIn(beacon, state)
                && namesakes.stream().noneMatch(other -> stations.isBeacon(other) && isIn(other, state))
                && (ndb || namesakes.stream().anyMatch(other -> isIn(other, state) || !isFar(other, fix)));
    }

    /** The last tag is the country, whose code may also be a state's, as CA is. */
    private static boolean isIn(Navaid navaid, String state) {
        int index = navaid.tags().indexOf(state);
        return index >= 0 && index < navaid.tags().size() - 1;
    }

    private static boolean isFar(Navaid navaid, NamedPlace fix) {
        return navaid.position().isPresent()
                && fix.position()
                        .filter(at -> Stations.distanceM(navaid, at) > FURTHEST_M)
                        .isPresent();
    }

    /** An ident is unique within its region. */
    Optional<LatLon> fix(String ident, String region) {
        return fixes.flatMap(table -> table.where("FIX_ID", ident).stream()
                .filter(row -> region.isEmpty()
                        || table.text(row, "ICAO_REGION_CODE").isEmpty()
                        || table.text(row, "ICAO_REGION_CODE").equals(region))
                .map(row ->
                        new Xy(table.number(row, "LONG_DECIMAL", -180, 180), table.number(row, "LAT_DECIMAL", -90, 90)))
                .filter(lonLat -> lonLat.length() > 0)
                .findFirst()
                .map(LatLon::of));
    }

    /** At the lowest of its altitudes, and the greatest speed that is allowed there. */
    private CodedLeg leg(Row row, NamedPlace fix, Optional<Navaid> beacon) {
        double floorM = Double.POSITIVE_INFINITY;
        double speedKt = 0;
        for (Row limit : altitudes
                .map(table -> table.where("HP_NAME", holds.text(row, "HP_NAME")))
                .orElse(List.of())) {
            HeadedTable table = altitudes.orElseThrow();
            String range = table.text(limit, "ALTITUDE");
            if (table.number(limit, "HP_NO", 0, 999) == holds.number(row, "HP_NO", 0, 999) && !range.isEmpty()) {
                if (!range.matches("\\d{1,3}( */ *\\d{1,3})?")) {
                    throw table.damaged(limit, "ALTITUDE", "hundreds of feet, as in 30/60");
                }
                double ownM = 100 * Quantities.FOOT_M * Integer.parseInt(range.split("/", -1)[0].strip());
                speedKt = ownM < floorM ? 0 : speedKt;
                floorM = Math.min(floorM, ownM);
                speedKt = Math.max(speedKt, ownM == floorM ? greatestKt(table, limit) : 0);
            }
        }
        String side = holds.text(row, "TURN_DIRECTION");
        if (!side.matches("[LR]?")) {
            throw holds.damaged(row, "TURN_DIRECTION", "L or R");
        }
        floorM = Double.isFinite(floorM) ? floorM : Double.NaN;
        // A hold on a radial lies along the line from the beacon to its fix, even if the declination is out of date.
        double impliedDeg = beacon.map(own -> impliedEastDeg(row, fix, own)).orElse(Double.NaN);
        double eastDeg = Math.abs(impliedDeg) < GREATEST_DECLINATION_DEG
                ? impliedDeg
                : beacon.map(Stations::eastDeg).orElse(Double.NaN);

        // Some holds that lie on the beacon's side of their fix give the reciprocal of their radial.
        boolean offRadial = Math.abs(Math.IEEEremainder(impliedDeg, 180)) >= GREATEST_DECLINATION_DEG;
        String fault = beacon.map(own -> isFar(own, fix)
                        ? "its fix is over 250 nmi from " + own.ident()
                        : offRadial ? "its fix is not on its radial from " + own.ident() : "")
                .orElse("");
        CodedLeg.Steering steering = new CodedLeg.Steering(
                holds.number(row, "COURSE_INBOUND_DEG", 0, 360) + eastDeg,
                side.isEmpty() ? 0 : side.equals("R") ? 1 : -1,
                holds.number(row, "LEG_LENGTH_DIST", 0, 99) * Quantities.NAUTICAL_MILE_M,
                floorM > LONGER_LEGS_M ? 1.5 : 1,
                speedKt);
        return new CodedLeg(
                "HM",
                fix,
                steering,
                CodedLeg.Reference.NONE,
                CodedLeg.Limits.atLeast(floorM),
                fault,
                new CodedLeg.Marks(
                        CodedLeg.FixRole.NONE, holds.text(row, "AZIMUTH").equals("RNAV")));
    }

    /** 0 if none is stated. */
    private static double greatestKt(HeadedTable table, Row limit) {
        double greatestKt = 0;
        for (String speed : table.text(limit, "SPEED_RANGE").split("/", -1)) {
            double ownKt = speed.isBlank() || speed.equals("ALL") ? 0 : table.parse(speed.strip());
            if (!(ownKt >= 0 && ownKt < 1000)) {
                throw table.damaged(limit, "SPEED_RANGE", "knots, as in 200/230");
            }
            greatestKt = Math.max(greatestKt, ownKt);
        }
        return greatestKt;
    }

    /** The declination that would put a hold's fix on its radial. NaN if it has no radial, or is at the beacon. */
    private double impliedEastDeg(Row row, NamedPlace fix, Navaid beacon) {
        if (beacon.position().isEmpty()
                || fix.position().isEmpty()
                || !holds.text(row, "AZIMUTH").equals("RAD")) {
            return Double.NaN;
        }
        ChartPlane plane = new ChartPlane(beacon.position().get());
        Xy place = plane.place(fix.position().get());
        return place.length() > Stations.SAME_STATION_M
                ? Math.IEEEremainder(plane.outboundDeg(place) - holds.number(row, "HOLD_DEG_OR_CRS", 0, 360), 360)
                : Double.NaN;
    }
}
