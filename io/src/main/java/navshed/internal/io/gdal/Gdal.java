package navshed.internal.io.gdal;

import java.lang.foreign.Arena;
import java.lang.foreign.FunctionDescriptor;
import java.lang.foreign.Linker;
import java.lang.foreign.MemoryLayout;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.SymbolLookup;
import java.lang.foreign.ValueLayout;
import java.lang.invoke.MethodHandle;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import navshed.internal.io.files.Source;
import navshed.internal.io.raster.NotTerrainException;
import org.jspecify.annotations.Nullable;

/** Calls libgdal's C functions by name. There is one method for each type of result. */
@SuppressWarnings("restricted") // Calling C is this class's job.
final class Gdal {
    /** The least {@code CPLGetLastErrorType} that is more than a warning. */
    static final int FAILURE = 3;

    private static @Nullable Gdal loaded;

    private final SymbolLookup library;

    /** One caller may want the result of a function that another ignores, and each needs its own handle. */
    private final Map<Signature, MethodHandle> functions = new ConcurrentHashMap<>();

    private record Signature(String function, FunctionDescriptor types) {}

    private Gdal(SymbolLookup library) {
        this.library = library;
    }

    /** Empty if GDAL 3.2 or later is not installed. */
    static synchronized Optional<Gdal> load() {
        if (loaded == null) {
            findLibrary().map(Gdal::new).ifPresent(gdal -> {
                Offline.confine(gdal);
                loaded = gdal;
            });
        }
        return Optional.ofNullable(loaded);
    }

    /** The library, or a refusal that says what to install. */
    static Gdal requiredFor(Source source) {
        return load().orElseThrow(() -> new NotTerrainException(source, LibrarySearch.failure(System.getenv())));
    }

    private static Optional<SymbolLookup> findLibrary() {
        for (String name : LibrarySearch.candidates(System.getenv())) {
            try {
                SymbolLookup library = SymbolLookup.libraryLookup(name, Arena.global());
                if (library.find("CPLHTTPSetFetchCallback").isPresent()) {
                    return Optional.of(library);
                }
            } catch (IllegalArgumentException e) {
                // Not under this name.
            }
        }
        return Optional.empty();
    }

    void run(String function, Object... arguments) {
        call(function, null, arguments);
    }

    int integer(String function, Object... arguments) {
        return (Integer) Objects.requireNonNull(call(function, ValueLayout.JAVA_INT, arguments));
    }

    long longInteger(String function, Object... arguments) {
        return (Long) Objects.requireNonNull(call(function, ValueLayout.JAVA_LONG, arguments));
    }

    double real(String function, Object... arguments) {
        return (Double) Objects.requireNonNull(call(function, ValueLayout.JAVA_DOUBLE, arguments));
    }

    MemorySegment pointer(String function, Object... arguments) {
        return (MemorySegment) Objects.requireNonNull(call(function, ValueLayout.ADDRESS, arguments));
    }

    /** Calls a function that returns a C string. Empty for a null pointer. */
    String text(String function, Object... arguments) {
        return textAt(pointer(function, arguments));
    }

    /** The strings of a null-ended list. */
    List<String> texts(MemorySegment list) {
        List<String> texts = new ArrayList<>();
        MemorySegment items = list.reinterpret(Long.MAX_VALUE);
        while (!isNull(list) && !isNull(items.getAtIndex(ValueLayout.ADDRESS, texts.size()))) {
            texts.add(textAt(items.getAtIndex(ValueLayout.ADDRESS, texts.size())));
        }
        return texts;
    }

    /** A null-ended list, which the caller frees with {@code CSLDestroy}. */
    MemorySegment list(List<String> texts) {
        MemorySegment list = MemorySegment.NULL;
        for (String text : texts) {
            list = pointer("CSLAddString", list, text);
        }
        return list;
    }

    boolean hasDriver(String name) {
        return !isNull(pointer("GDALGetDriverByName", name));
    }

    /** What GDAL last complained of on this thread, on one line. */
    String lastError() {
        return text("CPLGetLastErrorMsg").replace('\n', ' ').strip();
    }

    boolean has(String function) {
        return library.find(function).isPresent();
    }

    MemorySegment address(String function) {
        return library.findOrThrow(function);
    }

    static boolean isNull(MemorySegment pointer) {
        return pointer.address() == 0;
    }

    static MemorySegment sized(MemorySegment pointer, long bytes) {
        return pointer.reinterpret(bytes);
    }

    /** Makes a C function that ignores its arguments and calls this handle. It is never freed. */
    static MemorySegment callback(MethodHandle noArguments, MemoryLayout result) {
        return Linker.nativeLinker().upcallStub(noArguments, FunctionDescriptor.of(result), Arena.global());
    }

    static String textAt(MemorySegment pointer) {
        return isNull(pointer) ? "" : pointer.reinterpret(Long.MAX_VALUE).getString(0);
    }

    /** Arguments are Integers, Longs, pointers, or Strings that GDAL does not keep. */
    private @Nullable Object call(String function, @Nullable MemoryLayout result, Object... arguments) {
        try (Arena arena = Arena.ofConfined()) {
            Object[] values = new Object[arguments.length];
            MemoryLayout[] layouts = new MemoryLayout[arguments.length];
            for (int i = 0; i < values.length; i++) {
                values[i] = arguments[i] instanceof String text ? arena.allocateFrom(text) : arguments[i];
                layouts[i] = values[i] instanceof Integer
                        ? ValueLayout.JAVA_INT
                        : values[i] instanceof Long ? ValueLayout.JAVA_LONG : ValueLayout.ADDRESS;
            }
            FunctionDescriptor signature =
                    result == null ? FunctionDescriptor.ofVoid(layouts) : FunctionDescriptor.of(result, layouts);
            return functions
                    .computeIfAbsent(
                            new Signature(function, signature),
                            key -> Linker.nativeLinker().downcallHandle(address(key.function), key.types))
                    .invokeWithArguments(values);
        } catch (RuntimeException | Error e) {
            throw e;
        } catch (Throwable e) {
            throw new IllegalStateException(function + " failed", e);
        }
    }
}
