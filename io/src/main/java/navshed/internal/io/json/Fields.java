package navshed.internal.io.json;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import navshed.internal.base.Decimals;
import navshed.internal.base.Safely;
import navshed.internal.geo.LatLon;
import navshed.internal.geo.Xy;
import org.jspecify.annotations.Nullable;

/**
 * Named values in the order that they were added: the properties of a feature, or any other JSON object. It is the
 * form in which results are written. Code that needs a figure reads it from the result's own record.
 */
public final class Fields {
    /** A number that is already rounded and formatted. */
    public record Numeral(String digits) {
        /** Null unless finite. */
        public static @Nullable Numeral of(double value, int places) {
            return Double.isFinite(value) ? new Numeral(Decimals.trimmed(value, places)) : null;
        }

        @Override
        public String toString() {
            return digits;
        }
    }

    private final Map<String, @Nullable Object> values = new LinkedHashMap<>();

    public Fields text(String name, @Nullable String text) {
        return put(name, text);
    }

    /** Null unless finite. */
    public Fields number(String name, double value, int places) {
        return put(name, Numeral.of(value, places));
    }

    /** A limit or a margin, rounded to its safe side. Null unless finite. */
    public Fields limit(String name, Safely side, double value, int places) {
        return number(name, side.round(value, places), places);
    }

    /**
     * Adds {@code lat} and {@code lon}, to about a centimetre, with the longitude within 180 degrees. NaN gives null.
     */
    public Fields position(Xy lonLat) {
        return number("lat", lonLat.y(), 7).number("lon", LatLon.lonNear(lonLat.x(), 0), 7);
    }

    public Fields count(String name, long count) {
        return put(name, new Numeral(Long.toString(count)));
    }

    /** Null stands for unknown. */
    public Fields flag(String name, @Nullable Boolean flag) {
        return put(name, flag);
    }

    public Fields object(String name, @Nullable Fields fields) {
        return put(name, fields);
    }

    /** Adds an array. Each item must be a string, a {@link Numeral}, a {@code Fields} or a list of those. */
    public Fields list(String name, List<?> items) {
        return put(name, items);
    }

    /** Adds an array of numbers, which must be finite. */
    public Fields numbers(String name, List<Double> numbers, int places) {
        return put(
                name,
                numbers.stream()
                        .map(number -> new Numeral(Decimals.trimmed(number, places)))
                        .toList());
    }

    /** Adds all of the other's fields. A name that is already here keeps its position and takes the new value. */
    public Fields and(Fields more) {
        values.putAll(more.values);
        return this;
    }

    public Map<String, @Nullable Object> values() {
        return Collections.unmodifiableMap(values);
    }

    /** Every value as text, in order. A null value gives the empty string. */
    public Map<String, String> texts() {
        Map<String, String> texts = new LinkedHashMap<>();
        values.forEach((name, value) -> texts.put(name, Objects.toString(value, "")));
        return texts;
    }

    private Fields put(String name, @Nullable Object value) {
        values.put(name, value);
        return this;
    }
}
