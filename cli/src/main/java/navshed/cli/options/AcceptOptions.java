package navshed.cli.options;

import java.util.List;
import navshed.cli.syntax.Arguments;
import navshed.cli.syntax.Flag;
import navshed.internal.rules.Acceptance;
import navshed.internal.rules.Accepted;
import navshed.internal.rules.Jurisdiction;

/** Whose rules apply, and which of their limits the user accepts. */
public final class AcceptOptions {
    public static final Flag ACCEPT = Flag.many(
            "--accept",
            "WHAT...",
            "List these limits, but do not count them: a standing (notice), a rule (nexrad), a type of area "
                    + "(area:alert), one of those at a facility (area@A-682), or @FACILITY.");
    public static final Flag JURISDICTION =
            Flag.one("--jurisdiction", "us|icao", "Whose rules apply if none is named (all that suit the lists).");

    public static final List<Flag> FLAGS = List.of(JURISDICTION, ACCEPT);

    private AcceptOptions() {}

    public static Acceptance acceptance(Arguments arguments) {
        return Acceptance.of(arguments.all(ACCEPT, Accepted::parse));
    }

    public static Jurisdiction jurisdiction(Arguments arguments) {
        return arguments.get(JURISDICTION, Jurisdiction::parse).orElse(Jurisdiction.ANY);
    }
}
