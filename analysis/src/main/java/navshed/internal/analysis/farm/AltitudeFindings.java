package navshed.internal.analysis.farm;

import static navshed.internal.units.Quantities.FOOT_M;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import navshed.internal.base.Decimals;
import navshed.internal.base.Words;
import navshed.internal.facilities.LimitSource;
import navshed.internal.farm.Judgement;
import navshed.internal.farm.Judgements;
import navshed.internal.farm.Limit;
import navshed.internal.farm.Verdict;
import navshed.internal.io.json.Fields;

/** Says which published altitudes some obstacles would force up, and which data that rests on. */
public final class AltitudeFindings {
    private static final int MOST_NAMED = 6;

    private AltitudeFindings() {}

    /** As sentences; none if no rule about instrument flight reaches an obstacle. */
    public static List<String> of(Judgements judged) {
        Map<String, Double> raisedM = new TreeMap<>();
        List<LimitSource> sources = new ArrayList<>();
        for (Judgement one : judged.rows()) {
            for (Limit limit : one.whole().limits()) {
                raised(one, limit)
                        .ifPresent(altitude -> raisedM.merge(
                                limit.source().id() + " " + limit.detail().surface() + " from "
                                        + feet(altitude.publishedM()),
                                altitude.raisedM(),
                                Math::max));
                sources.add(limit.source());
            }
        }
        List<String> sentences = new ArrayList<>();
        if (!raisedM.isEmpty()) {
            List<String> each = raisedM.entrySet().stream()
                    .map(entry -> entry.getKey() + " to " + feet(entry.getValue()) + " ft")
                    .toList();
            sentences.add("Altitudes that would have to rise: " + Words.some(each, MOST_NAMED) + ".");
        }
        sentences.addAll(ofEditions(sources));
        return sentences;
    }

    /** A sentence that names the data behind some limits; none if they keep no published altitude clear. */
    public static List<String> ofEditions(List<LimitSource> sources) {
        Set<String> editions = sources.stream()
                .map(LimitSource::edition)
                .filter(edition -> !edition.isEmpty())
                .collect(Collectors.toCollection(TreeSet::new));
        return editions.isEmpty()
                ? List.of()
                : List.of("The altitudes are those of " + Words.some(editions, 2 * MOST_NAMED) + ".");
    }

    /** A finding's published altitude, what that would have to become, and the edition of its data. */
    public static Fields fields(Judgement one, Limit limit) {
        return new Fields()
                .number(
                        "altitude_ft",
                        limit.detail()
                                        .altitude()
                                        .map(Limit.Altitude::publishedM)
                                        .orElse(Double.NaN)
                                / FOOT_M,
                        0)
                .number(
                        "raised_to_ft",
                        raised(one, limit).map(Limit.Altitude::raisedM).orElse(Double.NaN) / FOOT_M,
                        0)
                .text(
                        "edition",
                        limit.source().edition().isEmpty()
                                ? null
                                : limit.source().edition());
    }

    private static Optional<Limit.Altitude> raised(Judgement one, Limit limit) {
        return limit.detail()
                .altitude()
                .filter(altitude ->
                        !Double.isNaN(altitude.raisedM()) && limit.height().verdict(one.heightM()) == Verdict.FAIL);
    }

    private static String feet(double metres) {
        return Decimals.fixed(metres / FOOT_M, 0);
    }
}
