package navshed.internal.facilities;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.ToIntFunction;
import navshed.internal.base.InnerLoop;
import navshed.internal.base.RowLoops;
import navshed.internal.ceiling.Ceiling;
import navshed.internal.ceiling.RowCeiling;
import navshed.internal.ceiling.Thresholds;
import navshed.internal.geo.Biquadratic;
import navshed.internal.geo.Xy;
import navshed.internal.site.CellRows;
import navshed.internal.site.PlacedTerrain;
import navshed.internal.terrain.Cells;
import navshed.internal.terrain.Relief;
import org.jspecify.annotations.Nullable;

/**
 * Draws facilities into a rectangle of cells, patch by patch. The rectangle is quartered until each patch either
 * covers a square or misses it, and a patch that another undercuts all over a square is dropped there. So only the
 * cells beside an outline are tested against it, and a level patch is evaluated once for a whole square. For one
 * thread.
 */
final class FacilityRows implements RowCeiling {
    private static final int SIDE = CellRows.SIDE;

    /** Squares of this side are not quartered further. */
    private static final int LEAST_SIDE = 8;

    /** Covers the bowing of a square's edges. */
    private static final double SPARE = 1.02;

    /** Covers the rounding of heights. */
    private static final double MARGIN_M = 0.01;

    private static final double PARABOLA_ERROR_M = 2e-4;

    /** A facility over the present rectangle: the map from its cells to the facility's plane, and a radar's shadow. */
    private record Near(Biquadratic toOwn, @Nullable RadarRows radar) {}

    /**
     * A patch that may lie over a square.
     *
     * @param covers whether it surely lies over all of it
     * @param lowM it sets no limit lower than this there
     */
    private record Candidate(Near near, Patch patch, boolean covers, double lowM) implements Comparable<Candidate> {
        @Override
        public int compareTo(Candidate other) {
            return Double.compare(lowM, other.lowM);
        }
    }

    private final PlacedTerrain terrain;
    private final List<FacilityView> views;
    private final Reading reading;
    private final List<@Nullable RadarRows> radars = new ArrayList<>();
    private final float[] levelsM = new float[SIDE];

    private final PatchSheet sheet;
    private final ToIntFunction<Patch> numbers;
    private float[] groundM = new float[0];
    private Cells cells = new Cells(0, 0, 0, 0);

    FacilityRows(
            PlacedTerrain terrain,
            List<FacilityView> views,
            Reading reading,
            Thresholds thresholds,
            PatchSheet sheet,
            ToIntFunction<Patch> numbers) {
        this.sheet = sheet;
        this.numbers = numbers;
        this.terrain = terrain;
        this.views = views;
        this.reading = reading;
        for (FacilityView view : views) {
            radars.add(view.lookout().isEmpty() ? null : new RadarRows(terrain, view, thresholds, sheet));
        }
    }

    @Override
    public void start(CellRows rows) {
        cells = rows.cells();
        groundM = rows.allGroundM();
        sheet.clear();
        List<Candidate> candidates = new ArrayList<>();
        for (int i = 0; i < views.size(); i++) {
            PlacedFacility placed = views.get(i).placed();
            if (placed.mayReach(rows.footprint().centre(), rows.footprint().radiusM())) {
                Near near = new Near(
                        new Biquadratic(
                                cells.box(), cell -> placed.toOwn().apply(terrain.cellToPlane(cell.x(), cell.y()))),
                        radars.get(i));
                if (near.radar() != null) {
                    near.radar().start(rows, near.toOwn());
                }
                placed.facility()
                        .patches()
                        .forEach(patch -> candidates.add(new Candidate(near, patch, false, Ceiling.NO_BUILDING)));
            }
        }
        visit(0, 0, SIDE, candidates);
    }

    private void visit(int col, int row, int side, List<Candidate> outer) {
        Cells square = Cells.sized(col, row, side, side).intersection(Cells.sized(0, 0, cells.width(), cells.height()));
        if (square.isEmpty() || outer.isEmpty()) {
            return;
        }
        Relief relief = terrain.relief(square.shifted(cells.col0(), cells.row0()));
        List<Candidate> candidates =
                relief.hasKnown() && sheet.wants(relief.minM()) ? narrowed(outer, square, relief) : List.of();
        boolean settled = true;
        for (Candidate candidate : candidates) {
            settled &= candidate.covers()
                    && (side <= RadarRows.BLOCK
                            || (candidates.size() == 1 && candidate.near().radar() == null));
        }
        if (settled || side == LEAST_SIDE) {
            for (int i = 0;
                    i < candidates.size() && (i == 0 || candidates.get(i).lowM() < highestSureM(square));
                    i++) {
                draw(candidates.get(i), square, relief);
            }
            return;
        }
        int half = side / 2;
        for (int quarter = 0; quarter < 4; quarter++) {
            visit(col + (quarter & 1) * half, row + (quarter >> 1) * half, half, candidates);
        }
    }

    private float highestSureM(Cells square) {
        float highestM = Float.NEGATIVE_INFINITY;
        for (int row = square.row0(); row <= square.row1(); row++) {
            highestM = Math.max(
                    highestM, RowLoops.greatest(sheet.sureM, row * SIDE + square.col0(), row * SIDE + square.col1()));
        }
        return highestM;
    }

    /** The candidates that may set the limit somewhere in a square, the lowest first. */
    private List<Candidate> narrowed(List<Candidate> outer, Cells square, Relief relief) {
        List<Candidate> kept = new ArrayList<>();

        double highM = Double.POSITIVE_INFINITY;
        Near near = null;
        Xy centre = new Xy(0, 0);
        double radiusM = 0;
        for (Candidate candidate : outer) {
            if (near == null || candidate.near().toOwn() != near.toOwn()) {
                near = candidate.near();
                centre = place(near, square.box().centre());
                radiusM = SPARE
                                * Math.max(
                                        centre.distanceTo(
                                                place(near, square.box().at(0, 0))),
                                        centre.distanceTo(
                                                place(near, square.box().at(1, 0))))
                        + 0.1;
            }
            Patch patch = candidate.patch();
            double outsideM = candidate.covers() ? -radiusM : patch.outline().outsideM(centre.x(), centre.y());
            if (outsideM <= radiusM) {
                double riseM = patch.steepest() * radiusM + MARGIN_M;
                double lowM = levelM(patch, centre.x(), centre.y(), relief.minM());
                RadarRows radar = near.radar();

                double leastM = lowM - riseM + (radar == null ? 0 : radar.antennaM());
                if (outsideM <= -radiusM
                        && radar == null
                        && patch.force() != Patch.Force.POSSIBLE
                        && Double.isFinite(lowM)) {
                    highM = Math.min(
                            highM, levelM(patch, centre.x(), centre.y(), relief.maxM()) + riseM - reading.errorM());
                }
                kept.add(new Candidate(
                        near,
                        patch,
                        outsideM <= -radiusM,
                        Double.isNaN(leastM) ? Ceiling.NO_BUILDING : leastM - reading.errorM()));
            }
        }
        Collections.sort(kept);
        while (!kept.isEmpty() && kept.getLast().lowM() > highM) {
            kept.removeLast();
        }
        return kept;
    }

    private static Xy place(Near near, Xy cell) {
        return new Xy(near.toOwn().x(cell.x(), cell.y()), near.toOwn().y(cell.x(), cell.y()));
    }

    private double levelM(Patch patch, double eastM, double northM, double terrainM) {
        return patch.level().elevationM(eastM, northM, reading.groundM(terrainM));
    }

    @InnerLoop
    private void draw(Candidate candidate, Cells square, Relief relief) {
        Patch patch = candidate.patch();
        Xy centre = place(candidate.near(), square.box().centre());
        double lowM = levelM(patch, centre.x(), centre.y(), relief.minM());
        boolean ignoresGround = candidate.covers() && lowM == levelM(patch, centre.x(), centre.y(), relief.maxM());
        boolean possible = patch.force() == Patch.Force.POSSIBLE;
        RadarRows radar = candidate.near().radar();
        if (radar != null) {
            radar.moveTo(square);
            double leastM = lowM == Ceiling.NO_BUILDING ? lowM : Math.max(candidate.lowM(), radar.hiddenAtLeastM());
            if (!sheet.matters(leastM, square, groundM)) {
                return;
            }
        }
        short number = (short) numbers.applyAsInt(patch);
        sheet.willDraw(possible || radar != null);
        for (int row = square.row0(); row <= square.row1(); row++) {
            if (ignoresGround && patch.steepest() == 0) {
                Arrays.fill(levelsM, square.col0(), square.col1() + 1, (float) lowM);
            } else if (!(ignoresGround && interpolate(candidate, relief, row, square.col0(), square.col1()))) {
                evaluate(candidate, row, square.col0(), square.col1());
            }
            lower(radar, possible, number, row * SIDE, square.col0(), square.col1());
        }
    }

    /**
     * Fills part of a row from a parabola, if one follows the patch's level there. None does if it has a kink or rests
     * on the ground.
     */
    @InnerLoop
    private boolean interpolate(Candidate candidate, Relief relief, int row, int firstCol, int lastCol) {
        double half = (lastCol - firstCol) / 2.0;
        if (half < LEAST_SIDE / 2) {
            return false;
        }
        double middleM = levelAt(candidate, firstCol + half, row, relief.minM());
        double endM = levelAt(candidate, lastCol, row, relief.minM());
        double tiltM = (endM - levelAt(candidate, firstCol, row, relief.minM())) / 2;
        double bowM = endM - middleM - tiltM;
        if (!(Math.abs(middleM + tiltM / 2 + bowM / 4 - levelAt(candidate, lastCol - half / 2, row, relief.maxM()))
                        < PARABOLA_ERROR_M
                && Math.abs(middleM
                                - tiltM / 2
                                + bowM / 4
                                - levelAt(candidate, firstCol + half / 2, row, relief.maxM()))
                        < PARABOLA_ERROR_M)) {
            return false;
        }
        double step = 1 / half;
        double along = -1;
        for (int col = firstCol; col <= lastCol; col++, along += step) {
            levelsM[col] = (float) (middleM + along * (tiltM + along * bowM));
        }
        return true;
    }

    private double levelAt(Candidate candidate, double col, int row, double terrainM) {
        Biquadratic toOwn = candidate.near().toOwn();
        return levelM(candidate.patch(), toOwn.x(col, row), toOwn.y(col, row), terrainM);
    }

    /** A patch's level on part of a row; infinite outside its outline. */
    @InnerLoop
    private void evaluate(Candidate candidate, int row, int firstCol, int lastCol) {
        Biquadratic toOwn = candidate.near().toOwn();
        Patch patch = candidate.patch();
        for (int col = firstCol; col <= lastCol; col++) {
            double eastM = toOwn.x(col, row);
            double northM = toOwn.y(col, row);
            float terrainM = groundM[row * SIDE + col];
            levelsM[col] = !Float.isNaN(terrainM)
                            && (candidate.covers() || patch.outline().contains(eastM, northM))
                    ? (float) levelM(patch, eastM, northM, terrainM)
                    : Float.POSITIVE_INFINITY;
        }
    }

    /** Lowers part of a row to {@link #levelsM}, or for a radar to the top of its shadow where that is higher. */
    @InnerLoop
    private void lower(@Nullable RadarRows radar, boolean possible, short patch, int start, int firstCol, int lastCol) {
        float liftM = (float) ((radar == null ? 0 : radar.antennaM()) - reading.errorM());
        for (int col = firstCol, at = start + col; col <= lastCol; col++, at++) {
            float levelM = levelsM[col];
            float limitM = levelM == Ceiling.NO_BUILDING ? (float) reading.surfaceM(groundM[at]) : levelM + liftM;
            boolean unsure = possible;
            if (radar != null
                    && Float.isFinite(levelM)
                    && !(limitM >= sheet.sureM[at])
                    && !(limitM > sheet.mattersM(at, groundM[at]))) {
                float surfaceM = (float) reading.surfaceM(groundM[at]);
                // Bounds on the shadow know nothing of an error in the terrain.
                boolean seen = reading.errorM() == 0 && radar.surelySees(limitM > surfaceM ? limitM : surfaceM);
                float hiddenM = seen ? surfaceM : radar.hiddenUpToM(at, sheet.enoughM(at, groundM[at]));
                limitM = limitM > hiddenM ? limitM : hiddenM;
                unsure |= !seen && radar.lastWasBlind();
            }
            sheet.lower(at, limitM, unsure, patch);
        }
    }

    @Override
    public void read(CellRows rows, float[] elevationsM) {
        System.arraycopy(sheet.sureM, rows.row() * SIDE, elevationsM, 0, rows.width());
        if (sheet.someUnsure()) {
            System.arraycopy(sheet.unsureM, rows.row() * SIDE, levelsM, 0, rows.width());
            RowLoops.limit(elevationsM, levelsM, rows.width(), -1);
        }
    }

    @Override
    public boolean someBlind() {
        return sheet.someUnsure();
    }

    @Override
    public boolean isBlind(CellRows rows, int col) {
        return sheet.unsureM[rows.row() * SIDE + col] < sheet.sureM[rows.row() * SIDE + col];
    }
}
