package navshed.internal.limits;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import navshed.internal.base.InnerLoop;
import navshed.internal.base.Workers;
import navshed.internal.ceiling.Thresholds;
import navshed.internal.geo.Shapes;
import navshed.internal.site.CellRows;
import navshed.internal.site.PlacedTerrain;
import navshed.internal.terrain.Cells;
import navshed.internal.zones.RegionCells;

/** Judges every node of an area once, and keeps only what outlines, tables and a picture need. */
final class NodePass {
    /** Between two nodes, a ceiling that is steeper than this is taken to have a step. */
    private static final double STEEPEST = 1.0 / 6;

    final Nodes nodes;
    final List<LandMasks> lands;
    final Mask voids;

    /** Where the height that one may build is unknown, on known ground. */
    final Mask open;

    /** Where one may build at least as high as each level. */
    final List<Mask> levels;

    final Overview overview;
    final AtomicBoolean seaDecides = new AtomicBoolean();
    final AtomicLong nodesInside = new AtomicLong();

    /** By the number of a surface: whether it governs some node of the area. */
    final boolean[] governs;

    private final LimitSet limits;
    private final LimitQuestion question;
    private final List<Double> levelsM;
    private final RegionCells inArea;
    private final RegionCells inUsable;

    NodePass(LimitQuestion question, LimitSet limits, PlacedTerrain terrain, Workers workers) {
        this.question = question;
        this.limits = limits;
        this.nodes = new Nodes(question.area(), terrain);
        this.lands = question.heightsM().stream()
                .map(heightM -> new LandMasks(heightM, nodes, limits.all().size()))
                .toList();
        this.voids = new Mask(nodes, true);
        this.open = new Mask(nodes, true);
        this.levelsM = question.levelsM();
        this.levels = levelsM.stream().map(unused -> new Mask(nodes, false)).toList();
        this.overview = new Overview(nodes, limits);
        this.governs = new boolean[limits.surfaces().size() + 1];
        this.inArea = new RegionCells(Shapes.densified(question.area().shape()), nodes.terrain()::lonLatToCell);
        this.inUsable = new RegionCells(Shapes.densified(question.usable().shape()), nodes.terrain()::lonLatToCell);
        workers.run(nodes.tileCount(), () -> new Runner()::run);
    }

    /** One thread's share. */
    private final class Runner {
        private final TileJudge judge =
                new TileJudge(limits, nodes.terrain(), Thresholds.forHeadroom(question.heightsM()));
        private final float[] groundM = judge.tile.rows.allGroundM();
        private final float[] headroomM = new float[CellBounds.CELLS];
        private final boolean[] marks = new boolean[Nodes.STRIDE];
        private final double stepM = STEEPEST * nodes.spacingM();

        /** The known nodes on which each limit stops each height, until it is known what the others allow there. */
        private final List<Failed> failed = new ArrayList<>();

        private long[] known = new long[0];

        @SuppressWarnings("ArrayRecordComponent") // Never compared.
        private record Failed(LandMasks land, int number, long[] bits) {}

        void run(int index) {
            Cells tile = nodes.tile(index);
            if (!nodes.isNearArea(tile)) {
                return;
            }
            long[] inside = within(inArea, tile);
            failed.clear();
            judge.load(tile);
            known = Bits.atLeast(groundM, Float.NEGATIVE_INFINITY, tile);
            judge.judge(
                    (float) question.tallestM(),
                    (number, own) -> lands.forEach(land -> take(index, land, number, own, inside)));
            voids.put(index, Bits.without(Bits.rectangle(tile.width(), tile.height()), known), (in, out) -> 1);
            long[] usable = question.isAllUsable() ? inside : within(inUsable, tile);
            lands.forEach(land -> settle(index, land, usable));
            contour(index, tile, inside);
            nodesInside.addAndGet(Bits.count(inside, inside));
            overview.take(tile, judge);
        }

        /** Each node counts in one tile only. */
        @InnerLoop
        private long[] within(RegionCells region, Cells tile) {
            RegionCells near = region.crossing(tile);
            long[] bits = new long[Bits.LENGTH];
            for (int row = 0; row < Math.min(Nodes.STRIDE, tile.height()); row++) {
                boolean some = near.markRow(tile.row0() + row, tile.col0(), marks);
                for (int col = 0; some && col < marks.length; col++) {
                    bits[row * Bits.WORDS + (col >> 6)] |= (marks[col] ? 1L : 0) << col;
                }
            }
            return bits;
        }

        private void take(int index, LandMasks land, int number, CellBounds own, long[] inside) {
            Cells tile = judge.tile.cells();
            long[] stopped = Bits.without(known, Bits.atLeast(own.passesM, land.allowsM, tile));
            if (Bits.count(stopped, stopped) == 0) {
                return;
            }
            long[] fails = Bits.without(known, Bits.atLeast(own.failsM, land.allowsM, tile));
            land.zones
                    .get(number - 1)
                    .put(index, fails, (in, out) -> 1 - along(judge.tile.steps, own.failsM, land.allowsM, out, in));
            land.taken.addAndGet(number - 1, Bits.count(fails, inside));
            land.inDoubt.addAndGet(number - 1, Bits.count(Bits.without(stopped, fails), inside));
            failed.add(new Failed(land, number, fails));
        }

        @SuppressWarnings("ReferenceEquality") // There is one for each height.
        private void settle(int index, LandMasks land, long[] usable) {
            Cells tile = judge.tile.cells();
            long[] passes = Bits.atLeast(judge.passesM, land.allowsM, tile);
            land.buildable.put(index, passes, (in, out) -> along(judge.passesM, land.allowsM, in, out));
            long[] doubtful = Bits.without(Bits.atLeast(judge.failsM, land.allowsM, tile), passes);
            if (judge.tile.mayBeWater()
                    && Bits.count(Bits.without(doubtful, Bits.atLeast(groundM, 0, tile)), usable) > 0) {
                seaDecides.set(true);
            }
            land.doubtful.put(
                    index,
                    doubtful,
                    (in, out) -> Bits.has(passes, out)
                            ? 1 - along(judge.passesM, land.allowsM, out, in)
                            : along(judge.failsM, land.allowsM, in, out));
            long[] butForOne = Bits.and(usable, Bits.atLeast(judge.nextM, land.allowsM, tile));
            long[] clear = Bits.and(usable, passes);
            if (judge.tile.relief().minM() <= 0 && Bits.count(clear, clear) > 0) {
                land.atSeaLevel.addAndGet(
                        Bits.count(Bits.without(clear, Bits.atLeast(groundM, Float.MIN_NORMAL, tile)), clear));
            }
            for (Failed one : failed) {
                if (one.land == land) {
                    land.takenAlone.addAndGet(
                            one.number - 1,
                            Bits.count(one.bits, limits.numbered(one.number).accepted() ? clear : butForOne));
                }
            }
        }

        @InnerLoop
        private void contour(int index, Cells tile, long[] inside) {
            float leastM = Float.POSITIVE_INFINITY;
            float greatestM = Float.NEGATIVE_INFINITY;
            for (int row = 0; row < tile.height(); row++) {
                for (int at = row * CellRows.SIDE, end = at + tile.width(); at < end; at++) {
                    float ownM = judge.headroomM(at);
                    headroomM[at] = ownM;
                    leastM = ownM < leastM ? ownM : leastM;
                    greatestM = ownM > greatestM ? ownM : greatestM;
                    if (!governs[judge.surface[at]] && Bits.has(inside, at)) {
                        governs[judge.surface[at]] = true;
                    }
                }
            }
            long[] told = Bits.atLeast(headroomM, Float.NEGATIVE_INFINITY, tile);
            open.put(index, Bits.without(known, told), (in, out) -> 1);
            for (int i = 0; i < levels.size(); i++) {
                float levelM = levelsM.get(i).floatValue() - TileJudge.ROUNDING_M;
                if (levelM <= greatestM) {
                    levels.get(i)
                            .put(
                                    index,
                                    levelM <= leastM ? told : Bits.atLeast(headroomM, levelM, tile),
                                    (in, out) -> along(headroomM, levelM, in, out));
                }
            }
        }

        /**
         * How far from a node that allows a height, towards one that does not, the height is still allowed. Where the
         * ceiling has a step between them, that may lie anywhere, so the answer is 0.
         */
        private double along(float[] allowedM, float heightM, int high, int low) {
            return along(judge.steps, allowedM, heightM, high, low);
        }

        /** @param steps the nodes that are known to have one beside them, however low it is */
        private double along(BitSet steps, float[] allowedM, float heightM, int high, int low) {
            double fallM = allowedM[high] - allowedM[low];
            boolean smooth = fallM <= stepM || Math.abs(fallM + groundM[high] - groundM[low]) <= stepM;
            return smooth && !steps.get(low) ? (allowedM[high] - heightM) / fallM : 0;
        }
    }
}
