package navshed.internal.analysis.farm;

import java.util.Optional;
import navshed.internal.analysis.scene.Inputs;
import navshed.internal.base.Safely;
import navshed.internal.farm.Airspace;
import navshed.internal.farm.Count;
import navshed.internal.farm.Judgement;
import navshed.internal.farm.Tally;
import navshed.internal.io.json.Fields;

/** The counts and least margins of a farm, as its JSON summary holds them. */
final class FarmFigures {
    private FarmFigures() {}

    static Fields of(FarmResult farm) {
        Fields figures = farm.text()
                .overall()
                .and(farm.list().fields())
                .flag("shielding", farm.settings().shielding())
                .and(farm.text().counts());
        Optional<Judgement> tightest = farm.judgements().tightest();
        figures.count("visible", farm.count(one -> one.seen().visible().orElse(false)))
                .count(
                        "visibility_unknown",
                        farm.count(one -> one.seen().visible().isEmpty()))
                .text(
                        "governing_rule",
                        tightest.flatMap(Judgement::governing)
                                .map(limit -> limit.rule().text())
                                .orElse(null))
                .text(
                        "governing_obstacle",
                        tightest.map(one -> one.obstacle().id()).orElse(null))
                .limit(
                        "least_margin_m",
                        Safely.DOWN,
                        tightest.map(Judgement::marginM).orElse(Double.NaN),
                        2);
        FarmAirspace airspace = farm.airspace();
        addCount(figures, "enter_ssv_t", airspace.entering(Airspace.TERMINAL_RANGE_M));
        addCount(figures, "enter_ssv_lh", airspace.entering(Airspace.EN_ROUTE_RANGE_M));
        addCount(
                figures,
                "raise_msa",
                airspace.hasSafeAltitudes() ? farm.countOf(airspace::raisesMsa) : new Count(0, 0));
        if (farm.settings().verticalErrorM() > 0) {
            addCount(
                    figures,
                    "could_change_sides",
                    farm.countOf(one -> one.judgement().couldChangeSides()));
        }
        return figures.list(
                "rules", farm.tallies().stream().map(FarmFigures::ofRule).toList());
    }

    /** The count is null, and not 0, if it holds for no obstacle for certain but may hold for some. */
    private static void addCount(Fields figures, String name, Count count) {
        figures.number(name, count.orUnknown(), 0).count(name + "_unknown", count.unknown());
    }

    private static Fields ofRule(Tally tally) {
        return Inputs.rule(tally.rule())
                .count("fail", tally.failing())
                .count("unknown", tally.unknown())
                .limit("least_margin_m", Safely.DOWN, tally.leastMarginM(), 2)
                .text("obstacle", tally.tightest().orElse(null))
                .flag("accepted", tally.accepted());
    }
}
