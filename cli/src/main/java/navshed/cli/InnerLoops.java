package navshed.cli;

import java.io.IOException;
import java.io.InputStream;
import java.lang.classfile.AttributedElement;
import java.lang.classfile.Attributes;
import java.lang.classfile.ClassFile;
import java.lang.classfile.ClassModel;
import java.lang.classfile.MethodModel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import navshed.internal.base.InnerLoop;

/** Writes the compiler commands that keep each {@link InnerLoop} out of the start-up cache's training run. */
final class InnerLoops {
    private static final String MARK = InnerLoop.class.descriptorString();

    private InnerLoops() {}

    /** Takes the file to write, and then the jars to search. */
    public static void main(String[] args) throws IOException {
        Set<String> commands = new TreeSet<>(List.of("exclude,java/nio/HeapLongBuffer.*"));
        for (String jar : List.of(args).subList(1, args.length)) {
            try (JarFile classes = new JarFile(jar)) {
                for (JarEntry entry : Collections.list(classes.entries())) {
                    if (entry.getName().startsWith("navshed/")
                            && entry.getName().endsWith(".class")) {
                        try (InputStream bytes = classes.getInputStream(entry)) {
                            commands.addAll(commandsFor(bytes.readAllBytes()));
                        }
                    }
                }
            }
        }
        Files.write(Path.of(args[0]), commands);
    }

    static List<String> commandsFor(byte[] classFile) {
        ClassModel type = ClassFile.of().parse(classFile);
        String start = "exclude," + type.thisClass().asInternalName() + ".";
        if (isMarked(type)) {
            return List.of(start + "*");
        }
        List<String> commands = new ArrayList<>();
        for (MethodModel method : type.methods()) {
            if (isMarked(method)) {
                commands.add(start + method.methodName().stringValue());
            }
        }
        return commands;
    }

    private static boolean isMarked(AttributedElement element) {
        return element.findAttribute(Attributes.runtimeInvisibleAnnotations()).stream()
                .flatMap(found -> found.annotations().stream())
                .anyMatch(annotation -> annotation.className().equalsString(MARK));
    }
}
