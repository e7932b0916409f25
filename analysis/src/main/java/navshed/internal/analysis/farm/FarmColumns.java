package navshed.internal.analysis.farm;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import navshed.internal.analysis.scene.Inputs;
import navshed.internal.analysis.scene.Scene;
import navshed.internal.farm.Airspace;
import navshed.internal.farm.Assessment;
import navshed.internal.farm.Finding;
import navshed.internal.farm.Screened;
import navshed.internal.farm.TipGeometry;
import navshed.internal.farm.Verdict;
import navshed.internal.geo.Xy;
import navshed.internal.io.json.Fields;
import navshed.internal.rules.Rule;
import navshed.internal.rules.Standing;
import navshed.internal.site.Wall;
import navshed.internal.units.Quantities;

/** The row of figures that is written for each obstacle. */
final class FarmColumns {
    private static final List<String> HEADINGS = List.of(("id lat lon height_m ground_m distance_m azimuth_deg "
                    + "visible headroom_m governing_rule verdict margin_m standing "
                    + "terrain_breaks_rule shielded tip_elevation_m rotor_m rotor_assumed visible_m visible_fraction "
                    + "elevation_deg subtended_deg flat_angle_deg shadow_width_deg shadow_width_m shadow_top_m "
                    + "enters_ssv_t enters_ssv_lh msa_ft msa_needed_ft raises_msa "
                    + "echo_aircraft_m extra_path_m extra_delay_ns tip_fresnel_zone line note")
            .split(" ", -1));

    private final FarmResult farm;
    private final Scene scene;
    private final FarmAirspace airspace;

    FarmColumns(FarmResult farm) {
        this.farm = farm;
        this.scene = farm.scene();
        this.airspace = farm.airspace();
    }

    /** Add a new column at the end: users' scripts may read the others by position. */
    List<String> headings() {
        List<String> headings = new ArrayList<>(HEADINGS);
        farm.rules().forEach(rule -> headings.add(marginHeading(rule)));
        if (farm.settings().verticalErrorM() > 0) {
            headings.addAll(List.of("headroom_worst_m", "headroom_best_m", "could_change_sides"));
        }
        if (airspace.hasSafeAltitudes()) {
            headings.add("tallest_for_msa_m");
        }
        if (farm.rules().stream().anyMatch(rule -> rule.list().isPresent())) {
            headings.addAll(List.of("governing_facility", "assumed", "caveat"));
        }
        return headings;
    }

    /** Of the obstacle with this number. */
    Fields row(int index) {
        Assessment one = farm.assessments().get(index);
        if (farm.screened().isEmpty()) {
            return row(one, one.governing().map(Rule::standing));
        }
        Screened screened = farm.screened().get(index);
        Optional<Finding> lowest = one.governing()
                .flatMap(rule -> screened.findings().stream()
                        .filter(finding -> finding.rule().text().equals(rule.text()))
                        .min(Comparator.comparing((Finding finding) -> screened.verdict(finding) != Verdict.FAIL)
                                .thenComparingDouble(finding -> finding.limit().headroomM())));
        return row(one, lowest.map(Finding::standing).or(() -> one.governing().map(Rule::standing)))
                .and(facility(lowest, screened));
    }

    private static Fields facility(Optional<Finding> lowest, Screened screened) {
        return new Fields()
                .text(
                        "governing_facility",
                        lowest.map(finding -> finding.source().id()).orElse(null))
                .text(
                        "assumed",
                        lowest.map(Finding::assumed)
                                .filter(text -> !text.isEmpty())
                                .orElse(null))
                .and(Inputs.caveat(
                        screened.findings().stream().map(Finding::rule).toList()));
    }

    private Fields row(Assessment one, Optional<Standing> standing) {
        Xy lonLat = one.obstacle().place().map(scene.plane()::toLonLat).orElse(new Xy(Double.NaN, Double.NaN));
        boolean known = !Double.isNaN(one.tipM());
        Fields row = new Fields()
                .text("id", one.obstacle().id())
                .position(lonLat)
                .number("height_m", one.heightM(), 2)
                .number("ground_m", one.groundM(), 2)
                .number("distance_m", one.distanceM(), 1)
                .number("azimuth_deg", one.azimuthDeg(), 4)
                .flag("visible", one.visible().orElse(null))
                .number("headroom_m", one.headroomM(), 2)
                .text("governing_rule", one.governing().map(Rule::text).orElse(null))
                .text("verdict", one.verdict().label())
                .number("margin_m", one.marginM(), 2)
                .text("standing", standing.map(Standing::label).orElse(null))
                .flag(
                        "terrain_breaks_rule",
                        Double.isNaN(one.groundM())
                                ? null
                                : one.limits().stream().anyMatch(limit -> limit.headroomM() < 0))
                .flag("shielded", farm.settings().shielding() ? one.sight().shielded() : null)
                .number("tip_elevation_m", one.tipM(), 2)
                .number(
                        "rotor_m",
                        one.wall()
                                .map(wall -> 2 * wall.halfWidthM())
                                .orElse(one.obstacle().widthM()),
                        1)
                .flag("rotor_assumed", known ? Double.isNaN(one.obstacle().widthM()) : null)
                .number("visible_m", one.visibleM(), 2)
                .number("visible_fraction", one.visibleM() / one.heightM(), 3);
        one.wall().ifPresent(wall -> addEffects(row, one, wall));
        row.count("line", one.obstacle().line()).text("note", one.note().isEmpty() ? null : farm.spelled(one.note()));
        one.limits().forEach(limit -> row.number(marginHeading(limit.rule()), one.marginM(limit), 2));
        if (farm.settings().verticalErrorM() > 0) {
            boolean sure = !Double.isNaN(one.headroomM());
            row.number("headroom_worst_m", sure ? one.headroom().worstM() : Double.NaN, 2)
                    .number("headroom_best_m", sure ? one.headroom().bestM() : Double.NaN, 2)
                    .flag("could_change_sides", one.couldChangeSides().orElse(null));
        }
        return airspace.hasSafeAltitudes() ? row.number("tallest_for_msa_m", airspace.tallestForMsaM(one), 2) : row;
    }

    private void addEffects(Fields row, Assessment one, Wall wall) {
        TipGeometry tip = new TipGeometry(scene.beacon(), wall.distanceM(), wall.tipM());
        double safeM = airspace.safeAltitudeM(one);
        row.number("subtended_deg", tip.subtendedDeg(), 4)
                .number("flat_angle_deg", tip.flatAngleDeg(), 4)
                .flag(
                        "enters_ssv_t",
                        airspace.entersVolume(one, Airspace.TERMINAL_RANGE_M).orElse(null))
                .flag(
                        "enters_ssv_lh",
                        airspace.entersVolume(one, Airspace.EN_ROUTE_RANGE_M).orElse(null))
                .number("msa_ft", safeM / Quantities.FOOT_M, 0)
                .number("msa_needed_ft", Airspace.safeAltitudeM(one.tipM()) / Quantities.FOOT_M, 0)
                .flag(
                        "raises_msa",
                        Double.isNaN(safeM) ? null : airspace.raisesMsa(one).orElse(null));
        if (scene.beacon().antennaHeightM().isEmpty()) {
            return;
        }
        // An obstacle that the terrain hides adds nothing to the terrain's own shadow.
        boolean casts = one.visible().orElse(true);
        double rangeM = scene.plane().rangeM();
        TipGeometry.Aircraft hearer = airspace.echoAircraft(one);
        row.number("elevation_deg", tip.elevationDeg(), 4)
                .number("shadow_width_deg", casts ? 2 * wall.halfAngleDeg() : 0, 4)
                .number("shadow_width_m", casts ? 2 * wall.halfWidthM() * rangeM / wall.distanceM() : 0, 1)
                .number("shadow_top_m", casts ? tip.clearingAltitudeM(0, rangeM) : Double.NaN, 1)
                .number("echo_aircraft_m", hearer.altitudeM(), 1)
                .number("extra_path_m", tip.extraPathM(hearer), 4)
                .number("extra_delay_ns", tip.extraDelayNs(hearer), 3)
                .number("tip_fresnel_zone", tip.fresnelZone(hearer), 0);
    }

    private static String marginHeading(Rule rule) {
        return "margin_m:" + rule.text();
    }
}
