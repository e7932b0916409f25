package navshed.internal.contour;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds a vertex by its edge. Open addressing, because a boxed map of a million vertices is slow to build. */
final class EdgeTable {
    private final @Nullable Vertex[] slots;
    private final int shift;

    EdgeTable(List<Vertex> vertices) {
        slots = new Vertex[Integer.highestOneBit(vertices.size() + 1) * 4];
        shift = Long.numberOfLeadingZeros(slots.length - 1);
        for (Vertex vertex : vertices) {
            slots[slotOf(vertex.edge)] = vertex;
        }
    }

    @Nullable
    Vertex find(long edge) {
        return slots[slotOf(edge)];
    }

    private int slotOf(long edge) {
        int slot = (int) ((edge * 0x9E37_79B9_7F4A_7C15L) >>> shift);
        for (Vertex held = slots[slot]; held != null && held.edge != edge; held = slots[slot]) {
            slot = (slot + 1) & (slots.length - 1);
        }
        return slot;
    }
}
