package org.relayauctioneer.web.openapi;

import io.swagger.v3.core.util.Json;
import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.examples.Example;
import io.swagger.v3.oas.models.headers.Header;
import io.swagger.v3.oas.models.media.Content;
import io.swagger.v3.oas.models.media.IntegerSchema;
import io.swagger.v3.oas.models.media.JsonSchema;
import io.swagger.v3.oas.models.media.MediaType;
import io.swagger.v3.oas.models.responses.ApiResponse;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.relayauctioneer.web.problem.FailsWith;
import org.relayauctioneer.web.problem.Problem;
import org.relayauctioneer.web.problem.ProblemCode;
import org.springdoc.core.customizers.GlobalOperationCustomizer;
import org.springframework.core.io.ClassPathResource;
import org.springframework.stereotype.Component;
import org.springframework.util.StringUtils;
import org.springframework.web.method.HandlerMethod;

/** Adds to each route its example requests, the problems that it can answer with, and its example replies. */
@Component
final class OperationDetails implements GlobalOperationCustomizer {

    private static final Set<ProblemCode> OF_ANY_BODY = EnumSet.of(
            ProblemCode.INVALID_REQUEST,
            ProblemCode.REQUEST_TIMEOUT,
            ProblemCode.LIMIT_EXCEEDED,
            ProblemCode.UNSUPPORTED_MEDIA_TYPE,
            ProblemCode.OVERLOADED);

    private final ReplyExamples replies;

    OperationDetails(ReplyExamples replies) {
        this.replies = replies;
    }

    @Override
    public Operation customize(Operation operation, HandlerMethod handler) {
        Examples examples = handler.getMethodAnnotation(Examples.class);
        if (examples != null) {
            MediaType body =
                    operation.getRequestBody().getContent().values().iterator().next();
            for (Examples.Example example : examples.value()) {
                body.addExamples(
                        StringUtils.stripFilenameExtension(example.file()),
                        new Example().summary(example.summary()).value(load(example.file())));
            }
        }
        if (operation.getParameters() != null) {
            // An optional parameter is left out; it cannot be null.
            operation.getParameters().stream()
                    .map(parameter -> parameter.getSchema().getTypes())
                    .filter(types -> types != null && types.size() > 1)
                    .forEach(types -> types.remove("null"));
        }
        String id = operation.getOperationId();
        operation.getResponses().forEach((status, response) -> addReplies(id + "." + status, response));
        problemsOf(operation, handler).stream()
                .collect(Collectors.groupingBy(ProblemCode::status, TreeMap::new, Collectors.toList()))
                .forEach((status, codes) -> operation.getResponses().addApiResponse("" + status, response(id, codes)));
        return operation;
    }

    /** A successful reply is recorded under a name such as {@code listLedger.200.csv}. */
    private void addReplies(String name, ApiResponse response) {
        if (response.getContent() != null) {
            response.getContent()
                    .forEach((type, body) -> replies.addTo(body, "reply", name + "." + type.split("/", 2)[1]));
        }
    }

    private static Set<ProblemCode> problemsOf(Operation operation, HandlerMethod handler) {
        Set<ProblemCode> codes =
                EnumSet.of(ProblemCode.UNAUTHORIZED, ProblemCode.FORBIDDEN, ProblemCode.ISSUER_UNAVAILABLE);
        if (operation.getRequestBody() != null) {
            codes.addAll(OF_ANY_BODY);
        }
        if (operation.getParameters() != null) {
            codes.add(ProblemCode.INVALID_REQUEST);
        }
        Stream.of(handler.getMethod(), handler.getBeanType())
                .flatMap(annotated -> Stream.ofNullable(annotated.getAnnotation(FailsWith.class)))
                .forEach(declared -> codes.addAll(List.of(declared.value())));
        return codes;
    }

    private ApiResponse response(String operationId, List<ProblemCode> codes) {
        MediaType body = new MediaType().schema(new JsonSchema().$ref(Problem.class.getSimpleName()));
        // A route's own recording of a problem is preferred to the one that all routes share.
        codes.forEach(code -> replies.addTo(body, code.code(), operationId + "." + code.code(), code.code()));
        ApiResponse response = new ApiResponse()
                .description(codes.stream()
                        .map(code -> "`" + code.code() + "`: " + code.meaning())
                        .collect(Collectors.joining("\n\n")))
                .content(new Content().addMediaType("application/problem+json", body));
        if (codes.get(0).status() == 429 || codes.get(0).status() == 503) {
            response.addHeaderObject(
                    "Retry-After", new Header().description("Seconds to wait.").schema(new IntegerSchema()));
        }
        return response;
    }

    private static Object load(String file) {
        try {
            String text = new ClassPathResource("examples/" + file).getContentAsString(StandardCharsets.UTF_8);
            return file.endsWith(".json") ? Json.mapper().readTree(text) : text;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
