package navshed.api;

import navshed.internal.farm.Judgements;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import navshed.internal.analysis.farm.JudgementText;
import navshed.internal.analysis.maps.MapFeature;
import navshed.internal.analysis.output.OutputFiles;
import navshed.internal.base.Message;
import navshed.internal.farm.Verdict;
import navshed.internal.io.files.InputFiles;
import navshed.internal.io.files.PendingFile;
import navshed.internal.io.json.Fields;
import navshed.internal.io.json.GeoJsonWriter;

/** An answer as GeoJSON, the same as the command writes. It is immutable. */
public final class Result {
    private final Fields inputs;
    private final List<MapFeature> features;
    private final List<String> warnings;
    private final Optional<Judgements> judgements;
    private final Fields overall;
    /** Those of the call that makes this result. */
    private final InputFiles filesRead = InputFiles.current();

    Result(Fields inputs, List<MapFeature> features, List<String> warnings) {
        this(inputs, features, warnings, Optional.empty(), new Fields());
    }

    Result(Fields inputs, List<MapFeature> features, List<String> warnings, JudgementText judged) {
        this(inputs, features, warnings, Optional.of(judged.judgements()), judged.overall());
    }

    private Result(
            Fields inputs,
            List<MapFeature> features,
            List<String> warnings,
            Optional<Judgements> judgements, Fields overall) {
        this.overall = overall;
        this.judgements = judgements;
        this.inputs = inputs;
        this.features = List.copyOf(features);
        this.warnings = List.copyOf(warnings);
    }

    /**
     * From {@link Navshed#assess} or {@link Navshed#screen}: "pass", "fail" or "unknown" for the whole file, with
     * the rows that were not judged.
     * Empty for other results.
     */
    public Optional<String> verdict() {
        return judgements.map(all -> all.verdict().label());
    }

    /** The same as {@link #verdict}, typed. */
    public Optional<Outcome> outcome() {
        return judgements.map(all -> Outcome.of(all.verdict()));
    }

    /**
     * One obstacle's verdict.
     *
     * @param heightM of its tip above the ground; NaN if unknown
     * @param tallestM the greatest height that surely passes there; infinite if no rule reaches it, and NaN if unknown
     * @param governingRule that of the limit which decides; empty if there is none
     */
    public record Judged(String id, Outcome outcome, double heightM, double tallestM, Optional<String> governingRule) {}

    /**
     * From {@link Navshed#assess} or {@link Navshed#screen}, and otherwise empty. An obstacle past the range is not among
     * them, so only {@link #outcome} speaks for them all.
     */
    public List<Judged> judged() {
        return judgements.stream()
                .flatMap(all -> all.rows().stream())
                .map(one -> new Judged(one.obstacle().id(), Outcome.of(one.verdict()), one.heightM(), one.tallestM(),
                        one.governing().map(limit -> limit.rule().text())))
                .toList();
    }

    /** What to know before trusting it, such as ground that is unknown. */
    public List<String> warnings() {
        return warnings;
    }

    /**
     * The properties of each feature of a kind, such as "zone" or "obstacle". Values are strings, doubles or
     * booleans. A
     * value that is unknown is absent, and so is an infinite one, such as the headroom where no rule reaches.
     *
     * <p>An obstacle past the range has no feature, so an empty list is no pass: see {@link #verdict}.
     */
    public List<Map<String, Object>> properties(String kind) {
        return features.stream()
                .filter(feature -> feature.kind().label().equals(kind))
                .map(feature -> known(feature.properties()))
                .toList();
    }

    static Map<String, Object> known(Fields properties) {
        Map<String, Object> values = new LinkedHashMap<>();
        properties.values().forEach((name, value) -> {
            if (value != null) {
                values.put(name, value instanceof Fields.Numeral numeral ? Double.valueOf(numeral.digits()) : value);
            }
        });
        return Collections.unmodifiableMap(values);
    }

    /** An RFC 7946 feature collection. */
    public String toGeoJson() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            GeoJsonWriter.write(
                    overall, inputs, features.stream().map(MapFeature::written).toList(), bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toString(StandardCharsets.UTF_8);
    }

    /**
     * Writes {@link #toGeoJson} to a file, which appears whole or not at all. Its folder must exist, and it may not be
     * a file that this result was made from.
     */
    public void writeGeoJson(Path file) {
        Call.typed(() -> {
            OutputFiles.refuseInput(filesRead, file, Message.of("writeGeoJson"));
            return file;
        });
        try (PendingFile pending = new PendingFile(file)) {
            GeoJsonWriter.write(
                    overall,
                    inputs,
                    features.stream().map(MapFeature::written).toList(),
                    Channels.newOutputStream(pending.channel()));
            pending.commit();
        } catch (IOException e) {
            throw new NavshedException.Storage("Cannot write " + file + ". Check its folder and the disk.", e);
        }
    }
}
