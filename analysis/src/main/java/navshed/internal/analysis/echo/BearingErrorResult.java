package navshed.internal.analysis.echo;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import navshed.internal.analysis.output.Answer;
import navshed.internal.analysis.output.Output;
import navshed.internal.analysis.scene.FrequencySource;
import navshed.internal.analysis.scene.Inputs;
import navshed.internal.analysis.scene.Scene;
import navshed.internal.analysis.scene.Signals;
import navshed.internal.analysis.wording.Phrases;
import navshed.internal.base.Decimals;
import navshed.internal.base.Words;
import navshed.internal.echo.BearingErrors;
import navshed.internal.echo.Status;
import navshed.internal.echo.Turbine;
import navshed.internal.echo.Turbines;
import navshed.internal.farm.Tower;
import navshed.internal.io.drawing.Stack;
import navshed.internal.io.json.Fields;
import navshed.internal.io.json.Json;
import navshed.internal.io.obstacles.ObstacleList;

/** The bearing error along some flights. It counts in no verdict. */
public record BearingErrorResult(
        Scene scene,
        BearingRequest request,
        BearingErrorJob.Farms farms,
        BearingErrors errors,
        Optional<TerrainNeed> terrainNeed)
        implements Answer {
    private static final String UNCHECKED = "The model is not checked against flight measurements";

    @Override
    public void writeTo(Output output) throws IOException {
        switch (output.format()) {
            case CSV -> output.write(out -> BearingTables.writePoints(Optional.of(this), out));
            case JSON -> output.write(out -> Json.writeIndented(summary(), out));
            default ->
                output.writeDrawing(Stack.of(
                        "Bearing error",
                        errors.flights().stream()
                                .map(along -> BearingChart.of(this, along).drawing())
                                .toList(),
                        caveats()));
        }
    }

    /** The one that carries the bearing. */
    public Signals signal() {
        return scene.spec().signals();
    }

    public boolean hasExisting() {
        return farms.existing().isPresent();
    }

    /** What every reader must be told, in sentences. */
    public List<String> caveats() {
        List<String> assumed = assumptions();
        return List.of(
                UNCHECKED
                        + ", and counts in no verdict. It has the towers alone, with no blades, and the "
                        + "root-sum-square is not a maximum.",
                assumed.isEmpty() ? "No size was assumed." : "Assumed: " + String.join("; ", assumed) + ".");
    }

    /** The same for each row of a table. It has no comma, so that it needs no quotes. */
    String note() {
        List<String> assumed = assumptions();
        return UNCHECKED + ". "
                + (assumed.isEmpty() ? "No size was assumed" : "Assumed: " + String.join(" / ", assumed));
    }

    private List<String> assumptions() {
        Tower usual = request.sizes().usual();
        List<String> assumed = new ArrayList<>();
        assume(assumed, Turbine.Size.HUB, "hub height", usual.hubHeightM(), 1);
        assume(assumed, Turbine.Size.BASE, "tower base diameter", usual.baseDiameterM(), Turbines.BASE_SHARE);
        assume(assumed, Turbine.Size.TOP, "tower top diameter", usual.topDiameterM(), Turbines.TOP_SHARE);
        if (signal().frequencySource().kind() == FrequencySource.Kind.ASSUMED) {
            assumed.add("a frequency of " + Decimals.trimmed(signal().frequencyMhz(), 3) + " MHz");
        }
        return assumed;
    }

    private void assume(List<String> assumed, Turbine.Size size, String name, double usualM, double share) {
        String usual = Double.isNaN(usualM)
                ? Decimals.trimmed(100 * share, 1) + "% of hub height"
                : Decimals.trimmed(usualM, 2) + " m";
        Map<String, Long> counts = errors.ranking().stream()
                .map(BearingErrors.Share::turbine)
                .filter(one -> one.assumed().contains(size))
                .collect(Collectors.groupingBy(
                        one -> Double.isNaN(usualM)
                                        && one.tower().baseDiameterM()
                                                == one.tower().topDiameterM()
                                ? "the same as at its other end"
                                : usual,
                        TreeMap::new,
                        Collectors.counting()));
        counts.forEach((words, count) -> assumed.add(name + " " + words + " for " + Words.count(count, "turbine")));
    }

    /** As in "TACAN on 1212 MHz (given)". */
    public String signalInWords() {
        return request.type().title() + " on " + Decimals.trimmed(signal().frequencyMhz(), 3) + " MHz ("
                + signal().frequencySource() + ")";
    }

    /** The greatest figures on any flight, as a sentence that can stand beside a verdict. */
    public String finding() {
        Worst worst = overAll();
        double budgetDeg = request.budgetDeg();
        return "The greatest bearing error, in degrees: root-sum-square " + worst.inWords(worst.rss(), "") + ", bound "
                + worst.inWords(worst.bound(), "")
                + (Double.isNaN(budgetDeg) ? "" : ", against a budget of " + Decimals.trimmed(budgetDeg, 3))
                + ". " + UNCHECKED + ", and counts in no verdict. " + caveats().getLast();
    }

    private Worst overAll() {
        return Worst.of(
                errors.flights().stream()
                        .flatMap(along -> along.points().stream())
                        .toList(),
                BearingErrors.AtPoint::both);
    }

    /** How many turbines are computed, hidden and unknown, and how many show only their rotors, in sentences. */
    public String turbinesInWords() {
        long unknown = count(one -> one.status() != Status.OK);
        long rotorOnly = count(Turbine::rotorOnly);
        long echoing = count(Turbine::echoes);
        return "Of " + Words.count(errors.ranking().size(), "turbine") + " within "
                + Phrases.distance(farms.rangeM()) + ": " + echoing + " computed, "
                + (errors.ranking().size() - echoing - unknown) + " hidden by terrain, " + unknown + " unknown."
                + (rotorOnly == 0
                        ? ""
                        : " Of those hidden, the antenna sees the rotor of " + rotorOnly
                                + ", and blades are left out.");
    }

    private long count(Predicate<Turbine> test) {
        return errors.ranking().stream()
                .map(BearingErrors.Share::turbine)
                .filter(test)
                .count();
    }

    /** A line for each reason why points are unknown, with their number. */
    public List<String> unknownInWords() {
        Worst all = overAll();
        return all.unknown().entrySet().stream()
                .map(entry -> entry.getValue() + " of " + Words.count(all.points(), "point") + " "
                        + entry.getKey().label() + ": " + entry.getKey().reason() + "."
                        + terrainNeed
                                .filter(need -> entry.getKey() == Status.TERRAIN)
                                .map(need -> " " + need.inWords())
                                .orElse(""))
                .toList();
    }

    /** The turbines that add to the error, the greatest share first. */
    public List<BearingErrors.Share> leaders(int most) {
        return errors.ranking().stream()
                .filter(one -> one.share() > 0)
                .limit(most)
                .toList();
    }

    @Override
    public Fields summary() {
        return figures()
                .object(
                        "inputs",
                        Inputs.of(scene)
                                .object("obstacles", farms.proposed().fields())
                                .object(
                                        "existing",
                                        farms.existing()
                                                .map(ObstacleList::fields)
                                                .orElse(null)));
    }

    /** The summary without the inputs. */
    public Fields figures() {
        return new Fields()
                .list("caveats", caveats())
                .flag("checked_against_flight_measurements", false)
                .list("assumed", assumptions())
                .text("beacon_type", request.type().label())
                .number("frequency_mhz", signal().frequencyMhz(), 4)
                .text("frequency_source", signal().frequencySource().words())
                .number("budget_deg", request.budgetDeg(), 6)
                .number("speed_m_per_s", request.speedMps() > 0 ? request.speedMps() : Double.NaN, 3)
                .list("flights", errors.flights().stream().map(this::figures).toList())
                .list("ranking", BearingTables.ranking(this))
                .count("rotor_only_turbines", count(Turbine::rotorOnly))
                .object("terrain_needed", terrainNeed.map(TerrainNeed::fields).orElse(null));
    }

    private Fields figures(BearingErrors.Along along) {
        double budgetDeg = request.budgetDeg();
        Fields fields = new Fields()
                .text("name", along.flight().name())
                .text("kind", along.flight().kind())
                .and(Worst.of(along.points(), BearingErrors.AtPoint::both).fields(budgetDeg));
        if (hasExisting()) {
            fields.object(
                            "existing",
                            Worst.of(along.points(), BearingErrors.AtPoint::existing)
                                    .fields(budgetDeg))
                    .object(
                            "proposed",
                            Worst.of(along.points(), BearingErrors.AtPoint::proposed)
                                    .fields(budgetDeg));
        }
        return along.flight().isOrbit()
                ? fields.list(
                        "quadrants",
                        Worst.byQuadrant(along.points()).stream()
                                .map(worst -> worst.fields(budgetDeg))
                                .toList())
                : fields;
    }
}
