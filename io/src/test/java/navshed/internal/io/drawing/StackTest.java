package navshed.internal.io.drawing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import navshed.internal.geo.Box;
import navshed.internal.geo.Xy;
import org.junit.jupiter.api.Test;

class StackTest {
    @Test
    void eachDrawingMovesDownByThoseAboveAndNotesAreBrokenIntoLines() {
        Drawing one = new Drawing(
                150,
                40,
                "one",
                List.of(
                        Drawing.Label.of(5, 10, "label", 0),
                        new Drawing.Outline(
                                List.of(List.of(new Xy(1, 2))), Pen.line(Pen.BLACK), new Box(0, 0, 150, 40))));
        Drawing both = Stack.of("both", List.of(one, one), List.of("a note of several words"));
        assertThat(both.marks().subList(2, 6))
                .containsExactly(
                        Drawing.Label.of(5, 50, "label", 0),
                        new Drawing.Outline(
                                List.of(List.of(new Xy(1, 42))), Pen.line(Pen.BLACK), new Box(0, 40, 150, 80)),
                        Drawing.Label.of(16, 98, "a note of", 0),
                        Drawing.Label.of(16, 116, "several words", 0));
        assertThat(both.height()).isEqualTo(132);
    }
}
