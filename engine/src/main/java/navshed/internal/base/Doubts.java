package navshed.internal.base;

import java.util.ArrayList;
import java.util.List;

/** Some doubts, in the order in which they arose, each once. */
public record Doubts(List<Doubt> all) {
    public static final Doubts NONE = new Doubts(List.of());

    public static Doubts of(Doubt.Cause cause, Object... clause) {
        return new Doubts(List.of(Doubt.of(cause, clause)));
    }

    public static Doubts missing(String clause) {
        return of(Doubt.Cause.MISSING, clause);
    }

    public static Doubts contradicted(String clause) {
        return of(Doubt.Cause.CONTRADICTED, clause);
    }

    public static Doubts assumed(String clause) {
        return of(Doubt.Cause.ASSUMED, clause);
    }

    /** These if the condition holds, and otherwise none. */
    public Doubts when(boolean holds) {
        return holds ? this : NONE;
    }

    public Doubts and(Doubts more) {
        if (isEmpty() || more.isEmpty()) {
            return isEmpty() ? more : this;
        }
        List<Doubt> both = new ArrayList<>(all);
        for (Doubt doubt : more.all) {
            if (!both.contains(doubt)) {
                both.add(doubt);
            }
        }
        return new Doubts(both);
    }

    public boolean isEmpty() {
        return all.isEmpty();
    }

    public boolean has(Doubt.Cause cause) {
        for (Doubt doubt : all) {
            if (doubt.cause() == cause) {
                return true;
            }
        }
        return false;
    }

    public Doubts only(Doubt.Cause cause) {
        return has(cause)
                ? new Doubts(
                        all.stream().filter(doubt -> doubt.cause() == cause).toList())
                : NONE;
    }

    public Doubts without(Doubt.Cause cause) {
        return has(cause)
                ? new Doubts(
                        all.stream().filter(doubt -> doubt.cause() != cause).toList())
                : this;
    }

    /** All the clauses, with semicolons between them. */
    public Message clauses() {
        return Message.join("; ", all.stream().map(Doubt::clause).toList());
    }

    @Override
    public String toString() {
        return clauses().toString();
    }
}
