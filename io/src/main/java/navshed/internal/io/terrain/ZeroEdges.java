package navshed.internal.io.terrain;

import java.util.HashMap;
import java.util.Map;
import navshed.internal.base.InnerLoop;
import navshed.internal.terrain.Cells;
import navshed.internal.terrain.Raster;
import navshed.internal.terrain.Relief;

/**
 * Tells the sea at 0 m from zeros that a tool wrote where it had no ground, by the edge between the zeros and the land.
 * A shore winds, and somewhere comes down gently. The edge of a source that was cut off is a wall: all along, or for a
 * long straight stretch.
 */
final class ZeroEdges {
    /** What a raster's zeros are taken for, from the least doubt to the most. Cached notes hold the name. */
    enum Finding {
        GROUND,
        /** They may be fill, or lie under a cliff or beside a made-up step. */
        SUSPECT,
        FILL
    }

    /** Heights of walls. A bank is common on a real shore, a cliff is rare, and a precipice has no level top. */
    private static final float BANK_M = 5;

    private static final float CLIFF_M = 30;
    private static final float PRECIPICE_M = 150;

    private static final double WALLED_SHARE = 0.9;
    private static final int FEWEST_EDGES = 32;
    private static final int STRAIGHT_CELLS = 64;
    private static final int MOST_KEPT_WALLS = 200_000;
    private static final int BLOCK = 64;

    /** An edge is judged by this many cells of land. The first may be a blend of zero and land. */
    private static final int INLAND_CELLS = 3;

    /** A zero with land beyond it, along one row or column, on one of its four sides. */
    private record Edge(int side, int line, int position) {}

    private final float zeroM;
    private final Map<Edge, Float> wallsM = new HashMap<>();
    private long edges;
    private long banks;
    private long cliffs;
    private long precipices;
    private boolean roughLand;

    private ZeroEdges(float zeroM) {
        this.zeroM = zeroM;
    }

    /** Whether ground within these bounds could hold both zeros and a wall. */
    static boolean mayHoldWall(Relief relief, float zeroM) {
        return holdsEdge(relief, zeroM) && relief.maxM() - relief.minM() >= BANK_M;
    }

    private static boolean holdsEdge(Relief relief, float zeroM) {
        return relief.minM() <= zeroM && zeroM <= relief.maxM() && relief.minM() < relief.maxM();
    }

    /** Judges all the cells of a raster. A stored 0 has the height {@code zeroM}. */
    static Finding of(Raster raster, Cells all, float zeroM) {
        ZeroEdges found = new ZeroEdges(zeroM);
        for (int row = 0; row < all.height(); row += BLOCK) {
            for (int col = 0; col < all.width(); col += BLOCK) {
                Cells block = Cells.sized(col, row, BLOCK, BLOCK).intersection(all);
                Cells around = block.padded(INLAND_CELLS).intersection(all);
                if (holdsEdge(raster.relief(around), zeroM)) {
                    found.scan(block, around, raster.read(around));
                }
            }
        }
        return found.finding();
    }

    @InnerLoop
    private void scan(Cells block, Cells around, float[] cellsM) {
        int width = around.width();
        for (int row = block.row0(); row <= block.row1(); row++) {
            int start = (row - around.row0()) * width - around.col0();
            for (int col = block.col0(); col <= block.col1(); col++) {
                int at = start + col;
                if (cellsM[at] != zeroM) {
                    continue;
                }
                if (col + INLAND_CELLS <= around.col1() && cellsM[at + 1] != zeroM) {
                    add(new Edge(0, row, col), cellsM[at + 2], cellsM[at + 3]);
                }
                if (col - INLAND_CELLS >= around.col0() && cellsM[at - 1] != zeroM) {
                    add(new Edge(1, row, col), cellsM[at - 2], cellsM[at - 3]);
                }
                if (row + INLAND_CELLS <= around.row1() && cellsM[at + width] != zeroM) {
                    add(new Edge(2, col, row), cellsM[at + 2 * width], cellsM[at + 3 * width]);
                }
                if (row - INLAND_CELLS >= around.row0() && cellsM[at - width] != zeroM) {
                    add(new Edge(3, col, row), cellsM[at - 2 * width], cellsM[at - 3 * width]);
                }
            }
        }
    }

    private void add(Edge edge, float topM, float beyondM) {
        float stepM = Math.abs(topM - zeroM);
        float furtherM = Math.abs(beyondM - topM);
        if (Float.isNaN(furtherM) || topM == zeroM || beyondM == zeroM) {
            return;
        }
        edges++;
        // The side of a fjord or a volcano is as high within two cells, but goes on rising.
        if (stepM >= BANK_M && furtherM <= stepM / 4) {
            banks++;
            cliffs += stepM >= CLIFF_M ? 1 : 0;
            precipices += stepM >= PRECIPICE_M ? 1 : 0;
            roughLand |= furtherM > 0;
            if (wallsM.size() < (stepM >= CLIFF_M ? 2 : 1) * MOST_KEPT_WALLS) {
                wallsM.put(edge, stepM);
            }
        }
    }

    private Finding finding() {
        float straightM = 0;
        for (Edge edge : wallsM.keySet()) {
            straightM = edge.line % 8 == 0 ? Math.max(straightM, straightWallM(edge)) : straightM;
        }
        float allAlongM = isMost(precipices) ? PRECIPICE_M : isMost(cliffs) ? CLIFF_M : isMost(banks) ? BANK_M : 0;
        float eitherM = Math.max(straightM, allAlongM);
        float bothM = Math.min(straightM, allAlongM);
        // A wall with a perfectly level top is as likely to be a made-up ridge on a plain at 0 m.
        if (roughLand && (eitherM >= PRECIPICE_M || bothM >= CLIFF_M)) {
            return Finding.FILL;
        }
        return eitherM >= CLIFF_M || bothM >= BANK_M ? Finding.SUSPECT : Finding.GROUND;
    }

    private boolean isMost(long walls) {
        return edges >= FEWEST_EDGES && walls >= WALLED_SHARE * edges;
    }

    /** The least height of the wall that runs on from an edge, straight to within a cell. 0 if there is none. */
    private float straightWallM(Edge first) {
        int[] positions = new int[STRAIGHT_CELLS];
        positions[0] = first.position;
        float leastM = wallsM.getOrDefault(first, 0f);
        for (int i = 1; i < STRAIGHT_CELLS && leastM > 0; i++) {
            float nextM = 0;
            for (int shift = -2; shift <= 2 && nextM == 0; shift++) {
                positions[i] = positions[i - 1] + shift;
                nextM = wallsM.getOrDefault(new Edge(first.side, first.line + i, positions[i]), 0f);
            }
            leastM = Math.min(leastM, nextM);
        }
        double slope = (positions[STRAIGHT_CELLS - 1] - positions[0]) / (STRAIGHT_CELLS - 1.0);
        for (int i = 1; i < STRAIGHT_CELLS && leastM > 0; i++) {
            leastM = Math.abs(positions[i] - positions[0] - slope * i) > 1 ? 0 : leastM;
        }
        return leastM;
    }
}
