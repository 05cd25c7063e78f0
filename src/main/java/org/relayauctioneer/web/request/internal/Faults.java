package org.relayauctioneer.web.request.internal;

import jakarta.validation.ConstraintViolation;
import jakarta.validation.ElementKind;
import jakarta.validation.Path;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.Size;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedParameterizedType;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.Field;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.relayauctioneer.auction.InvalidInputException;
import org.relayauctioneer.auction.Violation;
import org.relayauctioneer.auction.Violations;
import org.springframework.core.MethodParameter;
import org.springframework.core.annotation.MergedAnnotations;
import org.springframework.util.ReflectionUtils;
import org.springframework.validation.method.MethodValidationResult;
import org.springframework.validation.method.ParameterValidationResult;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RequestParam;

/** Rewrites the validator's findings with the API's field names and wording, and sorts them into a stable order. */
public final class Faults {

    private static final Pattern INDEX = Pattern.compile("(?<=\\[)\\d+");

    private Faults() {}

    /** Returns a form's faults, sorted by field. */
    public static List<Violation> ofForm(Collection<? extends ConstraintViolation<?>> found) {
        return found.stream()
                .map(each -> new Violation(
                        field(each.getPropertyPath()), message(each, declaredOnField(each), isWhole(each))))
                .sorted(Comparator.comparing(Faults::sortKey).thenComparing(Violation::message))
                .toList();
    }

    /** Returns an exception with the faults of a route's parameters, in the order in which the route declares them. */
    public static InvalidInputException ofParameters(MethodValidationResult found) {
        Violations violations = new Violations();
        for (ParameterValidationResult result : found.getParameterValidationResults()) {
            MethodParameter parameter = result.getMethodParameter();
            result.getResolvableErrors().stream()
                    .map(error -> result.unwrap(error, ConstraintViolation.class))
                    .map(each -> message(each, parameter.getParameterAnnotations(), false))
                    .sorted()
                    .forEach(message -> violations.add(name(parameter), message));
        }
        return violations.asException();
    }

    /**
     * Returns an exception with these faults, of which there must be at least one. If there are {@link Violations#MOST}
     * or more, it throws the exception instead of returning it.
     */
    public static InvalidInputException asException(List<Violation> faults) {
        Violations violations = new Violations();
        faults.forEach(fault -> violations.add(fault.field(), fault.message()));
        return violations.asException();
    }

    /** Returns the message for a number outside these bounds. */
    public static String outside(long min, long max, boolean whole) {
        return "must be " + (whole ? "a whole number " : "") + "from " + min + " to " + max;
    }

    /**
     * Returns a message that names both the {@link Min} and the {@link Max} among these annotations, or empty if there
     * is no minimum.
     */
    public static Optional<String> outside(Annotation[] declared, boolean whole) {
        MergedAnnotations bounds = MergedAnnotations.from(declared);
        long max = bounds.get(Max.class).getValue("value", Long.class).orElse(Long.MAX_VALUE);
        return bounds.get(Min.class).getValue("value", Long.class).map(min -> outside(min, max, whole));
    }

    private static String message(ConstraintViolation<?> found, Annotation[] declared, boolean whole) {
        Annotation constraint = found.getConstraintDescriptor().getAnnotation();
        if (constraint instanceof Min || constraint instanceof Max) {
            return outside(declared, whole).orElseGet(found::getMessage);
        } else if (constraint instanceof Size size
                && size.message().startsWith("{")
                && found.getInvalidValue() instanceof List) {
            return "must have from " + size.min() + " to " + size.max() + " items";
        }
        return found.getMessage();
    }

    /**
     * Returns all the annotations of the field or list item that is at fault. There are none if the fault is in a form
     * as a whole.
     */
    private static Annotation[] declaredOnField(ConstraintViolation<?> found) {
        Class<?> form = found.getLeafBean() == null
                ? found.getRootBeanClass()
                : found.getLeafBean().getClass();
        String path = field(found.getPropertyPath());
        Field field = ReflectionUtils.findField(form, path.replaceAll(".*\\.|\\[\\d+]", ""));
        if (field == null) {
            return new Annotation[0];
        }
        AnnotatedType type = field.getAnnotatedType();
        while (type instanceof AnnotatedParameterizedType list) {
            type = list.getAnnotatedActualTypeArguments()[0];
        }
        return type.getAnnotations();
    }

    private static boolean isWhole(ConstraintViolation<?> found) {
        return found.getInvalidValue() instanceof Integer || found.getInvalidValue() instanceof Long;
    }

    private static String field(Path path) {
        StringBuilder field = new StringBuilder();
        for (Path.Node node : path) {
            if (node.getIndex() != null) {
                field.append('[').append(node.getIndex()).append(']');
            }
            if (node.getKind() == ElementKind.PROPERTY) {
                field.append(field.isEmpty() ? "" : ".").append(node.getName());
            }
        }
        return field.isEmpty() ? "body" : field.toString();
    }

    /** Pads each index, so that item 9 sorts before item 10. */
    private static String sortKey(Violation fault) {
        return INDEX.matcher(fault.field())
                .replaceAll(index -> "0".repeat(10 - index.group().length()) + index.group());
    }

    /** Returns the parameter's name as the client writes it. For a header, that differs from the name in Java. */
    private static String name(MethodParameter parameter) {
        MergedAnnotations annotations = MergedAnnotations.from(parameter.getParameterAnnotations());
        return Stream.of(PathVariable.class, RequestParam.class, RequestHeader.class)
                .flatMap(source -> annotations.get(source).getValue("name", String.class).stream())
                .filter(name -> !name.isEmpty())
                .findFirst()
                .orElseGet(() -> Objects.requireNonNull(parameter.getParameterName()));
    }
}
