package navshed.internal.io.tables;

import java.util.List;

/**
 * The trimmed cells of one row.
 *
 * @param line where it starts in its file, from 1
 */
public record Row(long line, List<String> cells) {
    /** Empty past the row's end, and for column -1. */
    public String text(int column) {
        return column >= 0 && column < cells.size() ? cells.get(column) : "";
    }

    public boolean isBlank() {
        for (String cell : cells) {
            if (!cell.isEmpty()) {
                return false;
            }
        }
        return true;
    }
}
