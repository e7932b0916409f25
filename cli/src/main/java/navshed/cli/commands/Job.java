package navshed.cli.commands;

import navshed.internal.analysis.output.Answer;
import navshed.cli.syntax.Flag;
import navshed.internal.terrain.TileStore;
import java.util.function.Supplier;
import navshed.internal.analysis.scene.JobContext;
import navshed.internal.analysis.output.Format;
import java.util.List;
import navshed.cli.syntax.Arguments;
/** A job as options ask for it, which the service makes a route of. */
public interface Job {

    /** One sentence. */
    String purpose();

    List<Flag> flags();

    /** What the job can write, given these options. The first is the default. */
    List<Format> formats(Arguments arguments);

    /**
     * Runs the job for a result in one of those formats.
     * @param context asked for once the options have been read, so that their faults are reported first
     * @param scratch holds what is too large for the heap, until the answer has been written
     */
    default Answer answer(Arguments arguments, Format format, Supplier<JobContext> context, TileStore scratch) {
        return answer(arguments, format, context);
    }

    /** The same, for a job that needs no scratch space. */
    Answer answer(Arguments arguments, Format format, Supplier<JobContext> context);
}
