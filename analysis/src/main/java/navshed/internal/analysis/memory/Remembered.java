package navshed.internal.analysis.memory;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import navshed.internal.base.Feedback;
import navshed.internal.base.Message;
import navshed.internal.io.terrain.Workspace;

/** A value with the warnings that making it gave, so that each later user of it hears them too. */
public record Remembered<T>(T value, List<Message> warnings) {
    /** Makes it in a workspace like the one given, whose progress still reaches that one's listener. */
    public static <T> Remembered<T> of(Workspace workspace, Function<Workspace, T> maker) {
        List<Message> warnings = new CopyOnWriteArrayList<>();
        Feedback recorder = new Feedback() {
            @Override
            public void warn(String message) {
                warnings.add(Message.of(message));
            }

            @Override
            public void warn(Message message) {
                warnings.add(message);
            }

            @Override
            public void progress(String task, long done, long total) {
                workspace.feedback().progress(task, done, total);
            }
        };
        T value = maker.apply(Workspace.of(workspace.cache().folder(), workspace.workers(), recorder));
        return new Remembered<>(value, List.copyOf(warnings));
    }

    public T tell(Feedback feedback) {
        warnings.forEach(feedback::warn);
        return value;
    }
}
