package navshed.internal.base;

/** Where long work says how it is going. Any thread may call it. */
public interface Feedback {
    Feedback NONE = message -> {};

    /** Something that the user should know before trusting the result. */
    void warn(String message);

    /** A task has come this far. It ends with {@code done == total}. */
    default void progress(String task, long done, long total) {}
}
