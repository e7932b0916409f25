package navshed.internal.io.tables;

import java.util.List;
import navshed.internal.io.files.ReaderLimit;
import navshed.internal.io.files.Source;

/**
 * The trimmed cells of one row.
 *
 * @param line where it starts in its file, from 1
 */
public record Row(long line, List<String> cells) {
    /** The cell in a column, from 0. Empty past the end of the row, and for -1, which stands for a missing column. */
    public String text(int column) {
        return column >= 0 && column < cells.size() ? cells.get(column) : "";
    }

    /** Refuses a row with too many cells, or too long a one. */
    void checkLimits(Source source) {
        ReaderLimit.COLUMNS.check(cells.size(), source, line);
        for (String cell : cells) {
            ReaderLimit.CELL_LETTERS.check(cell.length(), source, line);
        }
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
