package navshed.internal.analysis.flight;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import navshed.internal.analysis.published.PublishedStudy;
import navshed.internal.analysis.published.PublishedTrack;
import navshed.internal.base.Safely;
import navshed.internal.farm.Verdict;
import navshed.internal.flight.FlightCheck;
import navshed.internal.flight.PathNeeds;
import navshed.internal.geo.Sector;
import navshed.internal.geo.Xy;
import navshed.internal.io.json.Fields;
import navshed.internal.io.json.FieldsTable;
import navshed.internal.site.Wall;

/** Checked procedures and orbits as CSV tables, and as their entries in a study's summary. */
public final class FlightTables {
    /** The names of the clearances, in the order of {@link PathNeeds#levels}. */
    private static final List<String> LEVELS = List.of("line_of_sight", "fresnel_1", "fresnel_2");

    private static final List<String> MARGIN_HEADINGS =
            headings("procedure kind verdict meets_farm clearance against margin_m altitude_m needed_m "
                    + "along_m dme_m azimuth_deg radial_deg lat lon obstacle status");
    private static final List<String> ORBIT_HEADINGS =
            headings("orbit cause from_azimuth_deg to_azimuth_deg span_deg from_radial_deg to_radial_deg");

    /** What the path to the aircraft must clear. */
    private enum Against {
        TERRAIN,
        TURBINES,
        BOTH;

        double neededM(PathNeeds.Need need) {
            return switch (this) {
                case TERRAIN -> need.terrainM();
                case TURBINES -> need.obstaclesM();
                case BOTH -> need.bothM();
            };
        }

        String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    private final FlightResults flights;

    public FlightTables(FlightResults flights) {
        this.flights = flights;
    }

    private static List<String> headings(String words) {
        return List.of(words.split(" ", -1));
    }

    /** A flag is null, and not false, where unknown ground or an unknown obstacle could make it true. */
    public Fields summary(FlightCheck check) {
        Fields summary = about(check)
                .number("lowest_over_farm_m", check.lowestBehindM().orElse(Double.NaN), 2)
                .flag("crosses_unknown_ground", check.isBlind())
                .flag("behind_unknown_obstacle", check.behindUnsized())
                .flag("shadowed_by_terrain", check.terrainBreaks(0));
        for (int level = 0; level < LEVELS.size(); level++) {
            Fields margins = new Fields()
                    .flag("lost", (!check.loses(level) && check.behindUnsized()) ? null : check.loses(level))
                    .flag(
                            "broken_by_terrain",
                            (!check.terrainBreaks(level) && check.isBlind()) ? null : check.terrainBreaks(level));
            for (Against against : Against.values()) {
                margins.object(against.label(), tightest(check, level, against).orElse(null));
            }
            summary.object(LEVELS.get(level), margins);
        }
        flights.trackOf(check).ifPresent(track -> summary.and(track.about()));
        return FlightResults.isOrbit(check) ? summary.list("shadowed", shadowRows(check)) : summary;
    }

    /** The least margins: a row for each track, clearance and thing to clear; and one for each track not all flown. */
    public void writeMargins(OutputStream out) throws IOException {
        List<Fields> rows = new ArrayList<>();
        for (FlightCheck check : flights.checks()) {
            for (int level = 0; level < LEVELS.size(); level++) {
                for (Against against : Against.values()) {
                    Fields margin = tightest(check, level, against)
                            .orElseGet(() -> new Fields()
                                    .text(
                                            "status",
                                            unknownStatus(check, against).orElse(null)));
                    rows.add(about(check)
                            .text("clearance", LEVELS.get(level))
                            .text("against", against.label())
                            .and(margin));
                }
            }
        }
        for (PublishedTrack track :
                flights.published().map(PublishedStudy::incomplete).orElse(List.of())) {
            rows.add(new Fields()
                    .text("procedure", track.name())
                    .text("kind", track.kind().label())
                    .text("verdict", Verdict.UNKNOWN.label())
                    .text("status", "not-flown"));
        }
        FieldsTable.writeCsv(MARGIN_HEADINGS, rows, out);
    }

    /** A row for each point of each track. */
    public void writeProfiles(OutputStream out) throws IOException {
        List<String> headings =
                new ArrayList<>(headings("procedure along_m dme_m azimuth_deg radial_deg lat lon altitude_m"));
        for (int level = 0; level < LEVELS.size(); level++) {
            for (Against against : Against.values()) {
                headings.add(neededHeading(level, against));
            }
        }
        headings.addAll(List.of("obstacle", "status"));
        List<Fields> rows = new ArrayList<>();
        for (FlightCheck check : flights.checks()) {
            check.points().forEach(point -> rows.add(profileRow(check, point)));
        }
        FieldsTable.writeCsv(headings, rows, out);
    }

    /** A row for each run of bearings on which an orbit has, or may have, no line of sight. */
    public void writeOrbits(OutputStream out) throws IOException {
        List<Fields> rows = flights.orbits().stream()
                .flatMap(orbit -> shadowRows(orbit).stream())
                .toList();
        FieldsTable.writeCsv(ORBIT_HEADINGS, rows, out);
    }

    /** The point with the least margin. Empty if nothing of that kind lies under any path to the track. */
    private Optional<Fields> tightest(FlightCheck check, int level, Against against) {
        return check.tightest(level, against::neededM).map(point -> {
            PathNeeds.Need need = point.levels().get(level);
            boolean turbine =
                    against == Against.TURBINES || (against == Against.BOTH && need.obstaclesM() > need.terrainM());
            return new Fields()
                    .limit("margin_m", Safely.DOWN, point.at().altitudeM() - against.neededM(need), 2)
                    .limit("needed_m", Safely.UP, against.neededM(need), 2)
                    .and(place(point))
                    .text("obstacle", turbine ? need.cause().map(Wall::id).orElse(null) : null)
                    .text("status", unknownStatus(check, against).orElse("ok"));
        });
    }

    /** Why a margin is only an upper bound. Empty if it is exact. */
    private static Optional<String> unknownStatus(FlightCheck check, Against against) {
        if (check.isBlind() && against != Against.TURBINES) {
            return Optional.of("unknown-terrain");
        }
        return check.behindUnsized() && against != Against.TERRAIN ? Optional.of("unknown-obstacle") : Optional.empty();
    }

    private Fields profileRow(FlightCheck check, PathNeeds point) {
        Fields row = place(point).text("procedure", check.procedure().name());
        for (int level = 0; level < LEVELS.size(); level++) {
            for (Against against : Against.values()) {
                row.limit(
                        neededHeading(level, against),
                        Safely.UP,
                        against.neededM(point.levels().get(level)),
                        2);
            }
        }
        Optional<Wall> inFirstZone = point.levels().get(1).cause();
        String status = point.blind() ? "unknown-terrain" : point.doubts().isEmpty() ? "ok" : "unknown-obstacle";
        return row.text("obstacle", inFirstZone.map(Wall::id).orElse(null)).text("status", status);
    }

    private static String neededHeading(int level, Against against) {
        return LEVELS.get(level) + "_" + against.label() + "_m";
    }

    private List<Fields> shadowRows(FlightCheck orbit) {
        List<Fields> rows = new ArrayList<>();
        for (ShadowCause cause : ShadowCause.values()) {
            for (Sector run : cause.bearingsOn(orbit)) {
                rows.add(new Fields()
                        .text("orbit", orbit.procedure().name())
                        .text("cause", cause.label())
                        .number("from_azimuth_deg", run.fromDeg(), 3)
                        .number("to_azimuth_deg", run.fromDeg() + run.spanDeg(), 3)
                        .number("span_deg", run.spanDeg(), 3)
                        .number("from_radial_deg", flights.radialDeg(run.fromDeg()), 3)
                        .number("to_radial_deg", flights.radialDeg(run.fromDeg() + run.spanDeg()), 3));
            }
        }
        return rows;
    }

    private static Fields about(FlightCheck check) {
        return new Fields()
                .text("procedure", check.procedure().name())
                .text("kind", check.procedure().kind())
                .text("verdict", check.verdict().label())
                .flag("meets_farm", check.meetsObstacles());
    }

    private Fields place(PathNeeds point) {
        Xy lonLat = flights.scene().plane().toLonLat(point.at().place());
        return new Fields()
                .number("altitude_m", point.at().altitudeM(), 2)
                .number("along_m", point.at().alongM(), 1)
                .number("dme_m", point.slantM(), 1)
                .number("azimuth_deg", point.at().azimuthDeg(), 3)
                .number("radial_deg", flights.radialDeg(point.at().azimuthDeg()), 3)
                .position(lonLat);
    }
}
