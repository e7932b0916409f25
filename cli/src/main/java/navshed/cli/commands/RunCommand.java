package navshed.cli.commands;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import navshed.cli.console.Terminal;
import navshed.cli.options.MachineOptions;
import navshed.cli.options.OutputOptions;
import navshed.cli.options.Outputs;
import navshed.cli.options.TerrainOptions;
import navshed.cli.syntax.Arguments;
import navshed.cli.syntax.Command;
import navshed.cli.syntax.Flag;
import navshed.internal.analysis.report.SiteFolder;
import navshed.internal.analysis.report.StudyFolder;
import navshed.internal.analysis.study.SiteResult;
import navshed.internal.analysis.study.SiteStudy;
import navshed.internal.analysis.study.StudyFile;
import navshed.internal.analysis.study.StudyJob;
import navshed.internal.analysis.study.StudyPlan;
import navshed.internal.analysis.study.StudyResult;
import navshed.internal.analysis.study.StudySpec;
import navshed.internal.base.Workers;
import navshed.internal.farm.Verdict;
import navshed.internal.io.files.UserPaths;
import navshed.internal.io.json.Fields;

/** A whole study. */
public final class RunCommand implements Command {
    private static final Flag STUDY =
            Flag.one("--study", "STUDY.toml", "The study file. The option's name may be left out.");
    private static final Flag FOLDER = Flag.file("-o", "DIR", "The folder for the results (results).");

    @Override
    public String purpose() {
        return "Everything that a study file asks for: tables, layers and a report.";
    }

    @Override
    public List<Flag> flags() {
        return Flag.all(
                List.of(STUDY, FOLDER, AssessCommand.FAIL_ON_VIOLATION, OutputOptions.SIMPLIFY, OutputOptions.COMPRESS),
                TerrainOptions.FLAGS,
                MachineOptions.FLAGS);
    }

    @Override
    public Optional<Flag> operand() {
        return Optional.of(STUDY);
    }

    @Override
    public String example() {
        return "data/jacksboro/study.toml -o results";
    }

    @Override
    public int run(Arguments arguments, Terminal terminal) throws IOException {
        StudyPlan study = StudyFile.read(
                arguments.required(STUDY, UserPaths::parse),
                arguments.has(TerrainOptions.DEM) || arguments.has(TerrainOptions.FLAT));
        StudyPlan onTerrain = study.on(TerrainOptions.over(study.terrain(), arguments));
        List<Path> inputs = Stream.concat(study.files().stream(), TerrainOptions.inputs(arguments).stream())
                .toList();
        try (Outputs outputs = new Outputs(terminal, inputs, OutputOptions.settings(arguments))) {
            Path path = arguments.get(FOLDER, UserPaths::parse).orElse(Path.of("results"));
            Path cache = MachineOptions.cache(arguments);
            Workers workers = MachineOptions.workers(arguments);
            Verdict verdict =
                    switch (onTerrain) {
                        case StudySpec ofBeacon -> {
                            StudyFolder folder = new StudyFolder(path, outputs.files());
                            StudyResult result = StudyJob.run(ofBeacon, cache, workers, terminal);
                            Fields summary = folder.write(result);
                            outputs.finish(describe(result), summary);
                            yield result.verdict();
                        }
                        case SiteStudy ofSite -> {
                            SiteFolder folder = new SiteFolder(path, outputs.files());
                            SiteResult result = SiteResult.of(ofSite, cache, workers, terminal);
                            Fields summary = folder.write(result, workers);
                            outputs.finish(
                                    ofSite.cover().title() + "\n\n"
                                            + LimitsCommand.describe(result.limits(), result.findings()),
                                    summary);
                            yield result.verdict();
                        }
                    };
            return AssessCommand.status(arguments, verdict);
        }
    }

    private static String describe(StudyResult result) {
        return result.study().cover().title() + "\n" + SceneSummary.of(result.scene())
                + FarmSummary.source(result.farm())
                + result.existing().map(FarmSummary::source).orElse("") + "\n" + ZoneSummary.of(result.zones())
                + "\nVerdict: " + result.verdict().name() + "\n" + String.join("\n", result.findings()) + "\n\n";
    }
}
