package app.canopy.context.internal;

import app.canopy.context.Context;
import java.io.InvalidObjectException;
import java.io.ObjectStreamException;
import java.io.Serial;
import java.io.Serializable;
import java.lang.ref.WeakReference;
import java.util.HashMap;
import java.util.Map;

/**
 * The serialized form of a {@link Context}. It resolves to the very key that the static field holds, also in another
 * JVM, so a restored tree and new components agree on their keys.
 */
record ContextId(Class<?> declaredIn, String name, int ordinal) implements Serializable {

    private static final Map<String, Integer> ORDINALS = new HashMap<>();
    private static final Map<ContextId, WeakReference<ContextKey<?>>> KNOWN = new HashMap<>();

    static ContextId register(String name, ContextKey<?> context) {
        Class<?> declaredIn = declaringClass();
        synchronized (KNOWN) {
            KNOWN.values().removeIf(reference -> reference.refersTo(null));
            var id =
                    new ContextId(declaredIn, name, ORDINALS.merge(declaredIn.getName() + " " + name, 1, Integer::sum));
            KNOWN.put(id, new WeakReference<>(context));
            return id;
        }
    }

    /** The class being initialized, which is the one with the static field even if a factory method makes the key. */
    private static Class<?> declaringClass() {
        return StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE)
                .walk(frames -> frames.filter(frame -> frame.getMethodName().equals("<clinit>"))
                        .findFirst()
                        .<Class<?>>map(StackWalker.StackFrame::getDeclaringClass)
                        .orElse(Context.class));
    }

    @Serial
    @SuppressWarnings("UnusedMethod")
    private Object readResolve() throws ObjectStreamException {
        try {
            Class.forName(declaredIn.getName(), true, declaredIn.getClassLoader());
        } catch (ClassNotFoundException e) {
            throw new InvalidObjectException("Cannot load " + declaredIn.getName(), e);
        }
        synchronized (KNOWN) {
            WeakReference<ContextKey<?>> reference = KNOWN.get(this);
            ContextKey<?> context = reference == null ? null : reference.get();
            if (context == null) {
                throw new InvalidObjectException("Context \"" + name + "\" cannot be restored, because this JVM has "
                        + "no such context. Keep each context in a static final field.");
            }
            return context;
        }
    }
}
