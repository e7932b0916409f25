package navshed.internal.server.http;

import java.io.IOException;
import java.util.List;

/**
 * One thing that the service answers.
 *
 * @param purpose one sentence
 * @param mediaTypes of what it can answer with
 */
public record Route(
        Method method,
        String path,
        String purpose,
        List<Parameter> parameters,
        List<String> mediaTypes,
        Cost cost,
        Action action) {
    /** A POST carries a file of obstacles or of sites. One path may have both. */
    public enum Method {
        GET,
        POST
    }

    /** Which queue a call waits in. Quick work never waits behind a sweep. */
    public enum Cost {
        /** No queue. */
        NONE,
        /** No queue and no token: the page and its scripts, which hold nothing of the user's. */
        PUBLIC,
        /** A few rays, or one small picture. With a large body it waits among the sweeps. */
        LIGHT,
        /** A sweep of the whole range. */
        HEAVY
    }

    /** Answers one call, whose parameters are known to be the route's own. */
    public interface Action {
        Reply answer(Call call) throws IOException;
    }

    /**
     * One name in the query.
     *
     * @param label stands for its value, with a bar between choices; empty for a switch
     */
    public record Parameter(String name, String label, boolean repeats, String help) {
        public static Parameter one(String name, String label, String help) {
            return new Parameter(name, label, false, help);
        }
    }
}
