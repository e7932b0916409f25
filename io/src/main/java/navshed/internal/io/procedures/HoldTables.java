package navshed.internal.io.procedures;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import navshed.internal.geo.LatLon;
import navshed.internal.geo.Xy;
import navshed.internal.io.files.Source;
import navshed.internal.io.navaids.Navaid;
import navshed.internal.io.tables.Row;
import navshed.internal.published.ChartPlane;
import navshed.internal.published.CodedLeg;
import navshed.internal.published.CodedProcedure;
import navshed.internal.published.CodedRoute;
import navshed.internal.published.NamedPlace;
import navshed.internal.published.RouteKind;
import navshed.internal.units.Quantities;

/** Reads NASR's holding patterns, with their altitudes and their fixes. */
public final class HoldTables {

    /** A hold that is further than this from a beacon is on another of its ident. */
    private static final double FURTHEST_M = 250 * Quantities.NAUTICAL_MILE_M;
    /** A fix that implies more than this is not on its radial. */
    private static final double GREATEST_DECLINATION_DEG = 30;
    /** Above this a timed leg lasts a minute and a half. */
    private static final double LONGER_LEGS_M = 14_000.5 * Quantities.FOOT_M;

    private final NasrFolder folder;
    private final NasrTable holds;
    private final Optional<NasrTable> altitudes;
    private final Optional<NasrTable> fixes;

    /** The path is a folder, a zip file, or one of the tables. */
    public HoldTables(Path path) {
        this.folder = new NasrFolder(path);
        this.holds = table(
                        "HPF_BASE.csv",
                        "HP_NAME",
                        "HP_NO",
                        "FIX_ID",
                        "NAV_ID",
                        "NAV_TYPE",
                        "COURSE_INBOUND_DEG",
                        "TURN_DIRECTION",
                        "LEG_LENGTH_DIST")
                .orElseThrow(() -> Source.of(path)
                        .refusal("It holds no HPF_BASE.csv. Give the folder of NASR's CSV "
                                + "tables, or their zip file. The whole subscription "
                                + "has that in CSV_Data."));
        this.altitudes = table("HPF_SPD_ALT.csv", "HP_NAME", "HP_NO", "ALTITUDE");
        this.fixes = table("FIX_BASE.csv", "FIX_ID", "LAT_DECIMAL", "LONG_DECIMAL");
    }

    private Optional<NasrTable> table(String name, String... headings) {
        return folder.find(name).map(found -> new NasrTable(found, headings));
    }

    /** The file that holds NAV_BASE.csv, if that lies with the other tables. */
    public Optional<Path> navaidList() {
        return folder.find("NAV_BASE.csv").map(Source::file);
    }

    /** The day on which the holds come into force, as the table writes it. Empty if it does not. */
    public String cycle() {
        return holds.rows().isEmpty() ? "" : holds.text(holds.rows().getFirst(), "EFF_DATE");
    }

    /** The tables that holds need, and that were not found. */
    public List<String> missing() {
        return Stream.of(altitudes.isEmpty() ? "HPF_SPD_ALT.csv" : "", fixes.isEmpty() ? "FIX_BASE.csv" : "")
                .filter(name -> !name.isEmpty())
                .toList();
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
            String ident = holds.text(row, "FIX_ID");
            String region = holds.text(row, "ICAO_REGION_CODE");
            NamedPlace fix = ident.isEmpty()
                    ? new NamedPlace(beacon.ident(), beacon.position())
                    : new NamedPlace(
                            ident, fix(ident, region).or(() -> cifp.flatMap(file -> file.waypoint(ident, region))));
            if (!isElsewhere(row, fix, stations, ndb)) {
                String name = holds.text(row, "HP_NAME").split("\\*", -1)[0] + " " + holds.text(row, "HP_NO");
                found.add(new CodedProcedure(
                        "",
                        name,
                        Double.NaN,
                        holds.text(row, "EFF_DATE"),
                        List.of(new CodedRoute(
                                RouteKind.HOLD, "", 0, List.of(leg(row, fix, beacon)), Optional.empty(), true))));
            }
        }
        return found;
    }

    /** A hold over its navaid has no fix to go by, but has the navaid's state. */
    private boolean isElsewhere(Row row, NamedPlace fix, Stations stations, boolean ndb) {
        if (holds.text(row, "FIX_ID").isEmpty()) {
            List<Navaid> inState = stations.listed(fix.ident(), ndb).stream()
                    .filter(navaid -> navaid.tags().contains(holds.text(row, "STATE_CODE")))
                    .toList();
            return !inState.isEmpty() && inState.stream().noneMatch(stations::isBeacon);
        }
        return stations.beacon().position().isPresent()
                && fix.position()
                        .filter(at -> Stations.distanceM(stations.beacon(), at) > FURTHEST_M)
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
    private CodedLeg leg(Row row, NamedPlace fix, Navaid beacon) {
        double floorM = Double.POSITIVE_INFINITY;
        double speedKt = 0;
        for (Row limit : altitudes
                .map(table -> table.where("HP_NAME", holds.text(row, "HP_NAME")))
                .orElse(List.of())) {
            NasrTable table = altitudes.orElseThrow();
            String range = table.text(limit, "ALTITUDE");
            if (table.number(limit, "HP_NO", 0, 999) == holds.number(row, "HP_NO", 0, 999) && !range.isEmpty()) {
                if (!range.matches("\\d{1,3}( */ *\\d{1,3})?")) {
                    throw table.damaged(limit, "ALTITUDE", "hundreds of feet, as in 30/60");
                }
                double ownM = 100 * Quantities.FOOT_M * Integer.parseInt(range.split("/", -1)[0].strip());
                speedKt = ownM < floorM ? 0 : speedKt;
                floorM = Math.min(floorM, ownM);
                for (String speed : table.text(limit, "SPEED_RANGE").split("/", -1)) {
                    speedKt = Math.max(
                            speedKt, ownM == floorM && speed.matches("\\d{2,3}") ? Integer.parseInt(speed) : 0);
                }
            }
        }
        String side = holds.text(row, "TURN_DIRECTION");
        if (!side.matches("[LR]?")) {
            throw holds.damaged(row, "TURN_DIRECTION", "L or R");
        }
        floorM = Double.isFinite(floorM) ? floorM : Double.NaN;
        CodedLeg.Steering steering = new CodedLeg.Steering(
                holds.number(row, "COURSE_INBOUND_DEG", 0, 360) + eastDeg(row, fix, beacon),
                side.isEmpty() ? 0 : side.equals("R") ? 1 : -1,
                holds.number(row, "LEG_LENGTH_DIST", 0, 99) * Quantities.NAUTICAL_MILE_M,
                floorM > LONGER_LEGS_M ? 1.5 : 1,
                speedKt);
        return new CodedLeg("HM", fix, steering, CodedLeg.Reference.NONE, CodedLeg.Limits.atLeast(floorM), "");
    }

    /**
     * From magnetic to true, at the fix. A hold on a radial lies along the line from the beacon to its fix, which
     * needs no
     * declination, and so is right even if the one at hand is out of date.
     */
    private double eastDeg(Row row, NamedPlace fix, Navaid beacon) {
        double listedDeg = Stations.eastDeg(beacon);
        if (beacon.position().isEmpty()
                || fix.position().isEmpty()
                || !holds.text(row, "AZIMUTH").equals("RAD")) {
            return listedDeg;
        }
        ChartPlane plane = new ChartPlane(beacon.position().get());
        Xy place = plane.place(fix.position().get());
        double impliedDeg =
                Math.IEEEremainder(plane.outboundDeg(place) - holds.number(row, "HOLD_DEG_OR_CRS", 0, 360), 360);
        return place.length() > Stations.SAME_STATION_M && Math.abs(impliedDeg) < GREATEST_DECLINATION_DEG
                ? impliedDeg
                : listedDeg;
    }
}
