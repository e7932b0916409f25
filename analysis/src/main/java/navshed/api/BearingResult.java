package navshed.api;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import navshed.internal.analysis.echo.BearingErrorResult;
import navshed.internal.analysis.output.Format;
import navshed.internal.analysis.output.Output;
import navshed.internal.analysis.output.OutputSettings;

/** The bearing error along some flights. The model is not checked against flight measurements. It is immutable. */
public final class BearingResult {
    private final BearingErrorResult result;
    private final List<String> warnings;

    /**
     * The error at one point, from all the turbines. For a Doppler VOR it is the worse receiver's.
     *
     * @param azimuthDeg true
     * @param rssDeg the root of the sum of the towers' squared errors; NaN unless the status is "ok"
     * @param boundDeg their plain sum; NaN unless the status is "ok"
     * @param status "ok", or why the error is unknown
     */
    public record Point(
            String flight,
            double azimuthDeg,
            double distanceM,
            double altitudeM,
            double rssDeg,
            double boundDeg,
            String status) {}

    /**
     * One turbine's part. Both numbers are NaN if it is unknown.
     *
     * @param share of all computed turbines' squared errors, from 0 to 1
     * @param peakDeg the greatest error that it causes alone
     */
    public record Share(String id, boolean existing, double share, double peakDeg) {}

    BearingResult(BearingErrorResult result, List<String> warnings) {
        this.result = result;
        this.warnings = List.copyOf(warnings);
    }

    /** Sentences to show with any figure: that the model is unchecked, and which sizes were assumed. */
    public List<String> caveats() {
        return result.caveats();
    }

    /** What else to know before trusting it, such as turbines that could not be computed. */
    public List<String> warnings() {
        return warnings;
    }

    /** The orbits' points, and then the radials'. */
    public List<Point> points() {
        return result.errors().flights().stream()
                .flatMap(along -> along.points().stream()
                        .map(at -> new Point(
                                along.flight().name(),
                                at.point().azimuthDeg(),
                                at.point().place().length(),
                                at.point().altitudeM(),
                                at.both().known().rssDeg(),
                                at.both().known().boundDeg(),
                                at.both().status().label())))
                .toList();
    }

    /** Every turbine in range: first those whose share is unknown, and then the greatest share first. */
    public List<Share> ranking() {
        return result.errors().ranking().stream()
                .map(one -> new Share(one.turbine().id(), one.turbine().existing(), one.share(), one.peakDeg()))
                .toList();
    }

    /** The table that the command writes, which also has each group of turbines and each receiver apart. */
    public String toCsv() {
        return text(Format.CSV);
    }

    /** A chart for each flight. */
    public String toSvg() {
        return text(Format.SVG);
    }

    private String text(Format format) {
        return Call.typed(() -> {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            result.writeTo(Output.toStream(format, OutputSettings.USUAL, content -> content.writeTo(bytes)));
            return bytes.toString(StandardCharsets.UTF_8);
        });
    }
}
