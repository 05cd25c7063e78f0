package org.relayauctioneer.web.request;

import io.swagger.v3.oas.models.parameters.Parameter;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import org.relayauctioneer.web.request.internal.PageLimit;
import org.springdoc.core.customizers.ParameterCustomizer;
import org.springframework.core.MethodParameter;
import org.springframework.stereotype.Component;

/** Gives the OpenAPI document one description of each parameter that several routes share. */
@Component
final class ParameterDocs implements ParameterCustomizer {

    @Override
    public @Nullable Parameter customize(@Nullable Parameter parameter, MethodParameter source) {
        if (parameter != null && parameter.getName().equals("Last-Event-ID")) {
            // Leave this bound out of the document. Tools that compare two versions of it would report an added bound
            // as a breaking change.
            parameter.getSchema().setMinimum(null);
        }
        if (parameter == null || parameter.getDescription() != null) {
            return parameter;
        }
        return switch (parameter.getName()) {
            case "cell" -> parameter.description("The cell's id.").example("north");
            case "relay" -> parameter.description("The relay's id.").example("r1");
            case "slot" ->
                parameter
                        .description(
                                "The slot's number, unique in its cell. Radio slot numbers wrap, so send a running count.")
                        .example(1);
            case "limit" ->
                bounded(parameter, PageLimit.LEAST, PageLimit.MOST).description("The most items in the page.");
            case "after" -> parameter.description("List what follows this: the previous page's `next`.");
            case "from" ->
                parameter.description(
                        "The period's start, which is included: a date, for its midnight in UTC, or a time with its offset.");
            case "to" -> parameter.description("The period's end, which is excluded, in the same form.");
            default -> parameter;
        };
    }

    private static Parameter bounded(Parameter parameter, long min, long max) {
        parameter.getSchema().minimum(BigDecimal.valueOf(min)).maximum(BigDecimal.valueOf(max));
        return parameter;
    }
}
