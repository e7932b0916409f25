package navshed.internal.io.drawing;

import java.util.List;
import navshed.internal.geo.Box;
import navshed.internal.geo.Xy;

/** A picture in pixels, from the top left, on white. */
public record Drawing(int width, int height, String title, List<Mark> marks) {
    /** Something drawn. */
    public sealed interface Mark {}

    /**
     * Lines, or rings filled by the even-odd rule.
     *
     * @param clip nothing is drawn outside it
     */
    public record Outline(List<List<Xy>> parts, Pen pen, Box clip) implements Mark {}

    /**
     * Text on a baseline.
     *
     * @param align the fraction of its length that lies before the point: 0, 0.5 or 1
     * @param upright false to read from the bottom up
     */
    public record Label(Xy at, String text, int sizePx, double align, boolean upright) implements Mark {
        public static Label of(double x, double y, String text, double align) {
            return new Label(new Xy(x, y), text, TEXT_PX, align, true);
        }
    }

    /** An image, stretched over a box. */
    public record Backdrop(Bitmap image, Box place) implements Mark {}

    public static final int TEXT_PX = 13;

    /** About how wide a text is, which is all that can be known without a font. */
    public static double widthOf(String text) {
        return 0.58 * TEXT_PX * text.length();
    }
}
