package navshed.internal.ground;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import navshed.internal.geo.Box;
import navshed.internal.geo.LocalPlane;
import navshed.internal.geo.Xy;
import navshed.internal.terrain.Cells;
import navshed.internal.terrain.Mosaic;
import navshed.internal.terrain.Window;

/** Compares sources where they overlap. A wrong unit or coordinate system shows as a wide difference. */
public final class Disagreements {
    private static final int SAMPLES_ACROSS = 12;
    private static final int FEWEST_SAMPLES = 10;
    private static final double SUSPECT_M = 20;
    private static final double SUSPECT_SHARE = 0.3;

    private Disagreements() {}

    /** The median of the first sheet's heights less the second's, if it is too large to be ordinary error. */
    public static OptionalDouble suspectOffsetM(Sheet first, Sheet second, LocalPlane plane) {
        Cells held = first.cells().pieces().stream()
                .map(Mosaic.Piece::place)
                .reduce(Cells::union)
                .orElseThrow();
        Box area = held.intersection(first.lattice().cellsInRange(plane)).box();
        Window firstCells = new Window(first.cells());
        Window secondCells = new Window(second.cells());
        List<Double> offsetsM = new ArrayList<>();
        double sumM = 0;
        for (int i = 0; i < SAMPLES_ACROSS * SAMPLES_ACROSS && area.width() > 0 && area.height() > 0; i++) {
            int row = i / SAMPLES_ACROSS;
            Xy cell = area.at((i % SAMPLES_ACROSS + 0.5) / SAMPLES_ACROSS, (row + 0.5) / SAMPLES_ACROSS);
            Xy other = second.lattice().toCell(first.lattice().toLonLat(cell));
            double secondM = secondCells.elevationM(other.x(), other.y());
            double offsetM = firstCells.elevationM(cell.x(), cell.y()) - secondM;
            if (!Double.isNaN(offsetM)) {
                offsetsM.add(offsetM);
                sumM += Math.abs(secondM);
            }
        }
        if (offsetsM.size() < FEWEST_SAMPLES) {
            return OptionalDouble.empty();
        }
        Collections.sort(offsetsM);
        double medianM = offsetsM.get(offsetsM.size() / 2);
        return Math.abs(medianM) > Math.max(SUSPECT_M, SUSPECT_SHARE * sumM / offsetsM.size())
                ? OptionalDouble.of(medianM)
                : OptionalDouble.empty();
    }
}
