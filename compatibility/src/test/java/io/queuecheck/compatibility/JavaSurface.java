package io.queuecheck.compatibility;

import java.lang.reflect.Executable;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What other code can rely on in a type, a line for each fact. A change breaks no caller and no implementer if every
 * old line is still there. So what may grow, such as the methods, has a line for each item, and what may not, such as
 * the components of a record, has one line for all.
 */
final class JavaSurface {
    private JavaSurface() {}

    /** Whether code in another package can name the type. */
    static boolean isVisible(Class<?> type) {
        return isVisible(type.getModifiers())
                && (type.getDeclaringClass() == null || isVisible(type.getDeclaringClass()));
    }

    private static boolean isVisible(int modifiers) {
        return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
    }

    static List<String> facts(Class<?> type) {
        if (!isVisible(type)) {
            return List.of();
        }
        return Stream.of(shape(type), supertypes(type), constructors(type), methods(type), fields(type))
                .flatMap(facts -> facts)
                .map(fact -> fact.replaceAll("\\bjava\\.(lang|util)\\.(?=[A-Z])|io\\.queuecheck\\.", ""))
                .distinct()
                .sorted()
                .toList();
    }

    private static Stream<String> shape(Class<?> type) {
        List<String> facts = new ArrayList<>();
        facts.add((type.isInterface() ? "interface" : "class") + variables(type.getTypeParameters()));
        if (type.isRecord()) {
            facts.add("record " + Arrays.toString(type.getRecordComponents()));
        }
        if (!Modifier.isAbstract(type.getModifiers())) {
            facts.add("concrete");
        }
        if (isOpen(type)) {
            facts.add("subtypes implement "
                    + Arrays.stream(type.getMethods())
                            .filter(method -> Modifier.isAbstract(method.getModifiers()))
                            .map(method -> method.getName() + list(method.getGenericParameterTypes()))
                            .sorted()
                            .toList());
        }
        return facts.stream();
    }

    private static boolean isOpen(Class<?> type) {
        return !Modifier.isFinal(type.getModifiers()) && !type.isSealed() && !type.isEnum();
    }

    private static Stream<String> supertypes(Class<?> type) {
        return Stream.concat(Stream.ofNullable(type.getGenericSuperclass()), Arrays.stream(type.getGenericInterfaces()))
                .flatMap(parent -> {
                    Class<?> raw =
                            (Class<?>) (parent instanceof ParameterizedType generic ? generic.getRawType() : parent);
                    boolean worthSaying = isVisible(raw)
                            && !raw.getName().matches("java\\.lang\\.(Object|Record|Enum|Comparable|constant.*)");
                    return Stream.concat(
                            worthSaying ? Stream.of("is a " + parent.getTypeName()) : Stream.empty(), supertypes(raw));
                });
    }

    private static Stream<String> constructors(Class<?> type) {
        return Arrays.stream(type.getDeclaredConstructors())
                .filter(constructor -> isVisible(constructor.getModifiers()))
                .map(constructor -> signature("new", constructor));
    }

    /** Inherited methods count as the type's own, so that one may move to a supertype. */
    private static Stream<String> methods(Class<?> type) {
        return Stream.concat(Arrays.stream(type.getMethods()), Arrays.stream(type.getDeclaredMethods()))
                .filter(method -> isVisible(method.getModifiers()) && !method.isSynthetic() && isOurs(method))
                .filter(method -> !method.getName().matches("equals|hashCode|toString")
                        || Modifier.isStatic(method.getModifiers()))
                .map(method -> (isOpen(type) && Modifier.isFinal(method.getModifiers()) ? "final " : "")
                        + signature(method.getGenericReturnType().getTypeName() + " " + method.getName(), method));
    }

    private static Stream<String> fields(Class<?> type) {
        return Stream.concat(Arrays.stream(type.getFields()), Arrays.stream(type.getDeclaredFields()))
                .filter(field -> isVisible(field.getModifiers()) && isOurs(field))
                .map(field -> access(field) + (Modifier.isFinal(field.getModifiers()) ? "final " : "")
                        + field.getGenericType().getTypeName() + " " + field.getName());
    }

    private static boolean isOurs(Member member) {
        return member.getDeclaringClass().getName().startsWith("io.queuecheck.");
    }

    private static String signature(String name, Executable code) {
        return access(code)
                + name
                + variables(code.getTypeParameters())
                + list(code.getGenericParameterTypes())
                + (code.isVarArgs() ? " varargs" : "")
                + (code.getExceptionTypes().length == 0 ? "" : " throws " + list(code.getGenericExceptionTypes()));
    }

    private static String access(Member member) {
        return (Modifier.isProtected(member.getModifiers()) ? "protected " : "")
                + (Modifier.isStatic(member.getModifiers()) ? "static " : "");
    }

    private static String variables(TypeVariable<?>[] variables) {
        return Arrays.stream(variables)
                .map(variable -> "<" + variable.getName() + " extends " + list(variable.getBounds()) + ">")
                .collect(Collectors.joining());
    }

    private static String list(Type[] types) {
        return Arrays.stream(types).map(Type::getTypeName).collect(Collectors.joining(", ", "(", ")"));
    }
}
