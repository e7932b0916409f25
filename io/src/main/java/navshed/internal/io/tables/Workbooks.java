package navshed.internal.io.tables;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import navshed.internal.base.BadInputException;
import navshed.internal.io.files.Source;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Sheet;
import org.jspecify.annotations.Nullable;

/** Reads Excel workbooks. */
public final class Workbooks {
    private static final int MOST_CELLS = 20_000_000;

    private Workbooks() {}

    /** Each sheet that has a header, by name. A formula gives the value that was saved with it. */
    public static Map<String, Table> read(Source source, Predicate<Row> isHeader) {
        Map<String, Table> tables = new LinkedHashMap<>();
        try (InputStream in = source.open();
                ReadableWorkbook book = new ReadableWorkbook(in)) {
            for (Sheet sheet : book.getSheets().toList()) {
                Table.of(source, rows(source, sheet), isHeader).ifPresent(table -> tables.put(sheet.getName(), table));
            }
        } catch (BadInputException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            throw source.refusal(
                    e instanceof IOException cause ? cause : new IOException("it is not a sound workbook", e));
        }
        return tables;
    }

    private static List<Row> rows(Source source, Sheet sheet) throws IOException {
        List<Row> rows = new ArrayList<>();
        long cellCount = 0;
        try (var stored = sheet.openStream()) {
            for (var each = stored.iterator(); each.hasNext(); ) {
                var next = each.next();
                Row row = new Row(
                        next.getRowNum(), next.stream().map(Workbooks::text).toList());
                cellCount += row.cells().size();
                if (cellCount > MOST_CELLS) {
                    throw source.refusal("It has over 20 million cells. Save the obstacles by themselves.");
                }
                if (!row.isBlank()) {
                    rows.add(row);
                }
            }
        }
        return rows;
    }

    private static String text(@Nullable Cell cell) {
        return cell == null || cell.getValue() == null ? "" : cell.getText().strip();
    }
}
