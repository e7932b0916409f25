package navshed.cli.commands;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import navshed.cli.console.Terminal;
import navshed.cli.console.TextTable;
import navshed.cli.options.BeaconOptions;
import navshed.cli.options.ObstacleOptions;
import navshed.cli.options.Outputs;
import navshed.cli.options.SceneOptions;
import navshed.cli.syntax.Arguments;
import navshed.cli.syntax.Flag;
import navshed.internal.analysis.echo.BearingErrorJob;
import navshed.internal.analysis.echo.BearingErrorResult;
import navshed.internal.analysis.echo.BearingRequest;
import navshed.internal.analysis.echo.BearingSignal;
import navshed.internal.analysis.echo.BearingTables;
import navshed.internal.analysis.echo.Worst;
import navshed.internal.analysis.output.Format;
import navshed.internal.analysis.output.Output;
import navshed.internal.analysis.scene.JobContext;
import navshed.internal.analysis.scene.SiteRequest;
import navshed.internal.base.Decimals;
import navshed.internal.base.Words;
import navshed.internal.echo.BeaconType;
import navshed.internal.echo.BearingErrors;
import navshed.internal.farm.Tower;
import navshed.internal.io.files.UserPaths;
import navshed.internal.io.navaids.Navaid;
import navshed.internal.io.navaids.NavaidFile;
import navshed.internal.units.Quantities;

/** The bearing error from a farm's echoes. */
public final class BearingErrorCommand implements JobCommand {
    private static final Flag TYPE = Flag.one(
            "--beacon-type",
            "cvor|dvor|tacan",
            "A conventional VOR, a Doppler VOR or a TACAN. A VOR with no frequency is taken to be on 113MHz.");
    private static final Flag ORBIT =
            Flag.one("--orbit", "LENGTH", "Fly round the beacon at this DME distance, as in 25nmi.");
    private static final Flag RADIAL =
            Flag.many("--radial", "RADIAL...", "Fly out to the range along these magnetic radials, as in 180.");
    private static final Flag ALTITUDE = Flag.many("--altitude", "LENGTH,...", "Above sea level, as in 1000ft,3000ft.");
    private static final Flag EXISTING = Flag.file(
            "--existing", "FILE", "Turbines that stand already. It is read with the same options as --obstacles.");
    private static final Flag HUB = Flag.one("--hub-height", "LENGTH", "The hub height of turbines that have none.");
    private static final Flag BASE =
            Flag.one("--tower-base-diameter", "LENGTH", "For towers that have none (5.5% of the hub height).");
    private static final Flag TOP =
            Flag.one("--tower-top-diameter", "LENGTH", "For towers that have none (3% of the hub height).");
    private static final Flag BUDGET =
            Flag.one("--budget", "ANGLE", "The error that you allow the turbines, as in 1deg.");
    private static final Flag SPEED =
            Flag.one("--speed", "SPEED", "The aircraft's, as in 250kt, to mark where echoes beat with a VOR's 30 Hz.");
    private static final Flag OUTPUT =
            SceneOptions.output("A .csv table, a .json summary, or a .png or .svg chart (CSV on standard output).");
    private static final Flag RANKING =
            Flag.file("--ranking", "FILE", "Also write a .csv of the turbines, by their share of the error.");
    private static final int MOST_RANKED = 5;

    @Override
    public String purpose() {
        return "How far towers' echoes bend the bearing. Not checked against flight measurements.";
    }

    @Override
    public List<Flag> flags() {
        return Flag.all(
                List.of(TYPE, ORBIT, RADIAL, ALTITUDE, SceneOptions.AZIMUTH_STEP, BUDGET, SPEED, OUTPUT, RANKING),
                ObstacleOptions.FLAGS,
                List.of(EXISTING, HUB, BASE, TOP),
                SceneOptions.FLAGS);
    }

    @Override
    public String example() {
        return "--flat 10m --site 27.49923825,-97.80560008 --antenna-height 14m --beacon-type tacan "
                + "--channel 125X --obstacles data/kingsville/turbines.csv --hub-height 80m --orbit "
                + "25nmi --altitude 1500ft,3000ft -o bearing-error.png";
    }

    @Override
    public List<Format> formats(Arguments arguments) {
        return BearingErrorJob.FORMATS;
    }

    @Override
    public BearingErrorResult answer(Arguments arguments, Format format, Supplier<JobContext> context) {
        arguments.require(TYPE, ObstacleOptions.FILE, ALTITUDE);
        BearingRequest request = request(arguments);
        SiteRequest site = SceneOptions.site(arguments);
        Optional<Navaid> listed = arguments.get(
                BeaconOptions.NAVAID,
                ident -> new NavaidFile(arguments.required(BeaconOptions.NAVAIDS, UserPaths::parse)).find(ident));
        return BearingErrorJob.run(
                new SiteRequest(BearingSignal.of(request.type(), site.beacon(), listed), site.rangeM()),
                ObstacleOptions.file(arguments),
                arguments.has(EXISTING) ? Optional.of(ObstacleOptions.file(arguments, EXISTING)) : Optional.empty(),
                request,
                context.get());
    }

    private static BearingRequest request(Arguments arguments) {
        BeaconType type = arguments.required(TYPE, BeaconType::parse);
        if (!arguments.has(ORBIT) && !arguments.has(RADIAL)) {
            throw arguments.refusal(
                    ORBIT,
                    "No flight is given. Give " + arguments.nameOf(ORBIT) + " 25nmi, or " + arguments.nameOf(RADIAL)
                            + " 180.");
        }
        List<Double> radialsDeg =
                arguments
                        .all(
                                RADIAL,
                                list -> Stream.of(list.split(",", -1))
                                        .map(BearingRequest::radialDeg)
                                        .toList())
                        .stream()
                        .flatMap(List::stream)
                        .toList();
        return new BearingRequest(
                type,
                new BearingRequest.Flights(
                        arguments.number(ORBIT, Quantities::rangeM),
                        SceneOptions.azimuthStepDeg(arguments),
                        radialsDeg,
                        arguments.numbers(ALTITUDE, Quantities::altitudeM)),
                new BearingRequest.Sizes(
                        new Tower(lengthM(arguments, HUB), lengthM(arguments, BASE), lengthM(arguments, TOP)),
                        arguments.nameOf(HUB)),
                arguments.get(BUDGET, BearingRequest::budgetDeg).orElse(Double.NaN),
                arguments.get(SPEED, BearingRequest::speedMps).orElse(0.0));
    }

    private static double lengthM(Arguments arguments, Flag flag) {
        return arguments.get(flag, Quantities::heightM).orElse(Double.NaN);
    }

    @Override
    public int run(Arguments arguments, Terminal terminal) throws IOException {
        try (Outputs outputs = SceneOptions.outputs(arguments, terminal, ObstacleOptions.FILE, EXISTING)) {
            Output output = outputs.plan(arguments, OUTPUT, BearingErrorJob.FORMATS);
            Optional<Output> ranking = outputs.planIfGiven(arguments, RANKING, Format.CSV);
            BearingErrorResult result =
                    answer(arguments, output.format(), () -> SceneOptions.context(arguments, terminal));
            result.writeTo(output);
            if (ranking.isPresent()) {
                ranking.get().write(out -> BearingTables.writeRanking(Optional.of(result), out));
            }
            outputs.finish(SceneSummary.of(result.scene()) + "\n" + describe(result), result.summary());
        }
        return 0;
    }

    private static String describe(BearingErrorResult result) {
        TextTable table = new TextTable().row("Greatest error, in degrees", "RSS", "Bound", "On bearing", "");
        for (BearingErrors.Along along : result.errors().flights()) {
            addRow(table, along.flight().name(), Worst.of(along.points(), BearingErrors.AtPoint::both), result);
            if (result.hasExisting()) {
                addRow(table, "  existing alone", Worst.of(along.points(), BearingErrors.AtPoint::existing), result);
                addRow(table, "  proposed alone", Worst.of(along.points(), BearingErrors.AtPoint::proposed), result);
            }
        }
        List<String> lines = new ArrayList<>(result.unknownInWords());
        lines.add(result.turbinesInWords());
        List<String> leaders = result.leaders(MOST_RANKED).stream()
                .map(one -> one.turbine().id() + " " + Decimals.fixed(100 * one.share(), 1) + "%")
                .toList();
        if (!leaders.isEmpty()) {
            lines.add("The greatest shares: " + String.join(", ", leaders) + ".");
        }
        lines.addAll(result.caveats());
        return table + "\n" + String.join("\n", lines) + "\n";
    }

    private static void addRow(TextTable table, String name, Worst worst, BearingErrorResult result) {
        double budgetDeg = result.request().budgetDeg();
        List<String> remarks = new ArrayList<>();
        if (worst.bound().errorDeg() > budgetDeg) {
            remarks.add(worst.rss().errorDeg() > budgetDeg ? "both over the budget" : "bound over the budget");
        }
        if (worst.unknownPoints() > 0) {
            remarks.add(worst.unknownPoints() + " of " + worst.points() + " points unknown");
        }
        if (worst.beats() > 0) {
            remarks.add("30 Hz beat at " + Words.count(worst.beats(), "point"));
        }
        table.row(
                name,
                worst.inWords(worst.rss(), ""),
                worst.inWords(worst.bound(), ""),
                worst.bound().errorDeg() > 0 ? Decimals.trimmed(worst.bound().azimuthDeg(), 2) : "",
                String.join(", ", remarks));
    }
}
