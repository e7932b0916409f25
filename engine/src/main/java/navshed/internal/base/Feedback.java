package navshed.internal.base;

import java.util.function.Consumer;

/** Where long work says how it is going. Any thread may call it. */
public interface Feedback {
    Feedback NONE = message -> {};

    /** Something that the user should know before trusting the result. */
    void warn(String message);

    /** The same, for a warning that names settings. */
    default void warn(Message message) {
        warn(message.spelledIn(vocabulary()));
    }

    /**
     * A warning that only sums up what the result's own records hold: rules' caveats, facilities' doubts, and what was
     * not checked. A report words those for itself.
     */
    default void sumUp(String message) {
        warn(message);
    }

    /** How the user who hears this spells settings. */
    default Vocabulary vocabulary() {
        return Vocabulary.PLAIN;
    }

    /** Sends warnings to a listener, spelled in a vocabulary, and drops progress. */
    static Feedback to(Consumer<String> listener, Vocabulary vocabulary) {
        return new Feedback() {
            @Override
            public void warn(String message) {
                listener.accept(message);
            }

            @Override
            public Vocabulary vocabulary() {
                return vocabulary;
            }
        };
    }

    /** A task has come this far. It ends with {@code done == total}. */
    default void progress(String task, long done, long total) {}
}
