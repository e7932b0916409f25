package navshed.cli.commands;

import navshed.internal.analysis.screening.ScreenResult;
import navshed.internal.analysis.screening.FaaNotice;
import navshed.internal.analysis.farm.Judged;
import navshed.internal.analysis.screening.MovesJob;
import navshed.internal.analysis.output.Format;
import navshed.cli.syntax.Flag;
import java.util.function.Supplier;
import java.util.List;
import navshed.internal.analysis.scene.JobContext;
import navshed.internal.zones.Region;
import navshed.cli.syntax.Arguments;
import java.util.ArrayList;
/** The tables that {@code screen} writes beside its findings, each as a job of its own for the service. */
public enum ScreenTable implements Job {
    MOVES("The nearest place at which each obstacle that fails a screening passes."),
    FORM("What FAA Form 7460-1 asks of each structure, in its units.");

    /** The command's option names a file, which no request may. */
    private static final Flag WITHIN = Flag.one("--within", "SOUTH,WEST,NORTH,EAST", "The box that moves must end in.");

    private final String purpose;

    ScreenTable(String purpose) {
        this.purpose = purpose;
    }

    @Override
    public String purpose() {
        return purpose;
    }

    @Override
    public List<Flag> flags() {
        List<Flag> flags = new ArrayList<>(new ScreenCommand().flags());
        if (this == MOVES) {
            flags.add(WITHIN);
        } else {
            flags.remove(ScreenCommand.MAX_MOVE);
        }
        return flags;
    }

    @Override
    public List<Format> formats(Arguments arguments) {
        return List.of(Format.CSV);
    }

    @Override
    public Judged answer(Arguments arguments, Format format, Supplier<JobContext> context) {
        MovesJob.Request moves = new MovesJob.Request(
                arguments.get(WITHIN, Region::box), arguments.get(ScreenCommand.MAX_MOVE, MovesJob::reachM).orElse(MovesJob.USUAL_REACH_M));
        ScreenResult screened = new ScreenCommand().answer(arguments, format, context);
        return this == MOVES ? MovesJob.run(moves, screened) : FaaNotice.of(screened);
    }
}
