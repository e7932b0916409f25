package navshed.api;

import java.util.Optional;
import navshed.internal.analysis.screening.FaaNotice;
import navshed.internal.analysis.screening.MovesJob;
import navshed.internal.zones.Region;
import java.util.List;
import java.util.Map;
import navshed.internal.analysis.screening.ScreenFindings;
import navshed.internal.analysis.screening.ScreenResult;
import navshed.internal.analysis.screening.ScreenTables;

/** Obstacles against everything that reaches them, as the command {@code screen} gives it. Threads may share it. */
public final class ScreenResults {
    private final Asked asked;
private final ScreenResult result;
private final ScreenTables tables;
    private final Result obstacles;

    ScreenResults(Asked asked, ScreenResult result) {
        this.asked = asked;
        this.result = result;
        this.tables = result.tables();
        this.obstacles = new Result(result.inputs(), result.features(), asked.log().warnings(), tables.text());
    }

    /** "pass", "fail" or "unknown" for the whole file. */
    public String verdict() {
        return tables.judgements().verdict().label();
    }

    /** What to know before trusting it, such as which lists were not supplied. */
    public List<String> warnings() {
        return obstacles.warnings();
    }

    /** The answer in sentences: who must be told, and what was not checked. */
    public List<String> findings() {
        return List.copyOf(ScreenFindings.of(tables.text()));
    }

    /**
     * A row for each obstacle, facility and rule that reaches it, by the CSV's headings. Values are as in {@link
     * Result#properties}.
     */
    public List<Map<String, Object>> rows() {
        return tables.findingRows().map(Result::known).toList();
    }

    /** A feature of kind "obstacle" for each, with what governs it and the tallest height that clears everything. */
    public Result obstacles() {
        return obstacles;
    }

    /** The same as {@link #verdict}, typed. {@link Result#judged} has each obstacle's. */
    public Outcome outcome() {
        return Outcome.of(result.verdict());
    }

    /** Searches for the nearest place at which each failing obstacle passes, at most this far off: up to 100 km. */
    public MoveResults moves(double reachM) {
        return moves(reachM, Optional.empty());
    }

    /** The same inside a lease's outline. Its heights and its rotor play no part. */
    public MoveResults moves(double reachM, Lease within) {
        return moves(reachM, Optional.of(within));
    }

    private MoveResults moves(double reachM, Optional<Lease> within) {
        Site.within("The longest move", reachM, 50, MovesJob.LONGEST_REACH_M);
        return asked.resume(() -> {
            Optional<Region> outline = within.map(lease -> lease.asked.area().apply(result.context().workspace()));
            return new MoveResults(asked, MovesJob.run(new MovesJob.Request(outline, reachM), result));
        });
    }

    /** The figures for FAA Form 7460-1. It needs {@link Facilities#withAirports}. */
    public FaaForm faaForm() {
        return asked.resume(() -> new FaaForm(asked, FaaNotice.of(result)));
    }
}
