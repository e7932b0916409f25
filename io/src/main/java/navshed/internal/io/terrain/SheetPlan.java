package navshed.internal.io.terrain;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import navshed.internal.geo.Box;
import navshed.internal.geo.Xy;
import navshed.internal.ground.Sheet;
import navshed.internal.io.crs.Projections;
import navshed.internal.terrain.Lattice;
import navshed.internal.terrain.Mosaic;
import navshed.internal.terrain.Raster;

/** Placed sources that share a lattice, and so join without a seam. */
final class SheetPlan {
    /** How far off the lattice a source may lie, in cells, since publishers round their corners and cell sizes. */
    private static final double ALIGNED_CELLS = 0.01;

    private static final double SAME_SIZE_RATIO = 1.005;

    private record Member(Placement placement, int col, int row) {}

    private final Lattice lattice;
    private final List<Member> members = new ArrayList<>();

    private SheetPlan(Placement first) {
        this.lattice = first.lattice();
        members.add(new Member(first, 0, 0));
    }

    /** Groups placements into sheets, in order of preference: the finest first, then the first named. */
    static List<SheetPlan> group(List<Placement> placements) {
        List<SheetPlan> plans = new ArrayList<>();
        List<Placement> left = new ArrayList<>(placements);
        while (!left.isEmpty()) {
            double coarsestM = SAME_SIZE_RATIO
                    * left.stream().mapToDouble(Placement::cellM).min().orElseThrow();
            for (Placement placement : left) {
                if (placement.cellM() <= coarsestM && !joins(plans, placement)) {
                    plans.add(new SheetPlan(placement));
                }
            }
            left.removeIf(placement -> placement.cellM() <= coarsestM);
        }
        return plans;
    }

    /**
     * Adds a placement to the latest sheet that it fits, and returns whether there was one. It never moves ahead of a
     * sheet from an earlier path, since that would change which source is preferred.
     */
    private static boolean joins(List<SheetPlan> plans, Placement placement) {
        for (SheetPlan plan : plans.reversed()) {
            if (plan.add(placement)) {
                return true;
            }
            if (plan.firstSource().entry().root() < placement.source().entry().root()) {
                return false;
            }
        }
        return false;
    }

    private boolean add(Placement placement) {
        Lattice other = placement.lattice();
        if (!other.crs().equals(lattice.crs())
                && !(Projections.isPlainDegrees(other.crs()) && Projections.isPlainDegrees(lattice.crs()))) {
            return false;
        }
        Xy origin = lattice.cellToCrs().invert(other.cellToCrs().apply(0, 0));
        int col = (int) Math.rint(origin.x());
        int row = (int) Math.rint(origin.y());
        Box own = placement.source().cells().padded(1).box();
        for (Xy corner : List.of(own.at(0, 0), own.at(1, 0), own.at(0, 1), own.at(1, 1))) {
            Xy found = lattice.cellToCrs().invert(other.cellToCrs().apply(corner));
            if (found.distanceTo(new Xy(corner.x() + col, corner.y() + row)) > ALIGNED_CELLS) {
                return false;
            }
        }
        members.add(new Member(placement, col, row));
        return true;
    }

    RasterSource firstSource() {
        return members.getFirst().placement().source();
    }

    Sheet sheet(Map<String, Raster> cellsByKey) {
        List<Mosaic.Piece> pieces = new ArrayList<>();
        for (Member member : members) {
            for (Part part : member.placement().parts()) {
                pieces.add(new Mosaic.Piece(
                        part.cells().shifted(member.col(), member.row()), requireNonNull(cellsByKey.get(part.key()))));
            }
        }
        return new Sheet(lattice, new Mosaic(pieces));
    }
}
