package org.relayauctioneer;

import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.SpringBootExceptionReporter;
import org.springframework.boot.context.properties.bind.BindException;
import org.springframework.boot.context.properties.bind.DataObjectPropertyName;
import org.springframework.boot.context.properties.bind.validation.BindValidationException;
import org.springframework.boot.web.server.PortInUseException;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.validation.FieldError;

/** Says in one line why the service did not start, in place of a stack trace. */
@Order(Ordered.HIGHEST_PRECEDENCE)
final class StartupFailures implements SpringBootExceptionReporter {

    private static final Logger LOG = LoggerFactory.getLogger(StartupFailures.class);

    @Override
    public boolean reportException(Throwable failure) {
        LOG.debug("The start failed", failure);
        LOG.error("Cannot start: {}", cause(failure).replaceAll("\\s+", " "));
        return true;
    }

    private static String cause(Throwable failure) {
        PortInUseException port = find(failure, PortInUseException.class);
        BindValidationException invalid = find(failure, BindValidationException.class);
        BindException unreadable = find(failure, BindException.class);
        Throwable root = NestedExceptionUtils.getMostSpecificCause(failure);
        String message = root.getMessage() == null ? root.toString() : root.getMessage();
        if (port != null) {
            return "port " + port.getPort() + " is in use; free it, or set SERVER_PORT";
        } else if (invalid != null) {
            return invalid.getValidationErrors().getAllErrors().stream()
                    .map(error -> error.getObjectName()
                            + (error instanceof FieldError field
                                    ? "." + DataObjectPropertyName.toDashedForm(field.getField())
                                    : "")
                            + " " + error.getDefaultMessage())
                    .collect(Collectors.joining("; "));
        }
        return unreadable != null ? "the setting " + unreadable.getName() + " is not valid: " + message : message;
    }

    private static <T> @Nullable T find(Throwable failure, Class<T> type) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (type.isInstance(cause)) {
                return type.cast(cause);
            }
        }
        return null;
    }
}
