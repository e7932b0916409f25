package navshed.internal.analysis.screening;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import navshed.internal.analysis.farm.Judged;
import navshed.internal.analysis.farm.JudgementText;
import navshed.internal.analysis.output.Output;
import navshed.internal.analysis.scene.Inputs;
import navshed.internal.base.Decimals;
import navshed.internal.base.Message;
import navshed.internal.base.Safely;
import navshed.internal.base.Setting;
import navshed.internal.base.Words;
import navshed.internal.facilities.LimitSource;
import navshed.internal.farm.Judgement;
import navshed.internal.farm.Limit;
import navshed.internal.farm.Verdict;
import navshed.internal.geo.LocalPlane;
import navshed.internal.geo.Xy;
import navshed.internal.io.json.Fields;
import navshed.internal.io.json.FieldsTable;

/** A move for each obstacle that fails, in the file's order. The text is of the screening that they failed. */
public record Moves(List<Move> moves, MovesJob.Request request, JudgementText text) implements Judged {
    private static final List<String> HEADINGS = List.of(("id lat lon moved_m azimuth_deg status height_m ground_m "
                    + "tallest_m notice_due accepted_breaks line note caveat not_checked rules_not_applied accept")
            .split(" ", -1));

    /** An obstacle where it fails, and the same where it passes, if there is such a place. */
    public record Move(Judgement from, Optional<Judgement> to) {
        /** In metres east and north. */
        public Optional<Xy> offset() {
            return to.flatMap(Judgement::position)
                    .map(there -> from.position().orElseThrow().offsetTo(there));
        }
    }

    /** The limit on height alone that an obstacle breaks, from which no move can help. */
    public static Optional<Limit> everywhere(Judgement one) {
        return one.limits().stream()
                .filter(limit -> limit.source().kind() == LimitSource.Kind.HEIGHT
                        && limit.height().verdict(one.heightM()) == Verdict.FAIL)
                .findFirst();
    }

    @Override
    public void writeTo(Output output) throws IOException {
        output.write(this::writeCsv);
    }

    /** That of the screening, with every obstacle where it was given. */
    @Override
    public Verdict verdict() {
        return text.judgements().verdict();
    }

    @Override
    public Fields summary() {
        return figures();
    }

    public void writeCsv(OutputStream out) throws IOException {
        FieldsTable.writeCsv(HEADINGS, rows(), out);
    }

    /** One for each move. */
    public List<Fields> rows() {
        Fields onEveryRow = text.onEveryRow().and(text.accept());
        return moves.stream().map(move -> row(move).and(onEveryRow)).toList();
    }

    private Fields row(Move move) {
        Fields row = new Fields()
                .text("id", move.from.obstacle().id())
                .number("height_m", move.from.heightM(), 2)
                .count("line", move.from.obstacle().line());
        if (move.to.isEmpty()) {
            return row.and(whyNone(move.from));
        }
        Judgement there = move.to.get();
        Xy offset = move.offset().orElseThrow();
        return row.position(there.position().orElseThrow().lonLat())
                .number("moved_m", offset.length(), 1)
                .number("azimuth_deg", LocalPlane.azimuthDeg(offset.x(), offset.y()), 2)
                .text("status", "moved")
                .number("ground_m", there.groundM(), 2)
                .limit("tallest_m", Safely.DOWN, there.tallestM(), 2)
                .flag(
                        "notice_due",
                        ScreenTables.noticeVerdict(there)
                                .flatMap(Verdict::fails)
                                .orElse(null))
                .text("accepted_breaks", JudgementText.acceptedBreaks(there))
                .text(
                        "note",
                        move.from.footM() > move.from.groundM()
                                ? "its listed top puts its foot above the terrain, and here it stands on the terrain"
                                : null)
                .and(Inputs.caveat(
                        there.whole().limits().stream().map(Limit::rule).toList()));
    }

    private Fields whyNone(Judgement one) {
        Optional<Limit> everywhere = everywhere(one);
        if (everywhere.isPresent()) {
            Message note = Message.of(
                    everywhere.get().name() + " holds everywhere; lower it, or give ",
                    Setting.ACCEPT.to(everywhere.get().rule().text() + "@"
                            + everywhere.get().source().id()));
            return new Fields().text("status", "too-tall").text("note", note.spelledIn(text.vocabulary()));
        }
        return one.isSound()
                ? new Fields().text("status", "none-found").text("note", "no place " + searched() + " surely passes")
                : new Fields().text("status", "unknown").text("note", text.spelled(one.faults()));
    }

    private String searched() {
        return (request.within().isPresent() ? "inside the outline and " : "") + "within "
                + Decimals.trimmed(request.reachM() / 1000, 3) + " km";
    }

    private double[] distancesM() {
        return moves.stream()
                .flatMap(move -> move.offset().stream())
                .mapToDouble(Xy::length)
                .sorted()
                .toArray();
    }

    public Fields figures() {
        return new Fields()
                .count("failing", moves.size())
                .count("moved", distancesM().length)
                .number("reach_m", request.reachM(), 1)
                .flag("within_outline", request.within().isPresent());
    }

    /** How many can move and how far, as sentences. */
    public String inWords() {
        double[] distancesM = distancesM();
        List<String> everywhere = moves.stream()
                .flatMap(move -> everywhere(move.from).stream())
                .map(Limit::name)
                .toList();
        return "Of " + Words.count(moves.size(), "failing obstacle") + ", " + distancesM.length
                + " can move to a passing place " + searched()
                + (distancesM.length == 0
                        ? "."
                        : ", by " + Decimals.fixed(distancesM[0], 0) + " to "
                                + Decimals.fixed(distancesM[distancesM.length - 1], 0)
                                + " m. Spacing between them, and what else is on the ground, are not checked.")
                + (everywhere.isEmpty()
                        ? ""
                        : " No move helps " + everywhere.size() + " unless a limit that holds everywhere is accepted: "
                                + Words.some(everywhere.stream().distinct().toList(), 3) + ".");
    }
}
