package navshed.internal.io.tables;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import navshed.internal.base.BadInputException;
import navshed.internal.io.files.ReaderLimit;
import navshed.internal.io.files.Source;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Sheet;
import org.jspecify.annotations.Nullable;

/** Reads Excel workbooks. */
public final class Workbooks {
    private Workbooks() {}

    /**
     * One sheet, without its blank rows.
     *
     * @param storesFractions whether some cell is a number with a fraction, and not text
     */
    public record Page(String name, List<Row> rows, boolean storesFractions) {}

    /** Every sheet, hidden or not. A formula gives the value that was saved with it, or else its own text. */
    public static List<Page> read(Source source) {
        List<Page> pages = new ArrayList<>();
        try (InputStream in = PlainWorkbook.open(source);
                ReadableWorkbook book = new ReadableWorkbook(in)) {
            long cellCount = 0;
            for (Sheet sheet : book.getSheets().toList()) {
                pages.add(page(source, sheet, cellCount));
                cellCount += pages.getLast().rows().stream()
                        .mapToLong(row -> row.cells().size())
                        .sum();
            }
        } catch (BadInputException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            throw source.refusal(
                    e instanceof IOException cause ? cause : new IOException("it is not a sound workbook", e));
        }
        return pages;
    }

    private static Page page(Source source, Sheet sheet, long cellsBefore) throws IOException {
        List<Row> rows = new ArrayList<>();
        long cellCount = cellsBefore;
        boolean fractions = false;
        try (var stored = sheet.openStream()) {
            for (var each = stored.iterator(); each.hasNext(); ) {
                var next = each.next();
                Row row = new Row(
                        next.getRowNum(), next.stream().map(Workbooks::text).toList());
                fractions = fractions
                        || next.stream()
                                .anyMatch(cell -> cell != null
                                        && cell.getValue() instanceof Number
                                        && cell.getText().contains("."));
                cellCount += row.cells().size();
                ReaderLimit.WORKBOOK_CELLS.check(cellCount, source, 0);
                row.checkLimits(source);
                if (!row.isBlank()) {
                    rows.add(row);
                }
            }
        }
        return new Page(sheet.getName(), rows, fractions);
    }

    private static String text(@Nullable Cell cell) {
        if (cell == null) {
            return "";
        }
        if (cell.getValue() == null) {
            return cell.getFormula() == null ? "" : "=" + cell.getFormula();
        }
        return cell.getText().replace('\u00a0', ' ').strip();
    }
}
