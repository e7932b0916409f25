package navshed.internal.analysis.report;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import navshed.internal.analysis.screening.Moves;
import navshed.internal.analysis.study.Appraisal;
import navshed.internal.analysis.study.Appraisals;
import navshed.internal.base.Decimals;
import navshed.internal.base.Safely;
import navshed.internal.base.Words;
import navshed.internal.farm.Judgement;
import navshed.internal.farm.Limit;
import navshed.internal.farm.Verdict;
import navshed.internal.geo.LocalPlane;
import navshed.internal.geo.Xy;
import navshed.internal.io.json.Fields;

/** What the tables and the map say about one proposed obstacle. */
record TurbineWords(Appraisal turbine, PlainWords plain) {
    static final String VERDICT = "Verdict";
    static final String HEIGHT = "Height";
    static final String TALLEST = "Tallest that passes";
    static final String MARGIN = "Margin";
    static final String LIMIT = "Tightest limit";
    static final String WHOM = "Whom to tell";
    static final String MOVE = "Or move it";

    /** Under each of the headings above, in the order of a popup. */
    Map<String, String> byHeading() {
        Allowance allowance = Allowance.of(turbine);
        Map<String, String> cells = new LinkedHashMap<>();
        cells.put(VERDICT, turbine.verdict().label());
        cells.put(HEIGHT, Page.feet(turbine.judged().heightM()));
        cells.put(TALLEST, allowance.tallest());
        cells.put(MARGIN, allowance.margin());
        cells.put(LIMIT, limit());
        cells.put(
                WHOM,
                LimitWords.whomToTell(
                        broken(turbine.judged().whole()),
                        !turbine.procedures(Verdict.FAIL).isEmpty()));
        cells.put(MOVE, move());
        return cells;
    }

    /** A row that starts with its name, and goes on under some headings. */
    Page.Row row(List<String> headings, List<String> more) {
        Map<String, String> cells = byHeading();
        return new Page.Row(
                turbine.judged().position().isEmpty() ? "" : MapPlaces.key(turbine),
                Stream.of(
                                Stream.of(turbine.id()),
                                headings.stream().map(heading -> cells.getOrDefault(heading, "")),
                                more.stream())
                        .flatMap(part -> part)
                        .toList());
    }

    private static List<Limit> broken(Judgement one) {
        return one.limits().stream()
                .filter(limit -> limit.height().verdict(one.heightM()) == Verdict.FAIL)
                .sorted(Comparator.comparingDouble(limit -> limit.height().failsM()))
                .toList();
    }

    private String limit() {
        Judgement one = turbine.judged();
        if (turbine.verdict() != Verdict.FAIL && one.verdict() == Verdict.UNKNOWN) {
            Optional<Limit> open = one.limits().stream()
                    .filter(limit -> one.isSound() && one.verdict(limit.height()) == Verdict.UNKNOWN)
                    .min(Comparator.comparingDouble(limit -> limit.height().passesM()));
            return open.map(limit -> LimitWords.name(limit) + ": " + plain.of(one.doubts(), limit.source()))
                    .orElseGet(() -> LimitWords.capital(plain.of(one.doubts())));
        }
        List<String> procedures = turbine.procedures(Verdict.FAIL);
        int others = broken(one).size() + procedures.size() - 1;
        return turbine.tighterProcedure()
                        .filter(limit -> turbine.verdict() != Verdict.FAIL || !procedures.isEmpty())
                        .map(limit -> "The signal to the procedure \u201c" + limit.procedure() + "\u201d")
                        .or(() -> one.governing().map(LimitWords::name))
                        .orElse("Nothing that counts reaches it")
                + (others > 0 ? "; it breaks " + others + " more" : "");
    }

    private String move() {
        if (turbine.move().isEmpty()) {
            return turbine.verdict() == Verdict.FAIL ? "not sought" : "";
        }
        Moves.Move move = turbine.move().get().found();
        if (move.to().isEmpty()) {
            return Moves.everywhere(move.from()).isPresent()
                    ? "no move helps: a limit holds everywhere"
                    : move.from().isSound()
                            ? "no place found within " + Decimals.trimmed(Appraisals.MOVE_REACH_M / 1000, 1)
                                    + "\u00a0km"
                            : "unknown";
        }
        // The place itself was judged, to these decimals. A rounded distance and bearing were not.
        Xy offset = move.offset().orElseThrow();
        Map<String, String> place = new Fields()
                .position(move.to().get().position().orElseThrow().lonLat())
                .texts();
        List<String> mayBlock = turbine.move().get().mayBlock();
        return Decimals.fixed(Safely.UP.round(offset.length(), 0), 0) + "\u00a0m on "
                + Page.degrees(LocalPlane.azimuthDeg(offset.x(), offset.y()), 0)
                + " true, to " + place.get("lat") + ",\u00a0" + place.get("lon")
                + (mayBlock.isEmpty() ? "" : ", where it may block " + Words.some(mayBlock, 2));
    }
}
