package navshed.internal.io.results;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import navshed.internal.base.Words;
import navshed.internal.farm.Airspace;
import navshed.internal.farm.Assessment;
import navshed.internal.farm.Assessor;
import navshed.internal.farm.TipGeometry;
import navshed.internal.farm.Verdict;
import navshed.internal.geo.Xy;
import navshed.internal.io.drawing.Pen;
import navshed.internal.io.json.Feature;
import navshed.internal.io.json.Fields;
import navshed.internal.io.obstacles.ObstacleList;
import navshed.internal.io.scene.Scene;
import navshed.internal.rules.Rule;
import navshed.internal.rules.Rules;
import navshed.internal.site.Screen;
import navshed.internal.site.Screens;
import navshed.internal.units.Quantities;
import navshed.internal.zones.Shapes;

/**
 * One file's obstacles against the rules.
 *
 * @param aircraft where echoes are heard; if empty, at 25 nmi and the bearing's minimum safe altitude, or else 1,000 ft
 *     above the site
 */
public record FarmResult(
        Scene scene,
        ObstacleList list,
        List<Rule> rules,
        boolean shielding,
        Optional<TipGeometry.Aircraft> aircraft,
        List<Assessment> assessments) {
    private static final List<String> HEADINGS = List.of(("id lat lon height_m ground_m distance_m azimuth_deg "
                    + "visible headroom_m governing_rule verdict margin_m standing "
                    + "terrain_breaks_rule shielded tip_elevation_m rotor_m rotor_assumed visible_m visible_fraction "
                    + "elevation_deg subtended_deg flat_angle_deg shadow_width_deg shadow_width_m shadow_top_m "
                    + "enters_ssv_t enters_ssv_lh msa_ft msa_needed_ft raises_msa "
                    + "echo_aircraft_m extra_path_m extra_delay_ns tip_fresnel_zone line note")
            .split(" ", -1));

    public static FarmResult compute(
            Scene scene,
            ObstacleList list,
            List<Rule> rules,
            boolean shielding,
            Optional<TipGeometry.Aircraft> aircraft) {
        List<Assessment> assessments = new Assessor(scene.beacon(), scene.surroundings(), rules, shielding)
                .assess(list.obstacles(), scene.workspace().workers());
        List<String> doubts = assessments.stream()
                .filter(one -> one.verdict() == Verdict.UNKNOWN)
                .map(one -> one.obstacle().id() + " (" + one.doubt() + ")")
                .toList();
        scene.gaps();
        List<String> cutOff = rules.stream()
                .filter(rule -> rule.reachM().orElse(Rules.USUAL_RANGE_M)
                        > scene.plane().rangeM())
                .map(Rule::text)
                .toList();
        if (list.outOfRange() > 0 && !cutOff.isEmpty()) {
            scene.workspace()
                    .feedback()
                    .warn(Words.count(list.outOfRange(), "row") + " of " + list.file()
                            + " past the range may still break " + Words.some(cutOff, 3) + ". Give a longer --range.");
        }
        if (!doubts.isEmpty()) {
            scene.workspace()
                    .feedback()
                    .warn(Words.count(doubts.size(), "row") + " of " + list.file() + " cannot be judged: "
                            + Words.some(doubts, 3) + ".");
        }
        return new FarmResult(scene, list, rules, shielding, aircraft, assessments);
    }

    /** The same columns, with no rows. */
    public FarmResult withNone() {
        return new FarmResult(scene, list, rules, shielding, aircraft, List.of());
    }

    public Screens screens() {
        return screensOf(List.of(this));
    }

    public static Screens screensOf(List<FarmResult> farms) {
        List<Assessment> all =
                farms.stream().flatMap(farm -> farm.assessments.stream()).toList();
        return new Screens(
                all.stream().flatMap(one -> one.screen().stream()).toList(),
                all.stream().flatMap(one -> one.unsizedScreen().stream()).toList());
    }

    /** With nothing in range, nothing has been judged: a wrong site or system must not pass. */
    public Verdict verdict() {
        return assessments.stream()
                .map(Assessment::verdict)
                .reduce(Verdict::and)
                .orElse(Verdict.UNKNOWN);
    }

    public long count(Predicate<Assessment> test) {
        return assessments.stream().filter(test).count();
    }

    /** The obstacle with the least margin. */
    public Optional<Assessment> tightest() {
        return assessments.stream()
                .filter(one -> Double.isFinite(one.marginM()))
                .min(Comparator.comparingDouble(Assessment::marginM));
    }

    public boolean entersVolume(Assessment one, double volumeRangeM) {
        return one.tipM() - scene.beacon().groundM() > Airspace.lowerEdgeM(one.distanceM(), volumeRangeM);
    }

    public boolean raisesMsa(Assessment one) {
        return Airspace.safeAltitudeM(one.tipM()) > safeAltitudeM(one) + 1e-6;
    }

    private double safeAltitudeM(Assessment one) {
        return Airspace.publishedSafeAltitudeM(rules, scene.beacon(), one.azimuthDeg(), one.distanceM());
    }

    public void writeCsv(OutputStream out) throws IOException {
        Records.writeCsv(
                Stream.concat(HEADINGS.stream(), rules.stream().map(FarmResult::marginHeading))
                        .toList(),
                assessments.stream().map(this::row).toList(),
                out);
    }

    /** A row with no position has an empty point. */
    public List<Feature> features() {
        return assessments.stream()
                .map(one -> {
                    Fields about = new Fields().text("kind", "obstacle").and(row(one));
                    String colour = colour(one.verdict());
                    return one.obstacle()
                            .place()
                            .map(place -> Feature.point(scene.plane().toLonLat(place), about, colour))
                            .orElseGet(() -> new Feature(Shapes.FACTORY.createPoint(), about, Pen.solid(colour)));
                })
                .toList();
    }

    public static String colour(Verdict verdict) {
        return verdict == Verdict.PASS ? Pen.BLUE : verdict == Verdict.FAIL ? Pen.VERMILION : Pen.GREY;
    }

    public Fields row(Assessment one) {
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
                .text(
                        "standing",
                        one.governing().map(rule -> rule.standing().label()).orElse(null))
                .flag(
                        "terrain_breaks_rule",
                        Double.isNaN(one.groundM())
                                ? null
                                : one.limits().stream().anyMatch(limit -> limit.headroomM() < 0))
                .flag("shielded", shielding ? one.shielded() : null)
                .number("tip_elevation_m", one.tipM(), 2)
                .number(
                        "rotor_m",
                        one.screen()
                                .map(screen -> 2 * screen.halfWidthM())
                                .orElse(one.obstacle().widthM()),
                        1)
                .flag("rotor_assumed", known ? Double.isNaN(one.obstacle().widthM()) : null)
                .number("visible_m", one.visibleM(), 2)
                .number("visible_fraction", one.visibleM() / one.heightM(), 3);
        one.screen().ifPresent(screen -> addEffects(row, one, screen));
        row.count("line", one.obstacle().line()).text("note", one.note().isEmpty() ? null : one.note());
        one.limits()
                .forEach(limit -> row.number(
                        marginHeading(limit.rule()),
                        limit.atLeast() ? Double.NaN : limit.headroomM() - one.heightM(),
                        2));
        return row;
    }

    private void addEffects(Fields row, Assessment one, Screen screen) {
        TipGeometry tip = new TipGeometry(scene.beacon(), screen.distanceM(), screen.tipM());
        double safeM = safeAltitudeM(one);
        row.number("subtended_deg", tip.subtendedDeg(), 4)
                .number("flat_angle_deg", tip.flatAngleDeg(), 4)
                .flag("enters_ssv_t", entersVolume(one, Airspace.TERMINAL_RANGE_M))
                .flag("enters_ssv_lh", entersVolume(one, Airspace.EN_ROUTE_RANGE_M))
                .number("msa_ft", safeM / Quantities.FOOT_M, 0)
                .number("msa_needed_ft", Airspace.safeAltitudeM(one.tipM()) / Quantities.FOOT_M, 0)
                .flag("raises_msa", Double.isNaN(safeM) ? null : raisesMsa(one));
        if (scene.beacon().antennaHeightM().isEmpty()) {
            return;
        }
        // Terrain that hides a turbine has already cast its shadow.
        boolean casts = one.visible().orElse(true);
        double rangeM = scene.plane().rangeM();
        TipGeometry.Aircraft hearer = aircraft.orElse(new TipGeometry.Aircraft(
                Double.isNaN(safeM) ? scene.beacon().groundM() + Airspace.THOUSAND_FEET_M : safeM,
                Airspace.TERMINAL_RANGE_M));
        row.number("elevation_deg", tip.elevationDeg(), 4)
                .number("shadow_width_deg", casts ? 2 * screen.halfAngleDeg() : 0, 4)
                .number("shadow_width_m", casts ? 2 * screen.halfWidthM() * rangeM / screen.distanceM() : 0, 1)
                .number("shadow_top_m", casts ? tip.clearingAltitudeM(0, rangeM) : Double.NaN, 1)
                .number("echo_aircraft_m", hearer.altitudeM(), 1)
                .number("extra_path_m", tip.extraPathM(hearer), 4)
                .number("extra_delay_ns", tip.extraDelayNs(hearer), 3)
                .number("tip_fresnel_zone", tip.fresnelZone(hearer), 0);
    }

    private static String marginHeading(Rule rule) {
        return "margin_m:" + rule.text();
    }

    /** How one rule fares. */
    public record Tally(Rule rule, long failing, long unknown, Optional<Assessment> tightest, double leastMarginM) {}

    public List<Tally> tallies() {
        return IntStream.range(0, rules.size())
                .mapToObj(i -> {
                    ToDoubleFunction<Assessment> marginM =
                            one -> one.limits().get(i).atLeast() || one.shielded()
                                    ? Double.NaN
                                    : one.limits().get(i).headroomM() - one.heightM();
                    Optional<Assessment> least = assessments.stream()
                            .filter(one -> Double.isFinite(marginM.applyAsDouble(one)))
                            .min(Comparator.comparingDouble(marginM));
                    return new Tally(
                            rules.get(i),
                            count(one -> one.verdict(one.limits().get(i)) == Verdict.FAIL),
                            count(one -> one.verdict(one.limits().get(i)) == Verdict.UNKNOWN),
                            least,
                            least.map(marginM::applyAsDouble).orElse(Double.NaN));
                })
                .toList();
    }

    public Fields summary() {
        Fields summary = new Fields()
                .text("verdict", verdict().label())
                .and(list.fields())
                .flag("shielding", shielding);
        Stream.of(Verdict.values())
                .forEach(verdict -> summary.count(verdict.label(), count(one -> one.verdict() == verdict)));
        return summary.count("visible", count(one -> one.visible().orElse(false)))
                .count("visibility_unknown", count(one -> one.visible().isEmpty()))
                .text(
                        "governing_rule",
                        tightest()
                                .flatMap(Assessment::governing)
                                .map(Rule::text)
                                .orElse(null))
                .text(
                        "governing_obstacle",
                        tightest().map(one -> one.obstacle().id()).orElse(null))
                .number("least_margin_m", tightest().map(Assessment::marginM).orElse(Double.NaN), 2)
                .count("enter_ssv_t", count(one -> entersVolume(one, Airspace.TERMINAL_RANGE_M)))
                .count("enter_ssv_lh", count(one -> entersVolume(one, Airspace.EN_ROUTE_RANGE_M)))
                .count("raise_msa", count(this::raisesMsa))
                .list(
                        "rules",
                        tallies().stream()
                                .map(tally -> Inputs.rule(tally.rule())
                                        .count("fail", tally.failing())
                                        .count("unknown", tally.unknown())
                                        .number("least_margin_m", tally.leastMarginM(), 2)
                                        .text(
                                                "obstacle",
                                                tally.tightest()
                                                        .map(one ->
                                                                one.obstacle().id())
                                                        .orElse(null)))
                                .toList());
    }
}
