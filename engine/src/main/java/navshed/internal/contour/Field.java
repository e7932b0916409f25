package navshed.internal.contour;

import navshed.internal.terrain.Cells;
import navshed.internal.terrain.ReliefIndex;

/**
 * Values on a grid of nodes, positive inside a shape. Every node on the grid's border must be outside.
 *
 * <p>Negative infinity marks a node across the edge of the known ground. One void makes all four squares around it
 * unknown, so an outline beside such a node follows the squares' sides and does not cut their corners.
 */
public interface Field {
    /** The side of a block, in squares. A block has one more node than that on each side. */
    int BLOCK = ReliefIndex.BLOCK;

    int BLOCK_NODES = BLOCK + 1;

    /** Whether the shape lies on known ground, with voids marked; or on voids, with known ground marked. */
    boolean insideIsKnownGround();

    Sampler sampler();

    /** One thread's view of a field. */
    interface Sampler {
        /** True only if these nodes are all inside or all outside, by the values that {@link #fill} would give. */
        boolean isUniform(Cells nodes);

        /** Gives the block from this node, row by row. A node that two blocks share must get one value from both. */
        void fill(int x, int y, float[] values);

        /**
         * Where the outline crosses an edge of the block last filled, as a fraction from the edge's first node.
         *
         * @param first that node's index in the block
         * @param second the index of the node to its right or below it
         */
        double crossing(int first, int second, float[] values);
    }
}
