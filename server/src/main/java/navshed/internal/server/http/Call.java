package navshed.internal.server.http;

import static java.util.Objects.requireNonNull;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import navshed.internal.base.BadInputException;
import navshed.internal.base.Feedback;
import navshed.internal.base.Message;
import navshed.internal.base.Vocabulary;
import navshed.internal.io.files.Cache;
import navshed.internal.io.files.PendingFile;
import org.jspecify.annotations.Nullable;

/** One request, as a route sees it. It is also the job's listener: it keeps warnings, and stops abandoned work. */
public final class Call implements Feedback, AutoCloseable {
    private final Map<String, List<String>> parameters;
    private final Caller caller;
    private final Wording wording;
    private final CopyOnWriteArrayList<String> warnings = new CopyOnWriteArrayList<>();
    private final List<PendingFile> scratchFiles = new ArrayList<>();
    private @Nullable Path folder;
    private @Nullable PostedFile posted;
    private volatile Runnable heapCheck = () -> {};

    /**
     * How settings are spelled.
     *
     * @param forCaller in warnings and refusals
     * @param inResults in the text of a result, which must be the command's own
     * @param ofParameter how a refusal names a parameter
     */
    public record Wording(Vocabulary forCaller, Vocabulary inResults, UnaryOperator<String> ofParameter) {
        /** A caller that sends this header gets the {@link #marked} wording. */
        static final String HEADER = "Navshed-Mark-Names";

        public Wording(Vocabulary forCaller, Vocabulary inResults) {
            this(forCaller, inResults, UnaryOperator.identity());
        }

        /** With each name in white square brackets, so that a page can put the label of its own field there. */
        Wording marked() {
            UnaryOperator<String> mark = name -> "\u27e6" + name + "\u27e7";
            Vocabulary marked = (setting, value) -> mark.apply(forCaller.spell(setting, value));
            return new Wording(marked, marked, mark);
        }
    }

    Call(Map<String, List<String>> parameters, Caller caller, Wording wording) {
        this.parameters = parameters;
        this.caller = caller;
        this.wording = wording;
    }

    /** Each name's values, in the order given. */
    public Map<String, List<String>> parameters() {
        return parameters;
    }

    /** Refuses a call that lacks it, or whose value the reader refuses. */
    public <T> T required(String name, Function<String, T> reader) {
        List<String> values = parameters.getOrDefault(name, List.of());
        if (values.size() != 1) {
            throw Problem.badInput(name, "Give the parameter " + name + " once.");
        }
        try {
            return reader.apply(values.getFirst());
        } catch (BadInputException e) {
            throw Problem.badInput(name, spelled(Message.of(nameOf(name) + ": ", e)));
        }
    }

    /** A parameter as a refusal names it. */
    public String nameOf(String parameter) {
        return wording.ofParameter.apply(parameter);
    }

    /** The body of a POST, alone in a folder of its own. */
    public Path postedFile() {
        return requireNonNull(posted).path();
    }

    PostedFile receive(InputStream body, int mostBytes) throws IOException {
        InputStream timed = new FilterInputStream(body) {
            @Override
            public int read(byte[] into, int offset, int length) throws IOException {
                caller.check();
                return super.read(into, offset, length);
            }
        };
        posted = PostedFile.save(timed, mostBytes, folder());
        return posted;
    }

    /** From now on this check also runs between pieces of work, and may stop the call by throwing. */
    void stopOn(Runnable check) {
        heapCheck = check;
    }

    /** Throws if the work should not go on. */
    void checkWanted() {
        caller.check();
        heapCheck.run();
    }

    /** A file that goes when the call ends. */
    PendingFile scratchFile() throws IOException {
        scratchFiles.add(new PendingFile(folder().resolve("result")));
        return scratchFiles.getLast();
    }

    private Path folder() throws IOException {
        if (folder == null) {
            folder = Files.createTempDirectory("navshed-call-");
        }
        return folder;
    }

    /** In the caller's words, and without the path under which the posted file is kept. */
    public String spelled(Message message) {
        String text = message.spelledIn(wording.forCaller);
        return folder == null
                ? text
                : text.replace(folder + folder.getFileSystem().getSeparator(), "");
    }

    @Override
    public void warn(String message) {
        warn(Message.of(message));
    }

    @Override
    public void warn(Message message) {
        warnings.addIfAbsent(spelled(message));
    }

    @Override
    public Vocabulary vocabulary() {
        return wording.inResults;
    }

    @Override
    public void progress(String task, long done, long total) {
        checkWanted();
    }

    List<String> warnings() {
        return List.copyOf(warnings);
    }

    @Override
    public void close() throws IOException {
        for (PendingFile file : scratchFiles) {
            file.close();
        }
        if (folder != null) {
            Cache.deleteTree(folder);
        }
    }
}
