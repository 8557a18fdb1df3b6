package app.canopy.compatibility;

import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javassist.bytecode.AccessFlag;
import javassist.bytecode.AttributeInfo;
import javassist.bytecode.ClassFile;
import javassist.bytecode.ExceptionsAttribute;
import javassist.bytecode.FieldInfo;
import javassist.bytecode.InnerClassesAttribute;
import javassist.bytecode.MethodInfo;
import javassist.bytecode.SignatureAttribute;

/**
 * The public and protected parts of some classes as text, and back as classes without code. japicmp compares only
 * classes, and a baseline has to be readable in a diff.
 */
final class ApiListing {

    private static final String GAP = " | ";
    private static final String NONE = "-";
    private static final Map<String, Integer> FLAGS = new TreeMap<>(Map.of(
            "public", AccessFlag.PUBLIC,
            "protected", AccessFlag.PROTECTED,
            "static", AccessFlag.STATIC,
            "final", AccessFlag.FINAL,
            "abstract", AccessFlag.ABSTRACT,
            "interface", AccessFlag.INTERFACE,
            "annotation", AccessFlag.ANNOTATION,
            "enum", AccessFlag.ENUM,
            "varargs", AccessFlag.VARARGS));

    private ApiListing() {}

    /** Lists the classes of one package's folder. */
    static String of(Path folder) throws IOException {
        var types = new TreeMap<String, ClassFile>();
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file :
                    files.filter(path -> path.toString().endsWith(".class")).toList()) {
                try (var in = new DataInputStream(Files.newInputStream(file))) {
                    var type = new ClassFile(in);
                    types.put(type.getName(), type);
                }
            }
        }
        return types.values().stream()
                .filter(type -> isReachable(type, types))
                .map(ApiListing::describe)
                .collect(Collectors.joining("\n"));
    }

    /** The class files that a listing stands for, by class name. */
    static Map<String, byte[]> classesOf(String listing) throws IOException {
        var types = new ArrayList<ClassFile>();
        for (String line : listing.lines().filter(text -> !text.isBlank()).toList()) {
            String[] cells = line.strip().split(" \\| ", -1);
            switch (cells[0]) {
                case "type" -> types.add(type(cells));
                case "method" -> types.getLast().addMethod2(method(types.getLast(), cells));
                case "field" -> types.getLast().addField2(field(types.getLast(), cells));
                case "permits" -> {}
                default -> throw new IllegalArgumentException(line);
            }
        }
        var classes = new TreeMap<String, byte[]>();
        for (ClassFile type : types) {
            var bytes = new ByteArrayOutputStream();
            type.write(new DataOutputStream(bytes));
            classes.put(type.getName(), bytes.toByteArray());
        }
        return classes;
    }

    private static boolean isReachable(ClassFile type, Map<String, ClassFile> all) {
        int nested = type.getName().lastIndexOf('$');
        return isVisible(flagsOf(type))
                && (nested < 0 || isReachable(all.get(type.getName().substring(0, nested)), all));
    }

    private static boolean isVisible(int flags) {
        return (flags & (AccessFlag.PUBLIC | AccessFlag.PROTECTED)) != 0 && (flags & AccessFlag.SYNTHETIC) == 0;
    }

    private static int flagsOf(ClassFile type) {
        return type.getInnerAccessFlags() < 0 ? type.getAccessFlags() : type.getInnerAccessFlags();
    }

    private static String describe(ClassFile type) {
        var members = new TreeSet<String>();
        for (FieldInfo field : type.getFields()) {
            if (isVisible(field.getAccessFlags())) {
                members.add(line(
                        "field",
                        field.getName(),
                        field.getAccessFlags(),
                        field.getAttributes(),
                        field.getDescriptor()));
            }
        }
        for (MethodInfo method : type.getMethods()) {
            if (isVisible(method.getAccessFlags())) {
                ExceptionsAttribute thrown = method.getExceptionsAttribute();
                members.add(line(
                        "method",
                        method.getName(),
                        method.getAccessFlags(),
                        method.getAttributes(),
                        method.getDescriptor(),
                        thrown == null ? NONE : joined(thrown.getExceptions())));
            }
        }
        AttributeInfo sealed = type.getAttribute("PermittedSubclasses");
        if (sealed != null) {
            var indexes = ByteBuffer.wrap(sealed.get()).asCharBuffer();
            String[] permitted = indexes.chars()
                    .skip(1)
                    .mapToObj(type.getConstPool()::getClassInfo)
                    .sorted()
                    .toArray(String[]::new);
            members.add(String.join(GAP, "permits", type.getName(), joined(permitted)));
        }
        return line(
                        "type",
                        type.getName(),
                        flagsOf(type),
                        type.getAttributes(),
                        type.getSuperclass(),
                        joined(type.getInterfaces()))
                + members.stream().map(member -> "\n  " + member).collect(Collectors.joining())
                + "\n";
    }

    private static String line(String kind, String name, int flags, List<AttributeInfo> attributes, String... more) {
        String modifiers = joined(FLAGS.keySet().stream()
                .filter(flag -> (flags & FLAGS.get(flag)) != 0)
                .toArray(String[]::new));
        String generics = attributes.stream()
                .flatMap(attribute -> attribute instanceof SignatureAttribute found
                        ? Stream.of(found.getSignature())
                        : Stream.empty())
                .findFirst()
                .orElse(NONE);
        return String.join(GAP, kind, name, modifiers, generics, String.join(GAP, more));
    }

    private static ClassFile type(String[] cells) {
        int flags = flags(cells);
        var type = new ClassFile((flags & AccessFlag.INTERFACE) != 0, cells[1], cells[4]);
        type.setAccessFlags((flags & ~(AccessFlag.STATIC | AccessFlag.PROTECTED)) | AccessFlag.PUBLIC);
        type.setInterfaces(split(cells[5]));
        generics(type, cells).forEach(type::addAttribute);
        int nested = cells[1].lastIndexOf('$');
        if (nested > 0) {
            var place = new InnerClassesAttribute(type.getConstPool());
            place.append(cells[1], cells[1].substring(0, nested), cells[1].substring(nested + 1), flags);
            type.addAttribute(place);
        }
        return type;
    }

    private static MethodInfo method(ClassFile owner, String[] cells) {
        var method = new MethodInfo(owner.getConstPool(), cells[1], cells[4]);
        method.setAccessFlags(flags(cells));
        generics(owner, cells).forEach(method::addAttribute);
        var thrown = new ExceptionsAttribute(owner.getConstPool());
        thrown.setExceptions(split(cells[5]));
        method.setExceptionsAttribute(thrown);
        return method;
    }

    private static FieldInfo field(ClassFile owner, String[] cells) {
        var field = new FieldInfo(owner.getConstPool(), cells[1], cells[4]);
        field.setAccessFlags(flags(cells));
        generics(owner, cells).forEach(field::addAttribute);
        return field;
    }

    private static int flags(String[] cells) {
        return Stream.of(split(cells[2])).mapToInt(FLAGS::get).sum();
    }

    private static Stream<SignatureAttribute> generics(ClassFile owner, String[] cells) {
        return Stream.of(split(cells[3])).map(signature -> new SignatureAttribute(owner.getConstPool(), signature));
    }

    private static String joined(String[] words) {
        return words.length == 0 ? NONE : String.join(" ", words);
    }

    private static String[] split(String cell) {
        return cell.equals(NONE) ? new String[0] : cell.split(" ", -1);
    }
}
