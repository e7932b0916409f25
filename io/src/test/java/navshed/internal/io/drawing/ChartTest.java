package navshed.internal.io.drawing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import navshed.internal.geo.Xy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The plot runs from x = 72 to 876, and from y = 38 at the top to 318. */
class ChartTest {
    private static final Pen PEN = Pen.line(Pen.BLUE);

    private static List<Xy> points(double... pairs) {
        return IntStream.range(0, pairs.length / 2)
                .mapToObj(i -> new Xy(pairs[2 * i], pairs[2 * i + 1]))
                .toList();
    }

    private static <T> Stream<T> marks(Drawing drawing, Class<T> kind) {
        return drawing.marks().stream().filter(kind::isInstance).map(kind::cast);
    }

    /** The parts of the blue series, in whole pixels. */
    private static List<List<Xy>> plotted(Chart chart) {
        return marks(chart.drawing(), Drawing.Outline.class)
                .filter(outline -> outline.pen().colour().equals(Pen.BLUE))
                .findFirst()
                .orElseThrow()
                .parts()
                .stream()
                .map(part -> part.stream()
                        .map(at -> new Xy(Math.rint(at.x()), Math.rint(at.y())))
                        .toList())
                .toList();
    }

    private static String labels(Chart chart, Predicate<Drawing.Label> which) {
        return marks(chart.drawing(), Drawing.Label.class)
                .filter(which)
                .map(Drawing.Label::text)
                .collect(Collectors.joining(" "));
    }

    private static Chart chart() {
        return new Chart("Title", "Across", "Up");
    }

    /** A margin of 6% above and below makes 100 units 250 pixels. */
    @Test
    void aLineSpansThePlotWithAMargin() {
        assertThat(plotted(chart().line("", PEN, points(0, 0, 5, 50, 10, 100))))
                .containsExactly(points(72, 303, 474, 178, 876, 53));
    }

    @Test
    void unknownGroundIsAGapInAnArea() {
        Chart chart = chart().area("", PEN, points(0, 0, 1, 100, 2, Double.NaN, 2, Double.NaN, 3, 100, 4, 0));
        assertThat(plotted(chart))
                .containsExactly(
                        points(72, 303, 273, 53, 273, 320, 72, 320), points(675, 53, 876, 303, 876, 320, 675, 320));
    }

    @Test
    void aLineDropsPointsThatWouldNotShowButDotsDoNot() {
        List<Xy> close = points(0, 0, 0.0001, 0, 10, 100);
        assertThat(plotted(chart().line("", PEN, close))).containsExactly(points(72, 303, 876, 53));
        assertThat(plotted(chart().dots("", Pen.BLUE, close)))
                .extracting(dot -> dot.get(1).x(), dot -> dot.get(0).y())
                .containsExactly(tuple(72.0, 303.0), tuple(72.0, 303.0), tuple(876.0, 53.0));
    }

    @ParameterizedTest
    @CsvSource({
        "100, 200, false, 100 120 140 160 180 200",
        "100, 200, true, 0 50 100 150 200",
        "-1, 1, true, -1 -0.5 0 0.5 1",
        "100, 100, false, 98 99 100 101 102"
    })
    void ticksAreRoundNumbers(double low, double high, boolean fromZero, String expected) {
        Chart chart = (fromZero ? chart().fromZero() : chart()).line("", PEN, points(0, low, 1, high));
        assertThat(labels(chart, label -> label.align() == 1)).isEqualTo(expected);
    }

    @Test
    void bearingsRunAllTheWayRound() {
        Chart chart = Chart.byBearing("Title", "Up").low().line("", PEN, points(90, 0, 180, 100));
        assertThat(labels(chart, label -> label.at().y() == 218 + 17))
                .isEqualTo("0 30 60 90 120 150 180 210 240 270 300 330 360");
        assertThat(plotted(chart).getFirst()).extracting(Xy::x).containsExactly(273.0, 474.0);
    }

    @Test
    void aSeriesWithNothingKnownIsNotInTheLegend() {
        assertThat(labels(chart().line("Unknown", PEN, points(0, Double.NaN)), label -> label.align() == 0))
                .isEqualTo("Title");
    }

    @Test
    void theLegendNamesEachOnceAndWrapsLongNames() {
        List<Xy> line = points(0, 0, 1, 1);
        Drawing drawing = chart().line("a", PEN, line)
                .line("a", PEN, line)
                .dots("b", Pen.BLUE, line)
                .area("c".repeat(200), Pen.wash(Pen.SOIL), line)
                .line("d".repeat(90), PEN, line)
                .drawing();
        assertThat(marks(drawing, Drawing.Label.class)
                        .filter(label -> label.at().y() > 360))
                .extracting(Drawing.Label::text, label -> label.at().y())
                .containsExactly(
                        tuple("a", 380.0),
                        tuple("b", 380.0),
                        tuple("c".repeat(90) + "...", 400.0),
                        tuple("d".repeat(90), 420.0));
        assertThat(drawing.height()).isGreaterThan(420);
    }

    @ParameterizedTest
    @CsvSource({"1, 1", "1.01, 2", "2, 2", "30, 50", "0.6, 1", "700, 1000"})
    void aStepIsOneTwoOrFiveTimesAPowerOfTen(double least, double expected) {
        assertThat(Chart.roundStep(least)).isEqualTo(expected);
    }

    @Test
    void aNarrowChartKeepsItsTextWholeAndOfFullSize() {
        String name = "a line with a name that is far too long for the width of a phone";
        Drawing narrow = Chart.byBearing("A title that is also too long for one line of a phone", "m")
                .line(name, Pen.line(Pen.BLUE), List.of(new Xy(0, 0), new Xy(360, 1)))
                .narrowDrawing();
        List<Drawing.Label> labels = narrow.marks().stream()
                .filter(Drawing.Label.class::isInstance)
                .map(Drawing.Label.class::cast)
                .toList();
        assertThat(narrow.width()).isLessThan(390);
        assertThat(String.join(" ", labels.stream().map(Drawing.Label::text).toList()))
                .contains(name, narrow.title());
        assertThat(labels).allSatisfy(label -> {
            assertThat(label.sizePx()).isGreaterThanOrEqualTo(Drawing.TEXT_PX);
            assertThat(label.at().x() + (1 - label.align()) * Drawing.widthOf(label.text()))
                    .isLessThanOrEqualTo(narrow.width());
            assertThat(label.at().y()).isLessThan(narrow.height());
        });
    }
}
