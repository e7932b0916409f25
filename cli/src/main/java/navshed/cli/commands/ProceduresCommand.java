package navshed.cli.commands;

import navshed.internal.analysis.output.Format;
import navshed.internal.analysis.lists.FacilityFiles;
import java.util.function.Supplier;
import navshed.internal.analysis.scene.JobContext;
import navshed.internal.base.Setting;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import navshed.cli.console.Terminal;
import navshed.cli.options.FacilityOptions;
import navshed.cli.options.MachineOptions;
import navshed.cli.options.Outputs;
import navshed.cli.options.SceneOptions;
import navshed.cli.syntax.Arguments;
import navshed.cli.syntax.Command;
import navshed.cli.syntax.Flag;
import navshed.internal.analysis.output.Output;
import navshed.internal.analysis.output.OutputSettings;
import navshed.internal.analysis.published.PublishedJob;
import navshed.internal.analysis.published.PublishedTracks;
import navshed.internal.analysis.published.Selection;
import navshed.internal.base.Words;
import navshed.internal.io.files.UserPaths;
import navshed.internal.units.Declination;
import navshed.internal.units.Positions;
import navshed.internal.units.Quantities;
import navshed.internal.units.Typed;

/** A beacon's published procedures. */
public final class ProceduresCommand implements JobCommand {
    private static final Flag NAVAID =
            Flag.one("--navaid", "IDENT", "The beacon by its ident. If that is not unique, as in IL:K4 or NQI:TACAN.");
    private static final Flag NAVAIDS =
            Flag.file("--navaids", "FILE", "NAV_BASE.csv or OurAirports' navaids.csv, for navaids that those lack.");
    private static final Flag SITE =
            Flag.one("--site", "LAT,LON", "Where the beacon stands, if its ident repeats or no file lists it.");
    private static final Flag DECLINATION =
            Flag.one("--declination", "ANGLE", "The station's own, as in 4E, if no file gives it.");
    private static final Flag AIRPORT =
            Flag.many("--airport", "IDENT,...", "Only these airports' procedures, with the airways and holds (all).");
    private static final Flag PROCEDURE =
            Flag.many("--procedure", "NAME,...", "Only these, as in VOR-A, V16 or BRAMA (all).");
    private static final Flag KIND =
            Flag.many("--kind", "KIND,...", "Only these of " + String.join(", ", Selection.KINDS) + " (all).");
    private static final Flag RANGE = Flag.one("--range", "LENGTH", "Cut the tracks this far from the beacon (whole).");
    private static final Flag OUTPUT =
            SceneOptions.output("A .geojson, .kml or .kmz file, or a .png or .svg map (standard output).");

    @Override
    public String purpose() {
        return "The published procedures that use a beacon.";
    }

    @Override
    public List<Flag> flags() {
        return Flag.all(
                List.of(
                        NAVAID,
                        FacilityOptions.CIFP,
                        FacilityOptions.HOLDS,
                        NAVAIDS,
                        SITE,
                        DECLINATION,
                        AIRPORT,
                        PROCEDURE,
                        KIND,
                        RANGE,
                        OUTPUT),
                MachineOptions.FLAGS);
    }

    @Override
    public String example() {
        return "--navaid JKB --cifp data/jacksboro/made-up-cifp.txt -o procedures.geojson";
    }

    @Override
    public int run(Arguments arguments, Terminal terminal) throws IOException {
PublishedJob.Request request = request(arguments, FacilityOptions.files(arguments));
        List<Path> inputs = Stream.of(FacilityOptions.CIFP, FacilityOptions.HOLDS, NAVAIDS)
                .flatMap(flag -> arguments.paths(flag).stream())
                .toList();
        try (Outputs outputs = new Outputs(terminal, inputs, OutputSettings.USUAL)) {
            Output output = outputs.plan(arguments, OUTPUT, PublishedJob.FORMATS);
            PublishedJob.Result result = PublishedJob.run(request, MachineOptions.workers(arguments), terminal);
            result.writeTo(output);
            outputs.finish(describe(result.published()), result.summary());
        }
        return 0;
    }

    @Override
    public List<Format> formats(Arguments arguments) {
        return PublishedJob.FORMATS;
    }

    @Override
    public PublishedJob.Result answer(Arguments arguments, Format format, Supplier<JobContext> context) {
        JobContext opened = context.get();
        return PublishedJob.run(request(arguments, opened.facilities().files()), opened.workspace().workers(), opened.workspace().feedback());
    }

    private static PublishedJob.Request request(Arguments arguments, FacilityFiles lists) {
        if (!arguments.has(SITE)) {
            arguments.require(NAVAID);
        }
        return new PublishedJob.Request(
                lists.of(Setting.CIFP).stream().findFirst(),
                lists.of(Setting.HOLDS).stream().findFirst(),
                arguments.get(NAVAIDS, UserPaths::parse),
                arguments.get(NAVAID, text -> text).orElse(""),
                arguments.get(SITE, Positions::parse),
                arguments.get(DECLINATION, text -> new Declination(Quantities.declinationEastDeg(text), "given")),
                new Selection(
                        items(arguments, AIRPORT, text -> text),
                        items(arguments, PROCEDURE, text -> text),
                        items(arguments, KIND, text -> Typed.oneOf(text, Selection.KINDS)),
                        false,
                        Double.NaN),
                arguments.get(RANGE, Quantities::rangeM).orElse(Double.POSITIVE_INFINITY));
    }

    private static List<String> items(Arguments arguments, Flag flag, UnaryOperator<String> reader) {
        return arguments
                .all(flag, text -> Stream.of(text.split(",", -1)).map(reader).toList())
                .stream()
                .flatMap(List::stream)
                .toList();
    }

    private static String describe(PublishedTracks published) {
        List<String> names = published.tracks().stream()
                .map(track ->
                        (track.procedure().airport() + " " + track.procedure().name()).strip())
                .distinct()
                .toList();
        return published.beacon().ident()
                + published
                        .beacon()
                        .position()
                        .map(position -> " (" + published.beacon().type() + ") at " + position)
                        .orElse("")
                + "\n" + "From " + String.join("; ", published.editions()) + "\n" + published.countsInWords()
                + (names.isEmpty() ? "" : ": " + Words.some(names, 30)) + "\n";
    }
}
