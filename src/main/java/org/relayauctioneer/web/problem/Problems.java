package org.relayauctioneer.web.problem;

import java.util.Objects;
import java.util.Optional;
import org.apache.tomcat.util.http.InvalidParameterException;
import org.relayauctioneer.admission.OverloadedException;
import org.relayauctioneer.auction.InvalidInputException;
import org.relayauctioneer.auction.LimitExceededException;
import org.relayauctioneer.auction.NoOutcomeException;
import org.relayauctioneer.slot.SlotException;
import org.relayauctioneer.storage.DatabaseAwayException;
import org.relayauctioneer.web.request.internal.Faults;
import org.springframework.http.InvalidMediaTypeException;
import org.springframework.http.converter.HttpMessageNotReadableException;
import org.springframework.web.ErrorResponse;
import org.springframework.web.HttpMediaTypeNotSupportedException;
import org.springframework.web.bind.MissingServletRequestParameterException;
import org.springframework.web.method.annotation.HandlerMethodValidationException;
import org.springframework.web.method.annotation.MethodArgumentTypeMismatchException;
import org.springframework.web.servlet.resource.NoResourceFoundException;

/** Which problem each expected exception stands for. */
final class Problems {

    private Problems() {}

    static Optional<Problem> of(Exception e) {
        return ours(e).or(() -> springs(e));
    }

    private static Optional<Problem> ours(Exception e) {
        if (e instanceof InvalidInputException invalid) {
            return Optional.of(Problem.of(invalid));
        } else if (e instanceof ProblemException problem) {
            return withOwnMessage(problem.code(), e);
        } else if (e instanceof LimitExceededException) {
            return withOwnMessage(ProblemCode.LIMIT_EXCEEDED, e);
        } else if (e instanceof NoOutcomeException none) {
            return withOwnMessage(ProblemCode.named(none.kind()), e);
        } else if (e instanceof SlotException refused) {
            return withOwnMessage(ProblemCode.named(refused.kind()), e);
        } else if (e instanceof DatabaseAwayException) {
            return withOwnMessage(ProblemCode.DATABASE_UNAVAILABLE, e);
        } else if (e instanceof OverloadedException) {
            return withOwnMessage(ProblemCode.OVERLOADED, e);
        }
        return Optional.empty();
    }

    private static Optional<Problem> springs(Exception e) {
        if (e instanceof HttpMediaTypeNotSupportedException unsupported) {
            return problem(ProblemCode.UNSUPPORTED_MEDIA_TYPE, contentTypeAdvice(unsupported));
        } else if (e instanceof InvalidMediaTypeException) {
            return problem(ProblemCode.UNSUPPORTED_MEDIA_TYPE, "Content-Type is malformed, or its charset unknown");
        } else if (e instanceof HttpMessageNotReadableException) {
            return invalid("body", "is empty or could not be read");
        } else if (e instanceof HandlerMethodValidationException invalid) {
            return Optional.of(Problem.of(Faults.ofParameters(invalid)));
        } else if (e instanceof MethodArgumentTypeMismatchException mismatch) {
            Class<?> type = mismatch.getRequiredType();
            if (type == boolean.class) {
                return invalid(mismatch.getName(), "must be true or false");
            }
            boolean decimal = type == Double.class || type == double.class;
            return invalid(mismatch.getName(), decimal ? "must be a number" : "must be a whole number in range");
        } else if (e instanceof MissingServletRequestParameterException missing) {
            return invalid(missing.getParameterName(), "is a required query parameter");
        } else if (e instanceof InvalidParameterException) {
            return invalid("query", "has a % that is not followed by two hexadecimal digits, or is not UTF-8");
        } else if (e instanceof NoResourceFoundException) {
            return problem(ProblemCode.NOT_FOUND, "there is no such route; /swagger-ui.html lists them all");
        } else if (e instanceof ErrorResponse response
                && response.getStatusCode().is4xxClientError()) {
            ProblemCode code = ProblemCode.forStatus(response.getStatusCode().value());
            return problem(code, Objects.requireNonNullElse(response.getBody().getDetail(), code.meaning()));
        }
        return Optional.empty();
    }

    private static String contentTypeAdvice(HttpMediaTypeNotSupportedException e) {
        if (e.getSupportedMediaTypes().isEmpty()) {
            return "Content-Type is malformed, or its charset unknown";
        }
        String header = "Content-Type: " + e.getSupportedMediaTypes().get(0);
        return "this route needs the header " + header + "; with curl, add -H '" + header + "'";
    }

    private static Optional<Problem> withOwnMessage(ProblemCode code, Exception e) {
        return problem(code, String.valueOf(e.getMessage()));
    }

    private static Optional<Problem> problem(ProblemCode code, String detail) {
        return Optional.of(Problem.of(code, detail));
    }

    private static Optional<Problem> invalid(String field, String message) {
        return Optional.of(Problem.of(new InvalidInputException(field, message)));
    }
}
