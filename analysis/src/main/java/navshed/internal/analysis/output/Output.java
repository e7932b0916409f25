package navshed.internal.analysis.output;

import java.io.BufferedOutputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import navshed.internal.analysis.maps.MapDrawing;
import navshed.internal.analysis.maps.MapFeature;
import navshed.internal.analysis.maps.MapLayers;
import navshed.internal.analysis.scene.Scene;
import navshed.internal.base.Workers;
import navshed.internal.io.drawing.Drawing;
import navshed.internal.io.drawing.Png;
import navshed.internal.io.drawing.Svg;
import navshed.internal.io.files.PendingFile;
import navshed.internal.io.json.Fields;
import navshed.internal.io.json.GeoJsonWriter;
import navshed.internal.io.maps.GeoPackageWriter;
import navshed.internal.io.maps.KmlWriter;
import navshed.internal.io.terrain.Workspace;
import navshed.internal.io.tiff.BandNames;
import navshed.internal.io.tiff.GeoTiffWriter;
import navshed.internal.io.tiff.Samples;
import navshed.internal.terrain.ResultRaster;

/** The place and the format of one result. It is written once. */
public final class Output {
    /** Writes bytes, and leaves the stream open. */
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    /** Opens a stream when there is something to write, gives it to the content, and closes it if need be. */
    public interface Sink {
        void take(Content content) throws IOException;
    }

    private final Format format;
    private final OutputSettings settings;
    private final Sink sink;
    private final Optional<PendingFile> file;

    private Output(Format format, OutputSettings settings, Sink sink, Optional<PendingFile> file) {
        this.format = format;
        this.settings = settings;
        this.sink = sink;
        this.file = file;
    }

    /** A stream takes every format but GeoTIFF, whose tiles are not written in order. */
    public static Output toStream(Format format, OutputSettings settings, Sink sink) {
        return new Output(format, settings, sink, Optional.empty());
    }

    /** The caller commits the file. */
    public static Output toFile(Format format, OutputSettings settings, PendingFile file) {
        return new Output(
                format,
                settings,
                content -> content.writeTo(Channels.newOutputStream(file.channel())),
                Optional.of(file));
    }

    /** The same, but the watcher runs before each piece is written, and may stop the writing by throwing. */
    public Output watchedBy(Runnable watcher) {
        Sink watched = content -> sink.take(target -> content.writeTo(new FilterOutputStream(target) {
            @Override
            public void write(byte[] bytes, int offset, int length) throws IOException {
                watcher.run();
                out.write(bytes, offset, length);
            }
        }));
        return new Output(format, settings, watched, file);
    }

    public Format format() {
        return format;
    }

    public void write(Content content) throws IOException {
        sink.take(target -> {
            OutputStream out = new BufferedOutputStream(target, 1 << 16);
            content.writeTo(out);
            out.flush();
        });
    }

    public void writeText(String text) throws IOException {
        write(out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
    }

    public <T> void writeRaster(ResultRaster<T> raster, Samples<T> samples, Workspace workspace) throws IOException {
        writeRaster(raster, samples, BandNames.NONE, workspace);
    }

    public <T> void writeRaster(ResultRaster<T> raster, Samples<T> samples, BandNames names, Workspace workspace)
            throws IOException {
        GeoTiffWriter.write(
                raster,
                samples,
                names,
                settings.packing(),
                workspace.projections().facts(raster.lattice().crs()),
                workspace.workers(),
                workspace.feedback(),
                file.orElseThrow());
    }

    /** As GeoJSON, GeoPackage, KML or KMZ. */
    public void writeFeatures(Fields inputs, List<MapFeature> features, Workers workers) throws IOException {
        writeFeatures(new Fields(), inputs, features, workers);
    }

    /** The same, with what holds for the whole file, which GeoJSON keeps beside the inputs. */
    public void writeFeatures(Fields overall, Fields inputs, List<MapFeature> features, Workers workers)
            throws IOException {
        List<MapFeature> thinned = simplified(features, workers);
        write(out -> {
            switch (format) {
                case GPKG ->
                    GeoPackageWriter.write(
                            new Fields().object("overall", overall).object("inputs", inputs),
                            MapLayers.of(thinned),
                            out);
                case KML -> KmlWriter.write(placemarks(thinned), out);
                case KMZ -> KmlWriter.writeZipped(placemarks(thinned), out);
                default ->
                    GeoJsonWriter.write(
                            overall,
                            settings.simplifyM() == 0
                                    ? inputs
                                    : new Fields().and(inputs).number("simplify_m", settings.simplifyM(), 4),
                            thinned.stream().map(MapFeature::written).toList(),
                            out);
            }
        });
    }

    /** As a file of features, or as a picture of them over the scene's terrain. */
    public void writeMap(Scene scene, String title, Fields inputs, List<MapFeature> features) throws IOException {
        writeMap(scene, title, new Fields(), inputs, features);
    }

    /** The same, with what holds for the whole file. */
    public void writeMap(Scene scene, String title, Fields overall, Fields inputs, List<MapFeature> features)
            throws IOException {
        Workers workers = scene.workspace().workers();
        if (format.isPicture()) {
            writeDrawing(MapDrawing.of(scene, title, simplified(features, workers)));
        } else {
            writeFeatures(overall, inputs, features, workers);
        }
    }

    /** As PNG or SVG. */
    public void writeDrawing(Drawing drawing) throws IOException {
        if (format == Format.PNG) {
            write(out -> out.write(Png.of(drawing)));
        } else {
            writeText(Svg.of(drawing));
        }
    }

    private List<MapFeature> simplified(List<MapFeature> features, Workers workers) {
        return features.stream()
                .map(feature -> feature.simplified(settings.simplifyM(), workers))
                .toList();
    }

    private static List<KmlWriter.Placemark> placemarks(List<MapFeature> features) {
        return features.stream()
                .map(feature ->
                        new KmlWriter.Placemark(feature.name(), !feature.kind().isSecondary(), feature.written()))
                .toList();
    }
}
