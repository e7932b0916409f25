package navshed.internal.io.procedures;

import static navshed.internal.units.Quantities.FOOT_M;
import static navshed.internal.units.Quantities.NAUTICAL_MILE_M;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import navshed.internal.base.Message;
import navshed.internal.base.Setting;
import navshed.internal.clearance.Airway;
import navshed.internal.geo.LatLon;
import navshed.internal.geo.Xy;
import navshed.internal.io.files.Limit;
import navshed.internal.io.files.Source;
import navshed.internal.io.navaids.Navaid;
import navshed.internal.io.navaids.NavaidFile;
import navshed.internal.io.tables.HeadedTable;
import navshed.internal.io.tables.Row;
import navshed.internal.io.tables.Table;
import navshed.internal.published.NamedPlace;

/** Reads NASR's airway segments, with their altitudes and their places. */
public final class AirwayTables {
    private static final List<String> ALTITUDES = List.of(
            "MIN_OBSTN_CLNC_ALT",
            "MIN_ENROUTE_ALT",
            "MIN_ENROUTE_ALT_OPPOSITE",
            "GPS_MIN_ENROUTE_ALT",
            "GPS_MIN_ENROUTE_ALT_OPPOSITE");

    /** A namesake further than this from the rest of its airway is not the place that is meant. */
    private static final double LONGEST_M = 1500 * NAUTICAL_MILE_M;

    private final HeadedTable segments;
    private final Map<String, List<Candidate>> places = new HashMap<>();

    private record Candidate(LatLon position, String type) {
        boolean isVor() {
            return type.contains("VOR");
        }
    }

    /** A point, with the row of the segment that leaves it. Its type is empty if no row gives that. */
    private record Stop(String ident, String type, Optional<Row> onward) {}

    private AirwayTables(Path path, Optional<Path> navaids) {
        NasrFolder folder = new NasrFolder(path);
        Source own = folder.named(NasrFolder.AIRWAYS)
                .orElseThrow(() -> Source.of(path)
                        .refusal("It holds no AWY_SEG_ALT.csv. Give NASR's CSV tables, in a folder or a zip."));
        List<String> headings = Stream.concat(
                        Stream.of("AWY_ID", "POINT_SEQ", "FROM_POINT", "FROM_PT_TYPE", "TO_POINT"), ALTITUDES.stream())
                .toList();
        this.segments = HeadedTable.read(own, Table.text(own), NasrFolder.AIRWAYS, headings);
        if (segments.rows().isEmpty()) {
            throw own.refusal("It has no segments. Download it again.");
        }
        Source fixFile = folder.find(NasrFolder.FIXES)
                .orElseThrow(
                        () -> own.refusal("There is no FIX_BASE.csv with it, to place its fixes. Put that beside it."));
        Path navaidFile = folder.find(NasrFolder.NAVAIDS)
                .map(Source::file)
                .or(() -> navaids)
                .orElseThrow(() -> own.refusal(Message.of(
                        "There is no NAV_BASE.csv with it, to place its navaids. Put that beside it, or give ",
                        Setting.NAVAIDS,
                        ".")));
        for (Row row : segments.rows()) {
            Stream.of("FROM_POINT", "TO_POINT")
                    .forEach(heading -> places.putIfAbsent(segments.text(row, heading), new ArrayList<>()));
        }
        HeadedTable fixes = HeadedTable.read(
                fixFile, Table.text(fixFile), NasrFolder.FIXES, List.of("FIX_ID", "LAT_DECIMAL", "LONG_DECIMAL"));
        for (Row row : fixes.rows()) {
            List<Candidate> wanted = places.get(fixes.text(row, "FIX_ID"));
            if (wanted != null) {
                Xy lonLat =
                        new Xy(fixes.number(row, "LONG_DECIMAL", -180, 180), fixes.number(row, "LAT_DECIMAL", -90, 90));
                if (lonLat.length() > 0) {
                    wanted.add(new Candidate(LatLon.of(lonLat), ""));
                }
            }
        }
        for (Navaid navaid : new NavaidFile(navaidFile).all()) {
            List<Candidate> wanted = places.get(navaid.ident());
            if (wanted != null && navaid.guides()) {
                navaid.position().ifPresent(at -> wanted.add(new Candidate(at, navaid.type())));
            }
        }
    }

    /**
     * Each unbroken run of each airway.
     *
     * @param path a folder, a zip file, or the table of segments
     * @param navaids used if no NAV_BASE.csv lies with the segments
     */
    public static List<Airway> read(Path path, Optional<Path> navaids) {
        return Limit.inMemory(Source.of(path), () -> new AirwayTables(path, navaids).runs());
    }

    private List<Airway> runs() {
        Map<String, List<Row>> byAirway = new LinkedHashMap<>();
        for (Row row : segments.rows()) {
            Stream.of("POINT_SEQ", "FROM_POINT").forEach(heading -> segments.key(row, segments.column(heading)));
            String key = segments.key(row, segments.column("AWY_ID")) + " " + segments.text(row, "AWY_LOCATION");
            byAirway.computeIfAbsent(key, unused -> new ArrayList<>()).add(row);
        }
        List<Airway> runs = new ArrayList<>();
        for (List<Row> rows : byAirway.values()) {
            rows.sort(Comparator.comparingDouble(row -> segments.number(row, "POINT_SEQ", 0, 1e6)));
            List<Stop> stops = new ArrayList<>();
            for (int i = 0; i < rows.size(); i++) {
                Row row = rows.get(i);
                String to = segments.text(row, "TO_POINT");
                Optional<Row> next = rows.stream()
                        .skip(i + 1L)
                        .findFirst()
                        .filter(other -> segments.text(other, "FROM_POINT").equals(to));
                if (isSegment(row)) {
                    stops.add(new Stop(
                            segments.text(row, "FROM_POINT"), segments.text(row, "FROM_PT_TYPE"), Optional.of(row)));
                    if (next.filter(this::isSegment).isEmpty()) {
                        stops.add(new Stop(
                                to,
                                next.map(other -> segments.text(other, "FROM_PT_TYPE"))
                                        .orElse(""),
                                Optional.empty()));
                        runs.add(run(row, stops, next.isEmpty()));
                        stops.clear();
                    }
                } else if (to.isEmpty() && i + 1 < rows.size() && !isGap(row)) {
                    throw segments.refusal(
                            row,
                            "TO_POINT is blank, but the airway goes on. Mend the row, or download the file again.");
                }
            }
        }
        return runs;
    }

    /** An airway's last point has a row of its own, and so has the start of a break in it. */
    private boolean isSegment(Row row) {
        return !segments.text(row, "TO_POINT").isEmpty() && !isGap(row);
    }

    private boolean isGap(Row row) {
        return segments.text(row, "AWY_SEG_GAP_FLAG").equals("Y");
    }

    private Airway run(Row any, List<Stop> stops, boolean isCutOff) {
        List<List<Candidate>> candidates = stops.stream().map(this::candidates).toList();
        List<Airway.AirwayPoint> points = new ArrayList<>();
        for (int i = 0; i < stops.size(); i++) {
            Optional<Candidate> chosen = choose(candidates, i);
            Optional<Row> row = stops.get(i).onward;
            points.add(new Airway.AirwayPoint(
                    new NamedPlace(stops.get(i).ident, chosen.map(Candidate::position)),
                    chosen.filter(Candidate::isVor).isPresent(),
                    row.map(this::leastM).orElse(Double.NaN),
                    row.map(own -> segments.number(own, "MAG_COURSE_DIST", 0, 9999) * NAUTICAL_MILE_M)
                            .orElse(Double.NaN),
                    row.map(own -> segments.number(own, "CHGOVR_PT_DIST", 0, 9999) * NAUTICAL_MILE_M)
                            .orElse(Double.NaN)));
        }
        String day = segments.text(any, "EFF_DATE");
        return new Airway(segments.text(any, "AWY_ID"), day.isEmpty() ? "" : "NASR " + day, false, isCutOff, points);
    }

    /** An NDB and a VOR may share an ident. */
    private List<Candidate> candidates(Stop stop) {
        return places.getOrDefault(stop.ident, List.of()).stream()
                .filter(one -> stop.type.isEmpty() || one.type.contains("NDB") == stop.type.contains("NDB"))
                .toList();
    }

    /** Of namesakes, the one nearest to the nearest other point that has a place. */
    private static Optional<Candidate> choose(List<List<Candidate>> candidates, int index) {
        List<Candidate> own = candidates.get(index);
        for (int step = 1;
                step < candidates.size()
                        && !(own.size() == 1 && own.getFirst().type.isEmpty());
                step++) {
            for (int other : new int[] {index - step, index + step}) {
                if (other >= 0
                        && other < candidates.size()
                        && candidates.get(other).size() == 1) {
                    LatLon beside = candidates.get(other).getFirst().position;
                    ToDoubleFunction<Candidate> distanceM =
                            one -> one.position.offsetTo(beside).length();
                    return own.stream()
                            .min(Comparator.comparingDouble(distanceM))
                            .filter(one -> distanceM.applyAsDouble(one) < LONGEST_M);
                }
            }
        }
        return own.stream().findFirst().filter(unused -> own.size() == 1);
    }

    private double leastM(Row row) {
        double leastFt = Double.NaN;
        for (String heading : ALTITUDES) {
            double feet = segments.number(row, heading, 0, 60_000);
            leastFt = feet > 0 && !(leastFt <= feet) ? feet : leastFt;
        }
        return leastFt * FOOT_M;
    }
}
