package navshed.internal.analysis.livemap;

import java.util.Comparator;
import java.util.List;
import navshed.internal.analysis.limits.LimitFindings;
import navshed.internal.analysis.limits.LimitsResult;
import navshed.internal.geo.Box;
import navshed.internal.io.json.Fields;
import navshed.internal.limits.AreaLimit;
import navshed.internal.limits.AreaSurvey;
import navshed.internal.limits.LimitSet;

/** The buildable land of an area, and what each limit takes of it. */
public final class Lands {
    private Lands() {}

    /** What is said {@link #about} it, and one of the {@code lands} for each tip height. */
    public static Fields of(LimitsResult result) {
        return about(result)
                .list(
                        "lands",
                        result.land().survey().lands().stream()
                                .map(land -> fields(land, result.land().limits()))
                                .toList());
    }

    /** Its {@code bounds}, its {@code findings} in words, and what was not checked. */
    static Fields about(LimitsResult result) {
        Box box = result.land().question().area().bounds();
        List<String> said = result.omissions().notChecked();
        return new Fields()
                .numbers("bounds", List.of(box.minY(), box.minX(), box.maxY(), box.maxX()), 7)
                .list(
                        "findings",
                        new LimitFindings(result)
                                .sentences().stream()
                                        .filter(text -> !said.contains(text))
                                        .toList())
                .and(Unchecked.of(result.omissions(), false));
    }

    /** The limits that take the most land come first. */
    private static Fields fields(AreaSurvey.Land land, LimitSet limits) {
        return new Fields()
                .number("height_m", land.heightM(), 4)
                .list("buildable", Outlines.of(land.buildable()))
                .list("unknown", Outlines.of(land.unknown()))
                .list(
                        "zones",
                        land.takings().stream()
                                .filter(taking -> !taking.zone().isEmpty())
                                .sorted(Comparator.comparingDouble(taking -> -taking.areaHa()))
                                .map(taking -> zone(taking, limits.numbered(taking.number())))
                                .toList());
    }

    private static Fields zone(AreaSurvey.Taking taking, AreaLimit limit) {
        return Cards.names(limit.rule(), limit.source(), limit.standing().toADeveloper())
                .flag("accepted", limit.accepted())
                .number("area_ha", taking.areaHa(), 4)
                .list("outline", Outlines.of(taking.zone()));
    }
}
