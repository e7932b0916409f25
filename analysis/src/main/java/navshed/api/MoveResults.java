package navshed.api;

import java.util.Locale;
import navshed.internal.analysis.output.Format;
import navshed.internal.analysis.screening.Moves;
import java.util.List;
/** The nearest place at which each failing obstacle passes. Spacing between them is not checked. It writes .csv. */
public final class MoveResults extends Answer {
    private final Moves moves;

    /** How the search for one obstacle ended. */
    public enum Status {
        MOVED,
        /** No place in reach surely passes. */
        NONE_FOUND,
        /** It breaks a limit that holds everywhere. */
        TOO_TALL,
        /** Its own sizes or place cannot be trusted. */
        UNKNOWN
    }

    /**
     * One failing obstacle's new place. The numbers are NaN unless it is moved.
     *
     * @param azimuthDeg the true bearing of the move
     * @param note why it is not moved, or what to know of the move; may be empty
     */
    public record Move(String id, Status status, double latDeg, double lonDeg, double distanceM, double azimuthDeg, String note) {}

    MoveResults(Asked asked, Moves moves) {
        super(asked, List.of(Format.CSV), moves::writeTo);
        this.moves = moves;
    }

    /** In the obstacles' order. One whose verdict is unknown has none. */
    public List<Move> moves() {
        return moves.rows().stream()
                .map(WrittenRow::of)
                .map(row -> new Move(row.text("id"), Status.valueOf(row.text("status").toUpperCase(Locale.ROOT).replace('-', '_')),
                        row.number("lat"), row.number("lon"), row.number("moved_m"), row.number("azimuth_deg"), row.text("note")))
                .toList();
    }
}
