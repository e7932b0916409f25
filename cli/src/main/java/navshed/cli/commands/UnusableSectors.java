package navshed.cli.commands;

import navshed.internal.analysis.scene.SiteRequest;
import java.util.function.Supplier;
import navshed.internal.volume.ServiceVolume;
import navshed.cli.options.ObstacleOptions;
import navshed.internal.analysis.service.UnusableJob;
import navshed.internal.analysis.output.Format;
import navshed.internal.base.Feedback;
import navshed.cli.syntax.Flag;
import navshed.cli.options.SceneOptions;
import navshed.cli.options.BeaconOptions;
import navshed.internal.analysis.service.UnusableResult;
import java.util.List;
import navshed.internal.units.Quantities;
import java.util.Optional;
import navshed.internal.analysis.scene.JobContext;
import navshed.cli.syntax.Arguments;
import navshed.internal.io.obstacles.ObstacleFile;
/** The job of {@code coverage --unusable}. */
public final class UnusableSectors implements Job {
    static final Flag VOLUME = Flag.one("--service-volume", "T|L|H|VL|VH", "The beacon's class (the navaid list's, or else L).");
    static final Flag MOST = Flag.one(
            "--max-sectors", "N", "How many unusable sectors the terrain may get; obstacles and the unknown each get half as many (6).");

    @Override
    public String purpose() {
        return "The sectors of a beacon's service volume that terrain and obstacles shadow.";
    }

    @Override
    public List<Flag> flags() {
        return Flag.all(List.of(VOLUME, MOST), ObstacleOptions.FLAGS, SceneOptions.FLAGS);
    }

    @Override
    public List<Format> formats(Arguments arguments) {
        return UnusableJob.FORMATS;
    }

    @Override
    public UnusableResult answer(Arguments arguments, Format format, Supplier<JobContext> context) {
        SiteRequest site = SceneOptions.site(arguments);
        Optional<ObstacleFile> obstacles = ObstacleOptions.fileIfGiven(arguments);
        JobContext opened = context.get();
        return UnusableJob.run(site, obstacles, request(arguments, opened.workspace().feedback()), opened);
    }

    static UnusableJob.Request request(Arguments arguments, Feedback feedback) {
        return new UnusableJob.Request(
                arguments.get(VOLUME, ServiceVolume::parse).or(() -> BeaconOptions.listedVolume(arguments, feedback)),
                arguments.get(MOST, text -> Quantities.wholeNumber(text, 1, UnusableJob.MOST_SECTORS)).orElse(UnusableJob.USUAL_SECTORS));
    }
}
