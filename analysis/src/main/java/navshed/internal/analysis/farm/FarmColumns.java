package navshed.internal.analysis.farm;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import navshed.internal.analysis.scene.Inputs;
import navshed.internal.analysis.scene.Scene;
import navshed.internal.base.Doubts;
import navshed.internal.base.Safely;
import navshed.internal.ceiling.Ceiling;
import navshed.internal.farm.Airspace;
import navshed.internal.farm.Assessment;
import navshed.internal.farm.Judgement;
import navshed.internal.farm.Limit;
import navshed.internal.farm.Sighting;
import navshed.internal.farm.TipGeometry;
import navshed.internal.geo.LatLon;
import navshed.internal.geo.Xy;
import navshed.internal.io.json.Fields;
import navshed.internal.rules.BeaconRule;
import navshed.internal.rules.FacilityRule;
import navshed.internal.rules.Rule;
import navshed.internal.rules.Rules;
import navshed.internal.site.Wall;
import navshed.internal.units.Quantities;
import org.jspecify.annotations.Nullable;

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
    private final boolean withFacilities;
    private final Fields onEveryRow;

    FarmColumns(FarmResult farm) {
        this.farm = farm;
        this.scene = farm.scene();
        this.airspace = farm.airspace();
        this.withFacilities = !Rules.aboutFacilities(farm.rules()).isEmpty();
        this.onEveryRow = farm.text().onEveryRow();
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
        if (withFacilities) {
            headings.addAll(List.of("governing_facility", "assumed", "caveat"));
        }
        headings.addAll(onEveryRow.values().keySet());
        if (accepts()) {
            headings.addAll(List.of("accepted_breaks", "accept"));
        }
        return headings;
    }

    /** Of the obstacle with this number. */
    Fields row(int index) {
        Assessment one = farm.assessments().get(index);
        Judgement judged = one.judgement();
        Optional<Limit> governing = judged.governing();
        Fields row = row(one, judged, governing);
        if (withFacilities) {
            row.text(
                            "governing_facility",
                            governing
                                    .filter(limit -> limit.rule() instanceof FacilityRule)
                                    .map(limit -> limit.source().id())
                                    .orElse(null))
                    .text(
                            "assumed",
                            farm.text().spelled(governing.map(Limit::assumed).orElse(Doubts.NONE)))
                    .and(Inputs.caveat(
                            judged.whole().limits().stream().map(Limit::rule).toList()));
        }
        row = row.and(onEveryRow);
        return accepts()
                ? row.text("accepted_breaks", JudgementText.acceptedBreaks(judged))
                        .and(farm.text().accept())
                : row;
    }

    private boolean accepts() {
        return !farm.settings().acceptance().isEmpty();
    }

    private @Nullable String note(Judgement judged, Optional<Limit> governing) {
        Doubts notes = judged.notes()
                .and(governing
                        .filter(limit -> limit.rule() instanceof BeaconRule)
                        .map(Limit::assumed)
                        .orElse(Doubts.NONE));
        return notes.isEmpty() && judged.headroomM() == Ceiling.UNLIMITED
                ? (judged.accepted().isEmpty() ? "no rule reaches it" : "no rule reaches it but what is accepted")
                : farm.text().spelled(notes);
    }

    private Fields row(Assessment one, Judgement judged, Optional<Limit> governing) {
        Sighting seen = one.seen();
        Fields row = new Fields()
                .text("id", one.obstacle().id())
                .position(judged.position().map(LatLon::lonLat).orElse(new Xy(Double.NaN, Double.NaN)))
                .number("height_m", judged.heightM(), 2)
                .number("ground_m", judged.groundM(), 2)
                .number("distance_m", seen.distanceM(), 1)
                .number("azimuth_deg", seen.azimuthDeg(), 4)
                .flag("visible", seen.visible().orElse(null))
                .limit("headroom_m", Safely.DOWN, judged.headroomM(), 2)
                .text(
                        "governing_rule",
                        governing.map(limit -> limit.rule().text()).orElse(null))
                .text("verdict", judged.verdict().label())
                .limit("margin_m", Safely.DOWN, judged.marginM(), 2)
                .text(
                        "standing",
                        governing.map(limit -> limit.standing().label()).orElse(null))
                .flag(
                        "terrain_breaks_rule",
                        Double.isNaN(judged.groundM())
                                ? null
                                : one.unshielded().limits().stream()
                                        .anyMatch(limit -> limit.height().givenM() < 0))
                .flag("shielded", farm.settings().shielding() ? seen.shielded() : null)
                .number("tip_elevation_m", seen.tipM(), 2)
                .number(
                        "rotor_m",
                        one.wall()
                                .map(wall -> 2 * wall.halfWidthM())
                                .orElse(one.obstacle().widthM()),
                        1)
                .flag(
                        "rotor_assumed",
                        Double.isNaN(seen.tipM())
                                ? null
                                : Double.isNaN(one.obstacle().widthM()))
                .number("visible_m", seen.visibleM(), 2)
                .number("visible_fraction", seen.visibleM() / judged.heightM(), 3);
        one.wall().ifPresent(wall -> addEffects(row, one, wall));
        row.count("line", one.obstacle().line()).text("note", note(judged, governing));
        farm.rules()
                .forEach(rule -> row.limit(
                        marginHeading(rule), Safely.DOWN, one.unshielded().marginM(rule), 2));
        if (farm.settings().verticalErrorM() > 0) {
            boolean sure = !Double.isNaN(judged.headroomM());
            row.limit("headroom_worst_m", Safely.DOWN, sure ? judged.bound().passesM() : Double.NaN, 2)
                    .limit("headroom_best_m", Safely.DOWN, sure ? judged.bound().bestM() : Double.NaN, 2)
                    .flag("could_change_sides", judged.couldChangeSides().orElse(null));
        }
        return airspace.hasSafeAltitudes()
                ? row.limit("tallest_for_msa_m", Safely.DOWN, airspace.tallestForMsaM(one), 2)
                : row;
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
                .number("msa_needed_ft", Airspace.safeAltitudeM(one.seen().tipM()) / Quantities.FOOT_M, 0)
                .flag(
                        "raises_msa",
                        Double.isNaN(safeM) ? null : airspace.raisesMsa(one).orElse(null));
        if (scene.beacon().antennaHeightM().isEmpty()) {
            return;
        }
        // An obstacle that the terrain hides adds nothing to the terrain's own shadow.
        boolean casts = one.seen().visible().orElse(true);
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
