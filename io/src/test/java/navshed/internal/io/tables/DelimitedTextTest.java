package navshed.internal.io.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import navshed.internal.io.files.Source;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Made-up text, in which a tilde stands for a line feed. */
class DelimitedTextTest {
    private static final Source SOURCE = Source.of(Path.of("made-up.csv"));

    private static List<Row> rows(String text, char delimiter) throws IOException {
        return new DelimitedText(SOURCE, text.replace('~', '\n'), delimiter).all();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            a,b~c,d              | , | 1:a/b 2:c/d
            a,,b,~               | , | 1:a//b/
            ` a , b ~`           | , | 1:a/b
            ~a~,,~ ~b~           | , | 2:a 5:b
            "a,b",c              | , | 1:a,b/c
            "say ""hi""\",c      | , | 1:say "hi"/c
            a, "b,c" ,d          | , | 1:a/b,c/d
            "a~b" ,c~d,e         | , | 1:a~b/c 3:d/e
            50 3'12",10 6'0"     | , | 1:50 3'12"/10 6'0"
            1,5;2,5              | ; | 1:1,5/2,5
            `  a   "b c"  d`     | ` ` | 1:a/b c/d
            """)
    void splitsIntoCellsAndCountsLines(String text, char delimiter, String expected) throws IOException {
        assertThat(rows(text, delimiter).stream()
                        .map(row ->
                                row.line() + ":" + String.join("/", row.cells()).replace('\n', '~'))
                        .collect(Collectors.joining(" ")))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(strings = {"a~\"b,c~d,e~", "a~\"b,c~\"d,e~"})
    void aQuoteThatWouldSwallowRowsIsRefusedWithItsLine(String text) {
        assertThatThrownBy(() -> rows(text, ',')).hasMessage("Line 2: a quotation mark is not closed.");
    }

    @Test
    void listsTheRowsThatSpanLines() throws IOException {
        DelimitedText text = new DelimitedText(SOURCE, "a\n\"b\nc\"\nd\n", ',');
        text.all();
        assertThat(text.spanning()).extracting(Row::line).containsExactly(2L);
    }

    @Test
    void readsWhatFastCsvWritesInAnyOrder() throws IOException {
        Random random = new Random(7);
        List<List<String>> written = new ArrayList<>();
        StringWriter text = new StringWriter();
        try (var csv = de.siegmar.fastcsv.writer.CsvWriter.builder()
                .lineDelimiter(LineDelimiter.LF)
                .build(text)) {
            for (int row = 0; row < 300; row++) {
                List<String> cells = new ArrayList<>();
                for (int column = random.nextInt(5); column >= 0; column--) {
                    String inner = random.ints(random.nextInt(3), 0, 9)
                            .mapToObj(i -> "ab1\u00e9 ;,\"\n".substring(i, i + 1))
                            .collect(Collectors.joining());
                    cells.add("x" + inner + "y");
                }
                csv.writeRecord(cells);
                written.add(cells);
            }
        }
        List<Row> read = rows(text.toString(), ',');
        assertThat(read).extracting(Row::cells).isEqualTo(written);
        assertThat(read.reversed()).extracting(Row::cells).isEqualTo(written.reversed());
    }

    @Test
    void cellsComeBackAsTheyWereWrittenHoweverTheyAreQuoted() throws IOException {
        Random random = new Random(3);
        List<String> samples = List.of("", "a", "1,5", "5\" pipe", "\"", ",", "two\nlines", "x y");
        List<List<String>> rows = new ArrayList<>();
        StringBuilder text = new StringBuilder();
        for (int row = 0; row < 500; row++) {
            List<String> cells = new ArrayList<>(List.of("id"));
            random.ints(random.nextInt(4), 0, samples.size()).forEach(i -> cells.add(samples.get(i)));
            rows.add(cells);
            text.append(cells.stream()
                            .map(cell -> cell.matches("[a-z ]*") && random.nextBoolean()
                                    ? cell
                                    : "\"" + cell.replace("\"", "\"\"") + "\"")
                            .collect(Collectors.joining(",")))
                    .append('\n');
        }
        assertThat(new DelimitedText(SOURCE, text.toString(), ',').all())
                .extracting(Row::cells)
                .isEqualTo(rows);
    }
}
